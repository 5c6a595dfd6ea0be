/** Which run the page is on: what was typed, and the last of it that the server accepted. */

/** @import {Fault, Run} from "./types.js" */
/** @import {Connection} from "./connection.js" */
/** @import {Player} from "./player.js" */

import { ignoreClosed, Refusal, RemoteRun } from "./connection.js";

export class Runs {
  /** The run whose picture is on the board. @type {RemoteRun | null} */
  shown = null;
  /** The latest that was asked for. @type {RemoteRun | null} */
  #asked = null;

  /**
   * @param {Connection} connection
   * @param {Player} player
   * @param {(fault: Fault | null) => void} onVerdict Told whether the latest run was refused.
   */
  constructor(connection, player, onVerdict) {
    this.connection = connection;
    this.player = player;
    this.onVerdict = onVerdict;
  }

  /**
   * Put a run on the board. If it is refused, the picture that is there stays.
   * @param {Run} run
   * @param {number} step
   */
  async open(run, step) {
    if (this.#asked !== this.shown) this.#asked?.close();
    const remote = new RemoteRun(this.connection, run);
    this.#asked = remote;
    try {
      let outline = await remote.open();
      this.shown?.close();
      this.shown = remote;
      this.onVerdict(null);
      // A long run's first steps play while the rest is traced.
      const waiting = Math.min(step, outline.last);
      this.player.load(remote, outline, step);
      if (outline.complete) return;
      while (!outline.complete) {
        outline = await remote.traceOn();
        this.player.setOutline(outline);
      }
      this.player.load(remote, outline, this.player.step === waiting ? step : this.player.step);
    } catch (error) {
      if (!(error instanceof Refusal)) ignoreClosed(error);
      else if (remote === this.#asked) this.onVerdict(error.fault);
    }
  }
}
