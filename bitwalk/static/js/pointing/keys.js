/** Pointing by keyboard. One button stands in for every thing, and the arrows move it about. */

/** @import {Thing} from "../base/types.js" */
/** @import {Pointer} from "./pointer.js" */

import { find, setText } from "../base/dom.js";
import { focusControls } from "../player/focus.js";
import { PIXEL, paintOf } from "../stage/paint.js";
import { stopsOf } from "./grips.js";

const FOLDED = "[data-action=place]";

/** @param {Pointer} pointer */
export function connectPointingKeys(pointer) {
  const ring = find("#ring");
  const news = find("#ring-news");
  let place = { panel: 0, index: 0 };
  /** The panel that the last key was pressed in, which need not be named again. */
  let named = "";

  const targets = () =>
    [...document.querySelectorAll("#stage .panel, #table")]
      .map(targetsIn)
      .filter((all) => all.length);

  const current = () => {
    const panels = targets();
    const panel = Math.min(Math.max(place.panel, 0), panels.length - 1);
    const index = Math.min(Math.max(place.index, 0), (panels[panel]?.length ?? 0) - 1);
    place = { panel, index };
    const all = panels[panel] ?? [];
    return { target: all[index], all };
  };

  /** A row up or down among pixels, and otherwise a panel. @param {number} by */
  const climb = (by) => {
    const { target, all } = current();
    const index = place.index + by * rowLength(all);
    if (paintOf(target) && all[index]) place.index = index;
    else place.panel += by;
  };

  const show = () => {
    const { target, all } = current();
    if (!target) {
      setText(news, "This step has nothing to point at.");
      return;
    }
    if (target.matches("tr")) target.scrollIntoView({ block: "nearest" });
    else target.dispatchEvent(new Event("reveal", { bubbles: true }));
    const { left, top, width, height } = target.getBoundingClientRect();
    for (const [name, value] of Object.entries({ left, top, width, height })) {
      ring.style.setProperty(name, `${value}px`);
    }
    pointer.pointAt(target);
    const thing = pointer.thing(nameOf(target));
    const title = titleOver(target);
    const where = `${title === named ? "" : `${title}, `}${place.index + 1} of ${all.length}`;
    const says = thing?.says.replace(/\.$/, "") ?? "a pixel";
    setText(news, `${where}: ${says}. ${hintFor(target, thing, pointer.player.step)}`);
  };

  /** @param {number} by */
  const nudge = (by) => {
    const { target: grip } = current();
    const { stops, at } = grip?.matches("[data-grip]") ? stopsOf(pointer, grip) : {};
    const detail = stops?.[(at ?? 0) + by]?.tries;
    if (detail) pointer.dispatchEvent(new CustomEvent("drag", { detail }));
  };

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => place.index++,
    ArrowLeft: () => place.index--,
    ArrowDown: () => climb(1),
    ArrowUp: () => climb(-1),
    "+": () => nudge(1),
    "=": () => nudge(1),
    "-": () => nudge(-1),
  };
  ring.addEventListener("keydown", (event) => {
    if (event.key === "Escape") focusControls();
    const act = event.ctrlKey || event.metaKey || event.altKey ? null : keys[event.key];
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    named = titleOver(current().target);
    act();
    show();
  });
  ring.addEventListener("click", () => {
    const { target } = current();
    if (target?.matches(FOLDED)) target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    else if (paintOf(target)) target?.dispatchEvent(new Event("paint", { bubbles: true }));
    else pointer.choose(nameOf(target));
  });
  ring.addEventListener("focus", show);
  ring.addEventListener("blur", () => {
    pointer.clear();
    named = "";
    news.textContent = "";
  });
  pointer.player.addEventListener("frame", () => {
    if (document.activeElement === ring) show();
    else ring.hidden = !document.querySelector(`[data-of], ${PIXEL}`);
  });
}

/**
 * Each pixel of a picture that can be drawn on, or else the first shape or row of each thing.
 * @param {Element} panel
 */
function targetsIn(panel) {
  const pixels = [...panel.querySelectorAll(`rect${PIXEL}:not(.box)`)];
  if (pixels.length) return pixels;
  const shown = [...panel.querySelectorAll("rect[data-of]:not(.band), tr[data-of]")].filter(
    (each) => each.getClientRects().length,
  );
  return shown.filter((each, n) => n === shown.findIndex((o) => nameOf(o) === nameOf(each)));
}

/** How many of them stand side by side with the first. @param {Element[]} pixels */
function rowLength(pixels) {
  const bottom = pixels[0]?.getBoundingClientRect().bottom ?? 0;
  return pixels.filter((pixel) => pixel.getBoundingClientRect().top < bottom - 1).length;
}

/**
 * What the keys can do with it.
 * @param {Element} target
 * @param {Thing | undefined} thing
 * @param {number} step
 */
function hintFor(target, thing, step) {
  if (target.matches("[data-grip]")) return "Plus and minus change it.";
  if (target.matches(PIXEL)) return `Enter makes it ${paintOf(target)?.symbol}.`;
  if (target.matches(FOLDED)) return "Enter shows what is folded away.";
  if (thing?.tries) return "Enter chooses it.";
  return thing?.made && thing.made !== step ? "Enter goes to its step." : "";
}

/** @param {Element | undefined} element */
function titleOver(element) {
  return element?.closest("[data-panel]")?.querySelector("h2")?.textContent ?? "";
}

/** @param {Element | undefined} element */
function nameOf(element) {
  return element?.getAttribute("data-of") ?? "";
}
