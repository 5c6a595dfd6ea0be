/**
 * Starts a walk's page from a compressed copy of its script, since a plain file server would send
 * four times as much. Where that fails, as when a host forbids blob: scripts, it takes the plain one.
 */

import { find } from "../base/dom.js";

/** @type {HTMLLinkElement} */
const link = find("link[data-plain]");

async function unpacked() {
  const { body } = await fetch(link.href);
  const code = await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).text();
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

/** @param {string} address @returns {Promise<unknown>} It fails only if nothing has been run. */
function run(address) {
  const script = Object.assign(document.createElement("script"), { type: "module", src: address });
  return new Promise((resolve, reject) => {
    Object.assign(script, { onload: resolve, onerror: reject });
    document.head.append(script);
  });
}

unpacked()
  .then(run)
  .catch(() => run(link.dataset.plain ?? ""));
