/** The board: everything that shows and drives a run, wherever its steps come from. */

/** @import {Choice} from "../base/types.js" */

import { find } from "../base/dom.js";
import { connectGrips } from "../pointing/grips.js";
import { connectPointingKeys } from "../pointing/keys.js";
import { Pointer } from "../pointing/pointer.js";
import { motionTime } from "../stage/motion.js";
import { Stage } from "../stage/stage.js";
import { connectControls } from "./controls.js";
import { keepFocus } from "./focus.js";
import { fitSentence, revealNotes, showPseudocode, showSentence, showTable } from "./notes.js";
import { Player } from "./player.js";
import { showSource } from "./source.js";
import { connectTimeline } from "./timeline.js";
import { View } from "./view.js";
import { connectWhy } from "./why.js";

/** @param {Choice} choice */
export function makeBoard(choice) {
  const stage = new Stage(find("#stage"), (panel, name, value) => {
    if (name === "place") player.scroll(panel, value.split(".").filter(Boolean).map(Number));
  });
  const view = new View(choice);
  const measure = () => {
    const { panels, python = false } = view.choice;
    return { ...stage.measure(), panels, python };
  };
  const player = new Player(measure());

  // Otherwise the first step that needs bold would wait for it, and need the network.
  const loadBold = () => {
    for (const family of ["Atkinson Hyperlegible Next", "DejaVu Sans Mono"]) {
      document.fonts.load(`bold 1em "${family}"`).catch(() => {});
    }
  };
  player.addEventListener("frame", loadBold, { once: true });
  connectControls(player, view);
  connectTimeline(player);
  keepFocus();
  const showNotes = () => {
    const { frame, outline } = player;
    if (!frame) return;
    const ended = outline.complete && frame.step === outline.last;
    showTable(frame.table, ended, (first) => player.scroll("table", [first]));
    showPseudocode(frame);
    if (view.choice.python) showSource(frame.source);
    fitSentence();
    revealNotes(frame);
  };
  player.addEventListener("frame", () => {
    const { frame, places, stepped, playing, dwell } = player;
    if (!frame) return;
    showSentence(frame);
    stage.show(frame, places, stepped ? motionTime(playing ? dwell : 1000) : 0);
    showNotes();
    document.body.dataset.step = String(frame.step);
    const { complete, last } = player.outline;
    if (complete) document.body.dataset.lastStep = String(last);
    else delete document.body.dataset.lastStep;
  });
  find("#side").addEventListener("open", showNotes);
  find("#side").addEventListener("resize", () => player.frame && revealNotes(player.frame));
  const pointer = new Pointer(player);
  connectGrips(pointer);
  connectPointingKeys(pointer);
  connectWhy(pointer);
  pointer.addEventListener("visit", (event) => {
    const { detail: step } = /** @type {CustomEvent} */ (event);
    player.dispatchEvent(new Event("leap"));
    player.setPlaying(false);
    if (player.level === "overview") player.settleAt(step);
    else player.goTo(step);
  });
  const fit = () => {
    const layout = measure();
    if (JSON.stringify(layout) !== JSON.stringify(player.layout)) player.setLayout(layout);
  };
  view.addEventListener("change", fit);
  // Fitting may change the stage's height, which must not happen inside its own observer.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(stage.element);
  return { player, view, pointer };
}
