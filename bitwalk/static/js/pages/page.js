/** An algorithm's page: it joins the form, the address, the server and the board. */

/** @import {Fault, Options, Page, Run, Setup} from "../base/types.js" */

import { button, find } from "../base/dom.js";
import { SITE } from "../base/place.js";
import { connectExports } from "../export/exports.js";
import { addressOf, MOST_FRAGMENT, readAddress, tidy, writeAddress } from "../form/address.js";
import { clearFault, complain, showFault } from "../form/fault.js";
import { listenForFiles, upload } from "../form/files.js";
import { Form } from "../form/form.js";
import { showOffers, showOnward } from "../form/offers.js";
import { Connection } from "../link/connection.js";
import { openingOf } from "../link/opening.js";
import { onRefusal, Refusal } from "../link/refusal.js";
import { Runs } from "../link/runs.js";
import { connect, notify } from "../link/status.js";
import { makeBoard } from "../player/board.js";
import { focusControls } from "../player/focus.js";
import { connectGoTo } from "../player/goto.js";
import { connectExperiments } from "../pointing/experiments.js";
import { Asking } from "../practice/asking.js";
import { connectCheck, connectWorksheet } from "../practice/homework.js";
import { connectPractice } from "../practice/practice.js";
import { connectFollowing, followedRoom } from "../room/following.js";
import { connectPresenting } from "../room/presenting.js";
import { drawnAhead } from "../site/ahead.js";
import { connectPainting } from "../stage/paint.js";

/** Milliseconds without a keystroke before the input is run. */
const TYPING = 120;

/** @type {Setup} */
const setup = JSON.parse(find("#setup").textContent ?? "");

/** The run as the form has it, whether or not the server accepts it. */
let run = readAddress(setup).run;
/** The encode that the present decode was made from, to go back to. */
let origin = /** @type {{encode: Run, decode: Run} | null} */ (null);
/** An example's options, while its text is typed over and nobody has chosen others. */
let borrowed = /** @type {Options | null} */ (null);
/** They are of the run that the page was asked for, and so serve only once. */
let firstSteps = openingOf(setup);
let stepBeforeTrying = 0;
let wanted = 0;
let typing = 0;
let opening = Promise.resolve();

