/** The stage: a scene's panels, scaled to the room that the page has for them. */

/** @import {Frame, Layout, Mark, Panel, Places} from "./types.js" */
/** @import {Act} from "./panel.js" */

import { arrange } from "./dom.js";
import { position } from "./motion.js";
import { PanelView } from "./panel.js";

export class Stage {
  /** @type {Map<string, PanelView>} */
  #views = new Map();
  /** @type {Frame | null} */
  #frame = null;
  #room = { narrow: false, width: 0, height: 0 };

  /**
   * @param {HTMLElement} element
   * @param {Act} act Called when something in a panel is clicked or scrolled.
   */
  constructor(element, act) {
    this.element = element;
    this.act = act;
  }

  /**
   * Measure the room, and say which layout fills it. A pixel of the scene is a sixteenth of a rem.
   * @returns {Layout}
   */
  measure() {
    const narrow = getComputedStyle(this.element).getPropertyValue("--narrow") === "1";
    const { width, height } = this.element.getBoundingClientRect();
    this.#room = { narrow, width, height };
    this.#scale();
    const pixel = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const steps = (/** @type {number} */ length) => Math.floor((length / pixel + 1) / 20) * 20;
    return {
      kind: narrow ? "narrow" : "wide",
      width: steps(width),
      height: narrow ? 0 : steps(height),
    };
  }

  /**
   * @param {Frame} frame
   * @param {Places} places
   * @param {number} duration Of any motion, in milliseconds.
   */
  show(frame, places, duration) {
    const leaving = duration && this.#frame ? departures(this.#frame, frame) : new Map();
    const forwards = frame.step > (this.#frame?.step ?? 0);
    const resized = String(frame.size) !== String(this.#frame?.size);
    this.#frame = frame;
    if (resized) this.#scale();
    const views = frame.panels.map((panel) => {
      const view = this.#views.get(panel.name) ?? new PanelView(panel, this.act);
      /** @type {(mark: Mark) => [number, number] | undefined} */
      const arriving = (mark) => {
        const [from, to] = [leaving.get(mark.key), onStage(mark, panel)];
        if (from) return [from[0] - to[0], from[1] - to[1]];
        return forwards ? mark.from : undefined;
      };
      view.show(panel, panel.name in places, this.#views.has(panel.name) ? duration : 0, arriving);
      return view;
    });
    this.#views = new Map(views.map((view) => [view.panel.name, view]));
    arrange(
      this.element,
      views.map((view) => view.element),
    );
  }

  /** Pictures keep their shape. What little room is left over stretches the cards around them. */
  #scale() {
    if (!this.#frame) return;
    const [width, height] = this.#frame.size;
    const across = this.#room.width / width;
    const down = this.#room.narrow ? across : this.#room.height / height;
    const pixel = Math.min(across, down);
    const { style } = this.element;
    style.setProperty("--px", `${pixel}px`);
    style.setProperty("--stretch-x", String(across / pixel));
    style.setProperty("--stretch-y", String(down / pixel));
    style.setProperty("--scene-height", String(height));
  }
}

/**
 * @param {Mark} mark
 * @param {Panel} panel
 * @returns {[number, number]}
 */
function onStage(mark, panel) {
  const [x, y] = position(mark);
  return [x + panel.inner[0], y + panel.inner[1]];
}

/**
 * Where each mark was that has left its panel, in case it turns up in another.
 * @param {Frame} before
 * @param {Frame} after
 */
function departures(before, after) {
  /** @type {Map<string, [number, number]>} */
  const places = new Map();
  for (const panel of before.panels) {
    const marks = after.panels.find(({ name }) => name === panel.name)?.marks ?? [];
    const staying = new Set(marks.map(({ key }) => key));
    for (const mark of panel.marks) {
      if (!staying.has(mark.key) && mark.tag !== "path") places.set(mark.key, onStage(mark, panel));
    }
  }
  return places;
}
