/**
 * Between phases a whole picture may move and change its size. Then it glides as one, since
 * hundreds of animations are slow to start and to run.
 */

/** @import {Move} from "./choreography.js" */
/** @import {Point} from "../base/types.js" */

import { EASING, fadeIn, position } from "./motion.js";

/** So few marks may as well find their own ways. So many could not be followed if they did. */
const [FEW, TOO_MANY] = [24, 100];
/** How far from where it was a mark may start, and how many times too wide or too tall. */
const [MOST_ASTRAY, MOST_DISTORTED] = [12, 1.6];

/**
 * It glides if its parts keep their arrangement, and fades in if too many of them don't.
 * @param {Move[]} moves Of one panel, which has a new place or size.
 * @param {number} duration
 * @returns {boolean} Whether that has seen to them.
 */
export function moveAsOne(moves, duration) {
  const picture = moves[0]?.element.ownerSVGElement;
  if (!picture || moves.length <= FEW) return false;
  const start = startingTransform(moves);
  if (start) picture.animate({ transform: [start, "none"] }, { duration, easing: EASING });
  else if (moves.length > TOO_MANY) fadeIn(picture, { duration, easing: "ease-in" });
  else return false;
  return true;
}

/** What puts every mark about where it was, if anything does. @param {Move[]} moves */
function startingTransform(moves) {
  const [x, y, width, height] = /** @type {Move} */ (moves[0]).panel.inner;
  const after = moves.map(({ mark }) => position(mark));
  /** @type {Point[]} */
  const before = moves.map(({ old, from }) => {
    const [left, top] = position(old);
    return [left + from.inner[0] - x, top + from.inner[1] - y];
  });
  const [across, down] = [stretch(before, after, 0), stretch(before, after, 1)];
  if (!across || !down) return null;
  // A single row has no height to go by.
  const [wide, tall] = [across.scale ?? down.scale ?? 1, down.scale ?? across.scale ?? 1];
  if (!(Math.max(wide / tall, tall / wide) <= MOST_DISTORTED && wide > 0)) return null;
  const [dx, dy] = [across.was - across.is * wide, down.was - down.is * tall];
  return `translate(${(100 * dx) / width}%, ${(100 * dy) / height}%) scale(${wide}, ${tall})`;
}

/**
 * Along one axis: where the points' middle `was` and `is`, and how much further apart they were.
 * Null if that doesn't tell where each of them was.
 * @param {Point[]} before
 * @param {Point[]} after
 * @param {0 | 1} axis
 */
function stretch(before, after, axis) {
  const [old, now] = [before.map((point) => point[axis]), after.map((point) => point[axis])];
  const [was, is] = [middle(old), middle(now)];
  const scale = span(now) > MOST_ASTRAY ? span(old) / span(now) : null;
  const astray = now.map((at, n) => Math.abs(was + (at - is) * (scale ?? 1) - (old[n] ?? 0)));
  return Math.max(...astray) <= MOST_ASTRAY ? { was, is, scale } : null;
}

/** @type {(numbers: number[]) => number} */
const middle = (numbers) => (Math.min(...numbers) + Math.max(...numbers)) / 2;

/** @type {(numbers: number[]) => number} */
const span = (numbers) => Math.max(...numbers) - Math.min(...numbers);
