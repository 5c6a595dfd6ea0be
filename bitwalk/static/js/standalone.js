/** An exported HTML file: the board, with its steps read from the page itself. */

/** @import {Frame, Source} from "./types.js" */

import { makeBoard } from "./board.js";
import { find } from "./dom.js";
import { wholeFrames } from "./frames.js";

const bytes = Uint8Array.from(atob(find("#run").textContent ?? ""), (byte) => byte.charCodeAt(0));
const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
const { outline, step, level, frames } = await new Response(stream).json();
const byKind = { wide: wholeFrames(frames.wide), narrow: wholeFrames(frames.narrow) };

/** @type {Source} */
const source = {
  frames: async (request) => {
    const all = byKind[request.layout.kind];
    return [/** @type {Frame} */ (all[request.step - outline.first] ?? all[0])];
  },
};

const player = makeBoard(reportError);
player.level = level;
player.load(source, outline, step);
