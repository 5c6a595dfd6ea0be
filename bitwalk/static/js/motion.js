/**
 * Motion. A mark gets its final attributes at once and is only animated towards them, so the page
 * is always in its true state, and a key pressed mid-flight goes straight on.
 */

/** @import {Mark} from "./types.js" */

const EASING = "cubic-bezier(0.3, 0, 0.2, 1)";
const MORPHS_PATHS = CSS.supports("d", 'path("M0 0")');
const reduced = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {number} dwell Milliseconds until the next step, if playing. */
export function motionTime(dwell) {
  return reduced.matches || dwell < 150 ? 0 : Math.min(320, dwell * 0.8);
}

/** A box's middle, or a text's anchor. @param {Mark} mark @returns {[number, number]} */
export function position({ set }) {
  const [x, y, width, height] = [set.x, set.y, set.width, set.height];
  return [Number(x ?? 0) + Number(width ?? 0) / 2, Number(y ?? 0) + Number(height ?? 0) / 2];
}

/**
 * Come from so far away. Such flights add up, so an interrupted one bends instead of jumping.
 * @param {Element} element
 * @param {[number, number]} offset
 * @param {number} duration
 */
export function fly(element, [dx, dy], duration) {
  if (Math.abs(dx) + Math.abs(dy) < 0.5) return;
  const translate = [`${dx}px ${dy}px`, "0 0"];
  element.animate({ translate }, { duration, easing: EASING, composite: "add" });
}

/**
 * @param {Element} element
 * @param {number} duration
 */
export function fadeIn(element, duration) {
  element.animate({ opacity: [0, 1] }, { duration, easing: "ease-in" });
}

/**
 * @param {Element} element
 * @param {Mark} before
 * @param {Mark} after
 * @param {number} duration
 */
export function travel(element, before, after, duration) {
  if (after.tag === "path") {
    if (before.set.d === after.set.d) return;
    const d = [`path("${before.set.d}")`, `path("${after.set.d}")`];
    if (MORPHS_PATHS) element.animate({ d }, { duration, easing: EASING });
    else fadeIn(element, duration);
    return;
  }
  const difference = (/** @type {string} */ name) =>
    Number(before.set[name]) - Number(after.set[name]);
  fly(element, [difference("x"), difference("y")], duration);
  if (after.tag === "rect" && (difference("width") || difference("height"))) {
    const sizes = [before, after].map(({ set }) => ({
      width: `${set.width}px`,
      height: `${set.height}px`,
    }));
    element.animate(sizes, { duration, easing: EASING });
  }
}
