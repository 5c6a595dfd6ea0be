/** The board: everything that shows and drives a run, wherever its steps come from. */

/** @import {Frame} from "./types.js" */

import { connectControls } from "./controls.js";
import { find } from "./dom.js";
import { motionTime } from "./motion.js";
import { showPseudocode, showSentence, showTable } from "./notes.js";
import { Player } from "./player.js";
import { revealChange } from "./reveal.js";
import { Stage } from "./stage.js";
import { connectTimeline } from "./timeline.js";
import { connectTips } from "./tips.js";

/**
 * @param {(error: unknown) => void} onError Told when a source fails.
 * @param {string[]} [panels] The only panels to show.
 */
export function makeBoard(onError, panels = []) {
  const stage = new Stage(find("#stage"), (panel, name, value) => {
    if (name === "place") player.scroll(panel, value.split(".").filter(Boolean).map(Number));
  });
  const measure = () => ({ ...stage.measure(), panels });
  const player = new Player(measure(), onError);
  /** @type {Frame | null} */
  let shown = null;

  // Otherwise the first step that needs bold would wait for it, and need the network.
  for (const font of document.fonts) font.load().catch(() => {});
  connectControls(player);
  connectTimeline(player);
  player.addEventListener("frame", () => {
    const { frame, places, stepped, playing, dwell } = player;
    if (!frame) return;
    showSentence(frame);
    showPseudocode(frame);
    const duration = stepped ? motionTime(playing ? dwell : 1000) : 0;
    stage.show(frame, places, duration);
    showTable(frame.table, (first) => player.scroll("table", [first]));
    if (shown && stepped && shown.step !== frame.step && player.layout.kind === "narrow") {
      revealChange(shown, frame, duration > 0);
    }
    shown = frame;
    document.body.dataset.step = String(frame.step);
    const { complete, last } = player.outline;
    if (complete) document.body.dataset.lastStep = String(last);
    else delete document.body.dataset.lastStep;
  });
  connectTips(stage.element);
  const fit = () => {
    const layout = measure();
    if (JSON.stringify(layout) !== JSON.stringify(player.layout)) player.setLayout(layout);
  };
  // Fitting may change the stage's height, which must not happen inside its own observer.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(stage.element);
  return player;
}
