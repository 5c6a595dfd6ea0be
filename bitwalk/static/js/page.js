/** An algorithm's page: it joins the form, the address, the server and the board. */

/** @import {Options, Page, Run, Setup} from "./types.js" */

import { readAddress, tidy, writeAddress } from "./address.js";
import { makeBoard } from "./board.js";
import { Connection, ignoreClosed } from "./connection.js";
import { find } from "./dom.js";
import { connectExports } from "./exports.js";
import { clearFault, showFault } from "./fault.js";
import { Form } from "./form.js";
import { connectPainting } from "./paint.js";
import { Runs } from "./runs.js";

/** Milliseconds without a keystroke before the input is run. */
const TYPING = 120;

/** @type {Setup} */
const setup = JSON.parse(find("#setup").textContent ?? "");

/** The run as the form has it, whether or not the server accepts it. */
let run = readAddress(setup).run;
/** The encode that the present decode was made from, to go back to. */
let origin = /** @type {{encode: Run, decode: Run} | null} */ (null);
let typing = 0;
let opening = Promise.resolve();

const player = makeBoard(ignoreClosed);
const connection = new Connection(setup.root, (connected) => {
  find("#status").hidden = connected;
  find("#status").textContent = connected
    ? ""
    : "The connection to the server is lost. The steps already here still work, and the rest will follow.";
  player.dropMoves();
});
const runs = new Runs(connection, player, (fault) => {
  if (fault) showFault(fault, run, changeOptions);
  else clearFault();
});
const form = new Form(setup, {
  type: (input) => edit({ input }),
  setOptions: (options) => edit({ options }),
  changeOptions,
  setMode,
  choose: ({ input, mode, options }) => go({ ...run, input, mode, options: tidy(options, setup) }),
});

/** @param {Options} changes */
function changeOptions(changes) {
  edit({ options: { ...run.options, ...changes } });
}

/** Someone who is looking at the result keeps seeing it as they type. @param {Partial<Run>} changes */
function edit(changes) {
  const atEnd = player.step > 0 && player.step === player.outline.last;
  run = { ...run, ...changes, options: tidy(changes.options ?? run.options, setup) };
  form.show(run);
  writeAddress({ run, step: 0, level: player.level });
  clearTimeout(typing);
  typing = setTimeout(() => open(atEnd ? Number.POSITIVE_INFINITY : 0), TYPING);
}

/** Move on to another run, which the browser's Back button can undo. @param {Run} next */
function go(next, step = 0) {
  run = next;
  writeAddress({ run, step: 0, level: player.level }, true);
  open(step);
}

/** @param {number} step */
function open(step) {
  clearTimeout(typing);
  typing = 0;
  player.setPlaying(false);
  form.show(run);
  opening = runs.open(run, step);
}

/** Between encoding and decoding, one run's output becomes the other's input. @param {string} mode */
async function setMode(mode) {
  if (typing) open(0);
  await opening;
  const turned = runs.shown?.run === run ? player.outline.turned : null;
  if (mode === run.mode) return;
  if (origin?.decode === run) {
    go({ ...origin.encode, mode });
  } else if (turned && (mode === "decode" || run.mode === "decode")) {
    const next = { ...run, mode, input: turned.input, options: tidy(turned.options, setup) };
    origin = mode === "decode" ? { encode: run, decode: next } : null;
    go(next);
  } else {
    go({ ...run, mode });
  }
}

function followAddress() {
  const state = readAddress(setup);
  run = state.run;
  player.level = state.level;
  open(state.step);
}

player.addEventListener("frame", () => {
  const step = player.frame?.step ?? 0;
  const current = runs.shown?.run === run;
  form.introduce(current && step === 0);
  // While a long run is being traced, the address keeps the step that it asked for.
  if (current && player.outline.complete) writeAddress({ run, step, level: player.level });
});
player.addEventListener("outline", () => form.hint(runs.shown?.run ?? run, player.outline.notes));

/** @type {Page} */
const page = {
  setup,
  player,
  connection,
  shownRun: () => runs.shown?.run ?? run,
  go,
  type: (input) => edit({ input }),
  changeOptions,
  complain: (error) => showFault({ error }, run, changeOptions),
};
connectExports(page);
connectPainting(find("#stage"), (at, symbol) => {
  const symbols = [...run.input];
  if (symbols[at] === symbol) return;
  edit({ input: symbols.with(at, symbol).join("") });
  open(Number.POSITIVE_INFINITY);
});

addEventListener("popstate", followAddress);
followAddress();
