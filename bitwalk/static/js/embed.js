/** The player alone, for a frame in a course's page: some of its panels, and some of its steps. */

/** @import {Setup} from "./types.js" */

import { readAddress } from "./address.js";
import { makeBoard } from "./board.js";
import { ignoreClosed } from "./connection.js";
import { find } from "./dom.js";
import { Runs } from "./runs.js";
import { connect } from "./status.js";

/** @type {Setup} */
const setup = JSON.parse(find("#setup").textContent ?? "");
const query = new URLSearchParams(location.search);
const { run, step, level } = readAddress(setup);

const panels = query.get("panels")?.split(",").filter(Boolean) ?? [];
for (const name of ["pseudocode", "table"]) {
  find(`#${name}`).hidden = panels.length > 0 && !panels.includes(name);
}

find(".board").classList.toggle("alone", !document.querySelector(".side > :not([hidden])"));

const player = makeBoard(ignoreClosed, panels);
player.level = level;
const runs = new Runs(connect(setup.root, player), player, (fault) => {
  if (fault) find("#sentence").textContent = fault.error;
});
const [, first, last] = query.get("steps")?.match(/^(\d+)-(\d+)?/) ?? [];
runs.range = [Number(first ?? 0), Number(last ?? Number.POSITIVE_INFINITY)];
runs.open(run, step);
