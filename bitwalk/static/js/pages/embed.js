/** The player alone, for a frame in a course's page: some of its panels, and some of its steps. */

/** @import {Setup} from "../base/types.js" */

import { find, make } from "../base/dom.js";
import { readAddress } from "../form/address.js";
import { openingOf } from "../link/opening.js";
import { Runs } from "../link/runs.js";
import { connect } from "../link/status.js";
import { makeBoard } from "../player/board.js";
import { connectExperiments } from "../pointing/experiments.js";
import { drawnAhead } from "../site/ahead.js";
import { connectPainting } from "../stage/paint.js";

/** @type {Setup} */
const setup = JSON.parse(find("#setup").textContent ?? "");
const { run, step, level, choice } = readAddress(setup);

const { player, view, pointer } = makeBoard(choice);
player.level = level;
player.addEventListener("outline", () => view.offer(player.outline.panels ?? []));
const runs = new Runs(connect(setup.root, player), player, (fault) => {
  if (fault) find("#sentence").replaceChildren(make("span", {}, fault.error));
});
const range = new URLSearchParams(location.search).get("steps");
const [, first, last] = range?.match(/^(\d+)-(\d+)?/) ?? [];
runs.range = [Number(first ?? 0), Number(last ?? Number.POSITIVE_INFINITY)];
runs.open(run, step, (range ? null : openingOf(setup)) ?? drawnAhead(setup, run, choice.panels));
connectExperiments(pointer, (experiment) => {
  // A figure that opened as an experiment stays one.
  const [name = ""] = run.experiment?.split(":") ?? [];
  return runs.open({ ...run, experiment: experiment || name }, experiment || name ? 0 : step);
});
connectPainting(
  find("#stage"),
  () => run.input,
  (input) => {
    run.input = input;
    runs.open({ ...run }, Number.POSITIVE_INFINITY);
  },
);
