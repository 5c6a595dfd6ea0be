/** One panel on the stage: its heading, its tools and its marks. */

/** @import {Mark, Panel, Rect} from "../base/types.js" */
/** @import {Drawn} from "./choreography.js" */
/** @typedef {(panel: string, name: string, value: string) => void} Act */

import { arrange, button, make, makeSvg, setAttribute, setText, withCommas } from "../base/dom.js";
import { EASING, fadeIn } from "./motion.js";
import { Zoom } from "./zoom.js";

export class PanelView {
  /** @type {Map<string, {element: SVGElement, mark: Mark}>} */
  #drawn = new Map();
  #title = make("h2");
  #note = make("span", { class: "note" });
  #svg = /** @type {SVGSVGElement} */ (makeSvg("svg"));
  #zoom = new Zoom(this.#svg);
  #card = make("header", { class: "card" });
  #follow;
  #paging;
  #zooming;

  /**
   * @param {Panel} panel
   * @param {Act} act
   */
  constructor(panel, act) {
    this.panel = panel;
    this.act = (/** @type {string} */ name, /** @type {string} */ value) =>
      act(panel.name, name, value);
    const tools = (/** @type {HTMLElement[]} */ ...buttons) =>
      make("span", { class: "tools" }, ...buttons);
    this.#follow = tools(button("follow", () => this.act("place", ""), "Follow the action again"));
    this.#paging = tools(
      button("‹", () => this.#scroll(-1, "page"), "Show earlier"),
      button("›", () => this.#scroll(1, "page"), "Show later"),
    );
    this.#paging.classList.add("paging");
    this.#zooming = tools(
      button("−", () => this.#zoom.by(1 / 1.5), "Zoom out"),
      button("+", () => this.#zoom.by(1.5), "Zoom in"),
    );
    this.#card.append(this.#title, this.#note, this.#follow, this.#paging, this.#zooming);
    this.element = make(
      "section",
      { class: "panel", "data-panel": panel.name },
      this.#card,
      this.#svg,
    );
    this.#svg.setAttribute("role", "img");
    this.#svg.addEventListener("click", (event) => this.#click(event));
    this.#svg.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /**
   * @param {Panel} panel
   * @param {boolean} scrolled Whether the user has looked away from the action.
   * @returns {Drawn[]}
   */
  show(panel, scrolled) {
    this.panel = panel;
    const { rect, inner, extent } = panel;
    for (const [index, name] of ["--x", "--y", "--width", "--height"].entries()) {
      this.element.style.setProperty(name, String(rect[index]));
    }
    this.#card.classList.toggle("acting", panel.acting);
    setText(this.#title, panel.title);
    setText(this.#note, scrolled && extent ? `from ${withCommas(extent.first + 1)}` : panel.note);
    this.#follow.hidden = !scrolled;
    this.#paging.hidden = !extent;
    this.#zooming.hidden = !panel.zoomable;
    this.#svg.setAttribute("aria-label", `${panel.title}: ${panel.description || "empty"}`);
    this.#svg.classList.toggle(
      "canvas",
      panel.marks.some(({ action, stops }) => action?.[0] === "paint" || stops),
    );
    this.#zoom.fit(inner[2], inner[3], panel.zoomable);

    const before = this.#drawn;
    this.#drawn = new Map();
    const drawn = panel.marks.map((mark) => {
      const known = before.get(mark.key);
      const old = known?.mark.tag === mark.tag ? known : undefined;
      const element = old?.element ?? makeSvg(mark.tag);
      if (old?.mark !== mark) dress(element, mark, old?.mark);
      this.#drawn.set(mark.key, { element, mark });
      return { element, mark, panel };
    });
    arrange(
      this.#svg,
      drawn.map(({ element }) => element),
    );
    return drawn;
  }

  /**
   * The card behind the picture glides to its new place. The marks find their own way.
   * @param {Rect | undefined} from
   * @param {Rect} to
   * @param {number} duration
   * @param {[number, number]} pixel
   */
  moveCard(from, to, duration, [across, down]) {
    if (!from) fadeIn(this.#card, { duration });
    if (!from || String(from) === String(to)) return;
    const frames = [from, to].map(([x, y, width, height]) => ({
      translate: `${(x - to[0]) * across}px ${(y - to[1]) * down}px`,
      width: `${width * across}px`,
      height: `${height * down}px`,
    }));
    this.#card.animate(frames, { duration, easing: EASING });
  }

  /**
   * @param {number} direction
   * @param {"page" | "notch"} by
   */
  #scroll(direction, by) {
    const { extent } = this.panel;
    if (!extent) return;
    const distance =
      by === "page" ? Math.max(extent.shown - extent.stride, extent.stride) : extent.stride;
    this.act("place", String(Math.max(extent.first + direction * distance, 0)));
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (!this.panel.extent || event.ctrlKey) return;
    event.preventDefault();
    this.#scroll(Math.sign(sideways ? event.deltaX : event.deltaY), "notch");
  }

  /** @param {MouseEvent} event */
  #click({ target }) {
    const { action, value } = target instanceof SVGElement ? target.dataset : {};
    if (action && !this.#zoom.dragged) this.act(action, value ?? "");
  }
}

/**
 * @param {SVGElement} element
 * @param {Mark} mark
 * @param {Mark | undefined} old What the element shows now.
 */
export function dress(element, mark, old) {
  for (const name of Object.keys(old?.set ?? {}))
    if (!(name in mark.set)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(mark.set)) {
    if (old?.set[name] !== value) element.setAttribute(name, String(value));
  }
  if (old?.text !== mark.text) element.textContent = mark.text ?? "";
  if (old?.tip !== mark.tip) setAttribute(element, "data-tip", mark.tip ?? null);
  if (old?.of !== mark.of) setAttribute(element, "data-of", mark.of ?? null);
  if (!old) element.dataset.key = mark.key;
  if (old?.stops || mark.stops) element.toggleAttribute("data-grip", Boolean(mark.stops));
  if (old?.action || mark.action) {
    setAttribute(element, "data-action", mark.action?.[0] ?? null);
    setAttribute(element, "data-value", mark.action?.[1] ?? null);
  }
}
