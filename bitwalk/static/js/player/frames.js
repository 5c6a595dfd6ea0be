/** @import {Frame, Mark, Panel} from "../base/types.js" */

/**
 * Whole frames from a batch, in which each after the first has only what changed, and names an
 * unchanged mark by its key.
 * @param {Frame[]} batch
 * @returns {Frame[]}
 */
export function wholeFrames(batch) {
  /** @type {Frame[]} */
  const frames = [];
  for (const change of batch) frames.push(wholeFrame(change, frames.at(-1)));
  return frames;
}

/**
 * @param {Frame} change
 * @param {Frame | undefined} before
 * @returns {Frame}
 */
export function wholeFrame(change, before) {
  const panels = change.panels.map((panel) => wholePanel(panel, before));
  return { ...before, ...change, panels, things: { ...before?.things, ...change.things } };
}

/**
 * @param {Panel} panel
 * @param {Frame | undefined} before
 * @returns {Panel}
 */
function wholePanel(panel, before) {
  const old = before?.panels.find(({ name }) => name === panel.name)?.marks ?? [];
  const known = new Map(old.map((mark) => [mark.key, mark]));
  const marks = panel.marks.map((mark) => (typeof mark === "string" ? known.get(mark) : mark));
  return { ...panel, marks: /** @type {Mark[]} */ (marks) };
}
