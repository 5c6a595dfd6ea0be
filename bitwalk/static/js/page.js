/** An algorithm's page: it joins the form, the address, the server and the board. */

/** @import {Options, Page, Run, Setup} from "./types.js" */

import { addressOf, readAddress, tidy, writeAddress } from "./address.js";
import { Asking } from "./asking.js";
import { makeBoard } from "./board.js";
import { ignoreClosed } from "./connection.js";
import { find } from "./dom.js";
import { connectExports } from "./exports.js";
import { clearFault, showFault } from "./fault.js";
import { listenForFiles, upload } from "./files.js";
import { connectFollowing, followedRoom } from "./following.js";
import { Form } from "./form.js";
import { connectGoTo } from "./goto.js";
import { connectCheck, connectWorksheet } from "./homework.js";
import { onRefusal, Refusal } from "./http.js";
import { connectPainting } from "./paint.js";
import { connectPractice } from "./practice.js";
import { connectPresenting } from "./presenting.js";
import { Runs } from "./runs.js";
import { connect } from "./status.js";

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
const connection = connect(setup.root, player);
const runs = new Runs(connection, player, (fault) => {
  if (fault) showFault(fault, run, changeOptions);
  else clearFault();
});
const form = new Form(setup, {
  type: (input) => edit({ input }),
  setOptions: (options) => edit({ options }),
  changeOptions,
  setMode,
  choose: ({ input, mode, options }) => go(typed(input, mode, options)),
});

/**
 * @param {string} input
 * @param {string} mode
 * @param {Record<string, unknown>} options
 * @returns {Run}
 */
function typed(input, mode, options) {
  return { algorithm: setup.algorithm, input, mode, options: tidy(options, setup) };
}

/** A compressed file opens in the walk that decodes it. Any other is input here. @param {File} file */
async function openFile(file) {
  const { hash, opens } = await upload(setup.root, file);
  const own = { input: "", file: hash, filename: file.name };
  if (!opens) {
    // An example's alphabet or code table would refuse most files.
    go({
      ...run,
      ...own,
      ...(form.example ? { mode: "encode", options: {} } : run.file ? { mode: "encode" } : {}),
    });
    return;
  }
  go({ algorithm: opens, mode: "decode", options: {}, ...own });
}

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
async function go(next, step = 0) {
  if (next.algorithm !== setup.algorithm) {
    location.assign(addressOf({ run: next, step, level: player.level }));
    return;
  }
  run = next;
  writeAddress({ run, step: 0, level: player.level }, true);
  await open(step);
}

/** @param {number} step */
function open(step) {
  clearTimeout(typing);
  typing = 0;
  player.setPlaying(false);
  form.show(run);
  opening = runs.open(run, step);
  return opening;
}

/** Between encoding and decoding, one run's output becomes the other's input. @param {string} mode */
async function setMode(mode) {
  if (typing) open(0);
  else if (followedRoom()) go(run, player.step);
  await opening;
  const turned = runs.shown?.run === run ? player.outline.turned : null;
  if (mode === run.mode) return;
  if (origin?.decode === run) {
    go({ ...origin.encode, mode });
  } else if (turned && (mode === "decode" || run.mode === "decode")) {
    const next = typed(turned.input, mode, turned.options);
    origin = mode === "decode" ? { encode: run, decode: next } : null;
    go(next);
  } else if (mode === "decode" && runs.shown?.run === run) {
    page.complain("The output is too long to become the input: choose Both to see it decoded.");
  } else {
    go({ ...run, mode });
  }
}

function followAddress() {
  if (followedRoom()) {
    showRoom();
    return;
  }
  const state = readAddress(setup);
  run = state.run;
  player.level = state.level;
  open(state.step);
}

player.addEventListener("frame", () => {
  const step = player.frame?.step ?? 0;
  const current = runs.shown?.run === run;
  form.introduce(current && step === 0 && !player.guided, player.outline.notes);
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
  asking: new Asking(),
  typed,
  go,
  resume: open,
  ask: async (name, message) => {
    if (!runs.shown && followedRoom()) go(run, player.step);
    if (!runs.shown) await opening;
    if (!runs.shown) throw new Refusal({ error: "Mend the input first." });
    return runs.shown.ask(name, message);
  },
  lend: (lent) => {
    clearTimeout(typing);
    runs.close();
    run = lent;
    form.show(run);
    clearFault();
  },
  changeOptions,
  complain: (error) => showFault({ error }, run, changeOptions),
};
connectExports(page);
connectGoTo(page);
connectPractice(page);
connectCheck(page);
connectWorksheet(page);
connectPresenting(page);
const showRoom = connectFollowing(page);
listenForFiles((file) => openFile(file).catch(onRefusal(({ error }) => page.complain(error))));
find("#unfile").addEventListener("click", () => {
  go(typed("", "encode", run.options));
  find("#input").focus();
});
connectPainting(find("#stage"), (at, symbol) => {
  const symbols = [...run.input];
  if (symbols[at] === symbol) return;
  edit({ input: symbols.with(at, symbol).join("") });
  open(Number.POSITIVE_INFINITY);
});

addEventListener("popstate", followAddress);
followAddress();
