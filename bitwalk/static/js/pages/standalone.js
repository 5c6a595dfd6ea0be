/** An exported HTML file: the board, with its steps read from the page itself. */

/** @import {Frame, Source} from "../base/types.js" */

import { find } from "../base/dom.js";
import { makeBoard } from "../player/board.js";
import { wholeFrames } from "../player/frames.js";
import { nearestScreen } from "../player/screens.js";

const bytes = Uint8Array.from(atob(find("#run").textContent ?? ""), (byte) => byte.charCodeAt(0));
const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
const { outline, step, level, screens, frames, paces } = await new Response(stream).json();

/** By screen, once it is needed. @type {Record<string, Frame[]>} */
const whole = {};

/** @type {Source} */
const source = {
  frames: async (request) => {
    const screen = nearestScreen(screens, request.layout);
    whole[screen] ??= wholeFrames(frames[screen]);
    const index = request.step - outline.first;
    const idea = whole[screen].find((f) => f.step === request.step && f.level === request.level);
    return [{ ...(idea ?? whole[screen][index]), ...paces[request.level][index] }];
  },
};

const { player, view } = makeBoard({ panels: [], lecture: false });
view.offer([]);
player.level = level;
player.load(source, outline, step);