const { player, view, pointer } = makeBoard(readAddress(setup).choice);
const connection = connect(setup.root, player);
const mends = {
  changeOptions,
  clear: () => edit({ input: "" }),
  encode: () => go(typed(run.input, "encode", {})),
};
const runs = new Runs(connection, player, (fault) => {
  if (fault?.fix && borrowed && Object.keys(run.options).length) setAside(fault, borrowed);
  else if (fault) showFault(fault, run, mends);
  else clearFault();
});
const form = new Form(setup, {
  type: (input) => {
    if (form.example && run.mode !== "decode") borrowed = run.options;
    notify("example");
    edit({ input, options: borrowed ?? run.options });
  },
  setOptions,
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
  const { hash, opens, table } = await upload(setup.root, file);
  // What was chosen for one file doesn't hold for the next.
  const { encoding: _, member: __, ...options } = run.options;
  const own = { input: "", file: hash, filename: file.name };
  const holder = form.tableOption;
  if (table && holder) {
    const kept = form.example || run.file ? typed("", run.mode, {}) : run;
    go({ ...kept, options: { ...kept.options, [holder]: table } });
    return;
  }
  if (table && !find("#tools").querySelector("#modes")) {
    go(typed(table, run.mode, options));
    return;
  }
  if (!opens) {
    // An example's alphabet or code table would refuse most files.
    go({
      ...run,
      ...own,
      options,
      ...(form.example ? { mode: "encode", options: {} } : run.file ? { mode: "encode" } : {}),
    });
    return;
  }
  go({ algorithm: opens, mode: "decode", options: {}, ...own });
}

/** @param {Options} options */
function setOptions(options) {
  stopBorrowing();
  edit({ options });
}

/** @param {Options} changes */
function acceptOffer({ input, ...changes }) {
  const options = tidy({ ...run.options, ...changes }, setup);
  const next = input === undefined ? { ...run, options } : typed(input, run.mode, options);
  go(next, startOrEnd());
}

/** An output that is too long for an address goes as a file. @param {Run} next */
async function carryOn(next) {
  if (next.input.length < MOST_FRAGMENT / 4) return go(next);
  const file = new File([next.input], `${setup.algorithm}.txt`);
  const { hash } = await upload(setup.root, file);
  return go({ ...next, input: "", file: hash, filename: file.name });
}

/** @param {Options} changes */
function changeOptions(changes) {
  setOptions({ ...run.options, ...changes });
}

/**
 * Text from the room should just work, though the example had an alphabet or a table of its own.
 * @param {Fault} fault
 * @param {Options} options
 */
function setAside({ error }, options) {
  const restore = () => {
    find("#input").focus();
    setOptions(options);
  };
  const said = `${error} So the example's conventions are set aside.`;
  notify("example", said, button("Keep them", restore));
  run = { ...run, options: {} };
  open(wanted);
}

function stopBorrowing() {
  borrowed = null;
  notify("example");
}

/** Someone who is looking at the result keeps seeing it as the input changes. */
function startOrEnd() {
  return player.step > 0 && player.step === player.outline.last ? Number.POSITIVE_INFINITY : 0;
}

/** @param {Partial<Run>} changes */
function edit(changes) {
  run = {
    ...run,
    experiment: "",
    ...changes,
    options: tidy(changes.options ?? run.options, setup),
  };
  form.show(run);
  remember(0);
  wanted = startOrEnd();
  forgetTyping();
  typing = setTimeout(() => open(wanted), TYPING);
}

/**
 * @param {number} step
 * @param {Parameters<typeof writeAddress>[1]} when
 */
function remember(step, when = "now") {
  writeAddress({ run, step, level: player.level, choice: view.choice }, when);
}

function forgetTyping() {
  clearTimeout(typing);
  typing = 0;
}

/** Move on to another run, which the browser's Back button can undo. @param {Run} next */
async function go(next, step = 0) {
  if (next.algorithm !== setup.algorithm) {
    location.assign(addressOf({ run: next, step, level: player.level }));
    return;
  }
  stopBorrowing();
  // An experiment is on one input, in one mode.
  const isSame = next.input === run.input && next.file === run.file && next.mode === run.mode;
  run = isSame || !next.experiment ? next : { ...next, experiment: "" };
  remember(0, "anew");
  await open(step);
}

/** @param {number} step */
function open(step) {
  forgetTyping();
  wanted = step;
  player.setPlaying(false);
  form.show(run);
  opening = runs.open(run, step, firstSteps ?? drawnAhead(setup, run, view.choice.panels));
  firstSteps = null;
  return opening;
}

/** One opening may lead straight to another. */
async function opened() {
  const latest = opening;
  // Steps that were drawn ahead hide that Python is still on its way, until more is asked of it.
  if (SITE && !runs.shown) notify("tracing", connection.notice);
  await latest;
  if (latest !== opening) await opened();
}

/** Once the latest edit is on the board, or has been refused. */
async function settled() {
  if (typing) open(wanted);
  if (runs.shown?.run !== run) await opened();
}

/** Between encoding and decoding, one run's output becomes the other's input. @param {string} mode */
async function setMode(mode) {
  if (typing) open(0);
  else if (followedRoom()) go(run, player.step);
  await opened();
  const turned = runs.shown?.run === run ? player.outline.turned : null;
  if (mode === run.mode) return;
  if (origin?.decode === run) {
    go({ ...origin.encode, mode });
  } else if (turned && (mode === "decode" || run.mode === "decode")) {
    const next = typed(turned.input, mode, turned.options);
    origin = mode === "decode" && next.input !== run.input ? { encode: run, decode: next } : null;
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
  stopBorrowing();
  const state = readAddress(setup);
  run = state.run;
  player.level = state.level;
  view.set(state.choice);
  open(state.step);
}

player.addEventListener("frame", () => {
  const step = player.frame?.step ?? 0;
  const current = runs.shown?.run === run;
  if (player.stepped) notify("example");
  const { notes, offers } = player.outline;
  const isPlain = current && !player.guided && !run.experiment;
  const atStart = isPlain && step === 0;
  // An edit at the last step stays there, and its offers would never be seen.
  const isEdited = isPlain && !player.stepped && document.activeElement === find("#input");
  form.introduce(atStart, notes);
  const hasOffers = (atStart || isEdited) && !form.example;
  showOffers(hasOffers ? offers : undefined, notes[0] ?? "", acceptOffer);
  showOnward(current && step === player.outline.last ? player.outline.onward : null, carryOn);
  // While a long run is being traced, the address keeps the step that it asked for.
  if (current && player.outline.complete) remember(step, player.stepped ? "soon" : "now");
});
player.addEventListener("outline", () => {
  form.hint(runs.shown?.run ?? run, player.outline.notes);
  // A follower's steps come ready drawn, so the stage's panels can't be chosen.
  view.offer(followedRoom() ? [] : (player.outline.panels ?? []));
});

/** @type {Page} */
const page = {
  setup,
  player,
  shownRun: () => runs.shown?.run ?? run,
  settled,
  asking: new Asking(),
  typed,
  view,
  go,
  resume: open,
  ask: async (name, message) => {
    if (!runs.shown && followedRoom()) go(run, player.step);
    if (!runs.shown) await opened();
    if (!runs.shown) throw new Refusal({ error: "Mend the input first." });
    return runs.shown.ask(name, message);
  },
  lend: (lent) => {
    forgetTyping();
    stopBorrowing();
    runs.close();
    run = lent;
    form.show(run);
    clearFault();
  },
  changeOptions,
  complain,
};
player.addEventListener("leap", () => followedRoom() || remember(player.step, "anew"));
connectExperiments(pointer, async (experiment, anew) => {
  if (!run.experiment) stepBeforeTrying = player.step;
  const step = experiment ? 0 : stepBeforeTrying;
  run = { ...page.shownRun(), experiment };
  remember(step, anew ? "anew" : "now");
  await open(step);
});
connectExports(page);
connectGoTo(page);
connectPractice(page);
connectCheck(page);
connectWorksheet(page);
const hasRooms = connection instanceof Connection;
if (hasRooms) connectPresenting(page, connection);
const showRoom = hasRooms ? connectFollowing(page, connection) : () => {};
listenForFiles((file) => openFile(file).catch(onRefusal(({ error }) => page.complain(error))));
find("#unfile").addEventListener("click", () => {
  go(typed("", "encode", run.options));
  find("#input").focus();
});
connectPainting(
  find("#stage"),
  () => run.input,
  (input) => {
    edit({ input });
    open(Number.POSITIVE_INFINITY);
  },
);

// Following the link would change the address, and so open the run again.
find(".skip").addEventListener("click", (event) => {
  event.preventDefault();
  focusControls();
});
addEventListener("popstate", followAddress);
followAddress();
