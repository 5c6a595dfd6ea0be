/** Where panels stack and the page scrolls, a step may happen out of sight. This goes to it. */

/** @import {Frame} from "./types.js" */

import { find } from "./dom.js";

const MARGIN = 8;

/**
 * Scroll to a panel that changed, unless one is in view or the user has left the stage to read
 * the table.
 * @param {Frame} before
 * @param {Frame} after
 * @param {boolean} smoothly
 */
export function revealChange(before, after, smoothly) {
  const floor = find(".foot").getBoundingClientRect().top;
  if (find("#stage").getBoundingClientRect().bottom < floor * 0.75) return;
  const was = new Map(before.panels.map(({ name, description }) => [name, description]));
  const changed = after.panels.filter(
    ({ name, description }) => description && description !== was.get(name),
  );
  const [distance] = changed
    .map(({ name }) => {
      const { top, bottom } = find(`#stage [data-panel="${name}"]`).getBoundingClientRect();
      const hidden = Math.max(-top, bottom - floor, 0) / (bottom - top);
      return hidden < 0.4 ? 0 : Math.min(top - MARGIN, Math.max(bottom - floor + MARGIN, 0));
    })
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  if (distance) scrollBy({ top: distance, behavior: smoothly ? "smooth" : "instant" });
}
