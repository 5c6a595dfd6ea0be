/** Saying why input was refused, beside the place where it was typed. */

/** @import {Fault, Options, Run} from "./types.js" */

import { button, find, make } from "./dom.js";

const AROUND = 12;

export function clearFault() {
  find("#fault").hidden = true;
  for (const field of document.querySelectorAll("[aria-invalid]"))
    field.removeAttribute("aria-invalid");
}

/**
 * @param {Fault} fault
 * @param {Run} run
 * @param {(changes: Options) => void} change Applies a fix.
 */
export function showFault({ error, span, option, fix }, run, change) {
  clearFault();
  const element = find("#fault");
  const field = document.getElementById(option ? `option-${option}` : "input");
  const typed = option ? (run.options[option] ?? "") : run.input;
  const menu = find("#conventions");
  const inMenu = menu.matches(":popover-open") && Boolean(option);
  const parts = [make("span", {}, error), ...(span ? [excerpt(typed, span)] : [])];
  if (fix) {
    const mend = () => {
      // The button is about to go, and would take the focus with it.
      (inMenu && field ? field : find("#input")).focus();
      change(fix.options);
    };
    parts.push(button(fix.label, mend));
  }
  if (option && field && !inMenu) {
    parts.push(
      button("Show the option", () => {
        menu.showPopover();
        field.closest("details")?.setAttribute("open", "");
        field.focus();
      }),
    );
  }
  element.replaceChildren(...parts);
  element.hidden = false;
  field?.setAttribute("aria-invalid", "true");
  const input = find("#input");
  element.style.setProperty("--below", `${input.offsetHeight - find(".entry").offsetHeight}px`);
  ((inMenu && field?.closest(".field")) || find(".toolbar")).append(element);
}

/**
 * @param {string} typed
 * @param {[number, number]} span In code points, as Python counts.
 */
function excerpt(typed, [start, end]) {
  const symbols = [...typed];
  /** @type {(from: number, to: number) => string} */
  const piece = (from, to) => symbols.slice(Math.max(from, 0), to).join("").replaceAll("\n", "↵");
  const stop = Math.min(end, start + 2 * AROUND);
  return make(
    "code",
    {},
    `${start > AROUND ? "…" : ""}${piece(start - AROUND, start)}`,
    make("mark", {}, piece(start, stop).replaceAll(" ", "␣") || " "),
    `${piece(stop, stop + AROUND)}${stop + AROUND < symbols.length ? "…" : ""}`,
  );
}
