/** Pointing by keyboard. One button stands in for every thing, and the arrows move it about. */

/** @import {Pointer} from "./pointer.js" */

import { find } from "../base/dom.js";
import { stopsOf } from "./grips.js";

/** @param {Pointer} pointer */
export function connectPointingKeys(pointer) {
  const ring = find("#ring");
  const news = find("#ring-news");
  let place = { panel: 0, index: 0 };

  /** By panel, the first shape or row of each thing in it. */
  const targets = () =>
    [...document.querySelectorAll("#stage .panel, #table")]
      .map((panel) => [...panel.querySelectorAll("rect[data-of]:not(.band), tr[data-of]")])
      .map((all) => all.filter((each) => each.getClientRects().length))
      .map((all) => all.filter((each, n) => n === all.findIndex((o) => nameOf(o) === nameOf(each))))
      .filter((all) => all.length);

  const current = () => {
    const panels = targets();
    const panel = Math.min(Math.max(place.panel, 0), panels.length - 1);
    const index = Math.min(Math.max(place.index, 0), (panels[panel]?.length ?? 0) - 1);
    place = { panel, index };
    return panels[panel]?.[index];
  };

  const show = () => {
    const target = current();
    if (!target) return;
    if (target.matches("tr")) target.scrollIntoView({ block: "nearest" });
    const { left, top, width, height } = target.getBoundingClientRect();
    for (const [name, value] of Object.entries({ left, top, width, height })) {
      ring.style.setProperty(name, `${value}px`);
    }
    pointer.pointAt(target);
    const { says = "", made, tries } = pointer.thing(nameOf(target)) ?? {};
    const how = target.matches("[data-grip]")
      ? "Plus and minus change it."
      : made && !tries
        ? "Enter goes to where it was made."
        : "";
    news.textContent = `${says.replace(/\.$/, "")}. ${how}`;
  };

  /** @param {number} by */
  const nudge = (by) => {
    const grip = current();
    const { stops, at } = grip?.matches("[data-grip]") ? stopsOf(pointer, grip) : {};
    const detail = stops?.[(at ?? 0) + by]?.tries;
    if (detail) pointer.dispatchEvent(new CustomEvent("drag", { detail }));
  };

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => place.index++,
    ArrowLeft: () => place.index--,
    ArrowDown: () => place.panel++,
    ArrowUp: () => place.panel--,
    "+": () => nudge(1),
    "=": () => nudge(1),
    "-": () => nudge(-1),
  };
  ring.addEventListener("keydown", (event) => {
    if (event.key === "Escape") find("#next").focus();
    const act = event.ctrlKey || event.metaKey || event.altKey ? null : keys[event.key];
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
    show();
  });
  ring.addEventListener("click", () => pointer.choose(nameOf(current())));
  ring.addEventListener("focus", show);
  ring.addEventListener("blur", () => {
    pointer.clear();
    news.textContent = "";
  });
  pointer.player.addEventListener("frame", () => {
    if (document.activeElement === ring) show();
    else ring.hidden = !document.querySelector("[data-of]");
  });
}

/** @param {Element | undefined} element */
function nameOf(element) {
  return element?.getAttribute("data-of") ?? "";
}
