/** The Export menu. The server draws each file, and its preview, from the same scenes as the page. */

/** @import {Page} from "../base/types.js" */
/** @import {Waiting} from "../link/waiting.js" */

import { find, make } from "../base/dom.js";
import { pageAt } from "../base/place.js";
import { addressOf } from "../form/address.js";
import { withFile } from "../form/files.js";
import { haveMade } from "../link/http.js";
import { onRefusal } from "../link/refusal.js";
import { waitingIn } from "../link/waiting.js";
import { copyPicture, copyText } from "./clipboard.js";

/** @param {Page} page */
export function connectExports({ setup: { root }, player, view, shownRun, settled, ask }) {
  /** @type {HTMLFormElement} */
  const menu = find("#export");
  /** @type {HTMLSelectElement} */
  const kinds = find("#export-kind");
  /** @type {HTMLSelectElement} */
  const panels = find("#export-panel");
  const [preview, news] = [find("#preview"), find("#export-news")];
  const [previewing, making] = [waitingIn(preview), waitingIn(news)];

  /** The chosen kind says which fields it `uses`, and how it is previewed. */
  const kind = () => /** @type {HTMLElement} */ (kinds.selectedOptions[0]).dataset;
  const uses = (/** @type {string} */ name) => kind().uses?.split(" ").includes(name);

  const order = () => {
    const form = new FormData(menu);
    const several =
      form.get("steps") === "range"
        ? `${form.get("from") || 0}-${form.get("to") || "last"}`
        : form.get("steps");
    const whole = uses("tables") && form.has("tables") ? "all" : player.step;
    return {
      format: kind().format ?? "",
      step: uses("steps") ? String(several) : whole,
      panel: uses("panel") ? panels.value : "",
      detail: uses("steps") ? "lines" : player.level,
      theme: form.get("theme"),
      caption: form.has("caption"),
      transparent: uses("transparent") && form.has("transparent"),
      graphviz: "graphviz" in kind(),
    };
  };

  /** @type {(changes: object, waiting: Waiting) => Promise<Blob>} */
  const fetchFile = (changes, waiting) =>
    waiting.on("Drawing…", (signal, report) =>
      withFile(root, async () => {
        const asked = { ...shownRun(), ...order(), ...changes };
        return haveMade(`${root}/page/export`, asked, signal, report);
      }),
    );

  const embedCode = () => {
    const chosen = new FormData(menu).getAll("panels");
    const { step } = order();
    const url = new URL(
      addressOf({ run: shownRun(), step: 0, level: step === "key" ? "overview" : player.level }),
      location.href,
    );
    url.pathname = pageAt(`${shownRun().algorithm}/embed`);
    if (chosen.length < menu.querySelectorAll("[name=panels]").length)
      url.searchParams.set("panels", chosen.join());
    if (String(step).includes("-")) url.searchParams.set("steps", String(step));
    const frame = make("iframe", {
      src: url.href,
      title: document.title,
      width: "100%",
      height: "640",
      allow: "fullscreen",
    });
    return frame.outerHTML.replace("></", ' style="border:0"></');
  };

  const refuse = onRefusal(({ error }) =>
    news.replaceChildren(make("span", { class: "refusal" }, error)),
  );

  const showPreview = async () => {
    previewing.cancel();
    news.replaceChildren();
    for (const row of menu.querySelectorAll("[data-field]")) {
      row.toggleAttribute("hidden", !uses(row.getAttribute("data-field") ?? ""));
    }
    find("#export-range").hidden = !uses("steps") || new FormData(menu).get("steps") !== "range";
    const { preview: how = "", says = "", format, previewedAs = format } = kind();
    if (how === "none" || how === "embed") {
      preview.replaceChildren(how === "embed" ? make("pre", {}, embedCode()) : make("p", {}, says));
      return;
    }
    const asText = { format: previewedAs };
    const asPicture = { format: "svg", ...(how === "step" ? { step: player.step } : {}) };
    preview.setAttribute("aria-busy", "true");
    const blob = await fetchFile(how === "text" ? asText : asPicture, previewing).catch((error) => {
      if (error.name !== "AbortError") preview.replaceChildren();
      throw error;
    });
    preview.removeAttribute("aria-busy");
    URL.revokeObjectURL(preview.querySelector("img")?.src ?? "");
    const shown =
      how === "text"
        ? make("pre", {}, await blob.slice(0, 8000).text())
        : make("img", { src: URL.createObjectURL(blob), alt: "Preview", class: how });
    preview.replaceChildren(
      says ? make("div", { class: "noted" }, make("p", {}, says), shown) : shown,
    );
  };

  const listPanels = async () => {
    await settled();
    /** @type {{panels: {name: string, title: string}[]}} */
    const { panels: all } = await ask("panels", { step: player.step, level: player.level });
    const chosen = panels.value;
    const options = all.map(({ name, title }) => make("option", { value: name }, title));
    panels.replaceChildren(make("option", { value: "" }, "The whole step"), ...options);
    panels.value = all.some(({ name }) => name === chosen) ? chosen : "";
    const boxes = view.offered.map(({ name, title }) =>
      make(
        "label",
        {},
        make("input", { type: "checkbox", name: "panels", value: name, checked: "" }),
        title,
      ),
    );
    find("#export-panels").replaceChildren(...boxes);
  };

  const save = async () => {
    await settled();
    const { format, step, panel } = order();
    const href = URL.createObjectURL(await fetchFile({}, making));
    const { algorithm, filename } = shownRun();
    const name =
      "packs" in kind()
        ? filename || "input.txt"
        : [algorithm, panel, `step-${step}`].filter(Boolean).join("-");
    make("a", { href, download: `${name}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    news.textContent = "Saved.";
  };

  const copy = async () => {
    await settled();
    const how = kind().preview;
    const fetched = (/** @type {object} */ changes) => fetchFile(changes, making);
    const text =
      how === "embed" ? embedCode() : how === "text" && (await (await fetched({})).text());
    const copied = await (text ? copyText(text) : copyPicture(fetched({ format: "png" })));
    news.textContent = copied
      ? "Copied."
      : "This browser won't let the page copy: save it instead.";
  };

  /** @type {HTMLInputElement} */
  const everyTable = find("[name=tables]", menu);
  let hasChosenTables = false;
  menu.addEventListener("open", () => {
    // Until the table has rows, the table so far would be an empty file.
    if (!hasChosenTables) everyTable.checked = !player.frame?.table.total;
    listPanels().then(showPreview).catch(refuse);
  });
  menu.addEventListener("close", () => previewing.cancel());
  menu.addEventListener("change", ({ target }) => {
    hasChosenTables ||= target === everyTable;
    if (target === panels) find("[name=caption]", menu).toggleAttribute("checked", !panels.value);
    showPreview().catch(refuse);
  });
  menu.addEventListener("submit", (event) => {
    event.preventDefault();
    (uses("save") ? save() : copy()).catch(refuse);
  });
  find("#export-copy").addEventListener("click", () => copy().catch(refuse));
}
