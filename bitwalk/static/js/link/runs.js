/** Which run the page is on: what was typed, and the last of it that the server accepted. */

/** @import {Fault, Outline, Run} from "../base/types.js" */
/** @import {Link} from "./connection.js" */
/** @import {Player} from "../player/player.js" */

import { button, make, withCommas } from "../base/dom.js";
import { SITE } from "../base/place.js";
import { RemoteRun } from "./connection.js";
import { onRefusal } from "./refusal.js";
import { notify } from "./status.js";

/** Milliseconds to wait for the server, before the steps that came with the page are shown. */
const BRISK = SITE ? 0 : 100;
/** Milliseconds to wait for it before saying so. */
const SLOW = 600;

const RETRACING = "The run is no longer in memory: tracing it again…";

export class Runs {
  /** The run whose picture is on the board. @type {RemoteRun | null} */
  shown = null;
  /** The only steps that may be shown. @type {[number, number]} */
  range = [0, Number.POSITIVE_INFINITY];
  /** The latest that was asked for. @type {RemoteRun | null} */
  #asked = null;

  /**
   * @param {Link} connection
   * @param {Player} player
   * @param {(fault: Fault | null) => void} onVerdict Told whether the latest run was refused.
   */
  constructor(connection, player, onVerdict) {
    this.connection = connection;
    this.player = player;
    this.onVerdict = onVerdict;
    // A server that is short of memory may refuse a step of a run that it had accepted.
    const again = button("Try again", () => {
      notify("refused");
      player.goTo(player.step);
    });
    player.onError = onRefusal(({ error }) => notify("refused", error, again));
    player.addEventListener("frame", () => notify("refused"));
  }

  /**
   * Put a run on the board. If it is refused, the picture that is there stays.
   * @param {Run} run
   * @param {number} step
   * @param {ReturnType<typeof import("./opening.js").openingOf>} [opening] Its first steps.
   */
  async open(run, step, opening = null) {
    if (this.#asked !== this.shown) this.#asked?.close();
    const { player } = this;
    const remote = new RemoteRun(this.connection, run, (busy) =>
      notify("retracing", ...(busy ? [RETRACING] : [])),
    );
    this.#asked = remote;
    let isAhead = false;
    const slow = setTimeout(
      () => {
        if (remote !== this.#asked) return;
        isAhead = Boolean(opening);
        document.body.toggleAttribute("data-ahead", isAhead);
        if (opening) player.load(opening.source, this.#bounded(opening.outline), step);
        else
          notify(
            "tracing",
            this.connection.notice,
            button("Cancel", () => this.#cancel(remote)),
          );
      },
      opening ? BRISK : SLOW,
    );
    await this.#reporting(remote, async () => {
      const outline = await remote.open().finally(() => clearTimeout(slow));
      const glides = Boolean(run.experiment && this.shown?.run.experiment);
      this.shown?.close();
      this.shown = remote;
      this.onVerdict(outline.fault ?? null);
      player.load(remote, this.#bounded(outline), isAhead ? player.step : step, glides);
      const arrived = () => document.body.removeAttribute("data-ahead");
      player.addEventListener("frame", arrived, { once: true });
      notify("tracing");
      if (!outline.complete) await this.#traceOn(remote, step);
    });
  }

  /** @param {RemoteRun} remote */
  #cancel(remote) {
    remote.close();
    notify("tracing");
    this.onVerdict({ error: "Reading this was cancelled." });
  }

  /** Let go of the run, because someone else is about to put frames on the board. */
  close() {
    this.#asked?.close();
    this.shown?.close();
    this.#asked = this.shown = null;
    notify("tracing");
  }

  /**
   * A long run's first steps play while the rest is traced, until the user says stop.
   * @param {RemoteRun} remote
   * @param {number} step Where to go once it exists, unless the user has moved on by then.
   */
  async #traceOn(remote, step) {
    const { player } = this;
    const waiting = player.step;
    let stopped = false;
    // It changes too often to be read out.
    const progress = make("span", { "aria-live": "off" });
    const stop = button("Stop", () => {
      stopped = true;
    });
    let { outline } = player;
    while (!outline.complete && !stopped) {
      const share = outline.share ? `, ${Math.floor(100 * outline.share)}% of the text` : "";
      progress.textContent = `Tracing: ${withCommas(outline.last)} steps so far${share}.`;
      notify("tracing", progress, stop);
      outline = await remote.traceOn();
      player.setOutline(this.#bounded(outline));
    }
    player.load(remote, this.#bounded(outline), player.step === waiting ? step : player.step);
    if (outline.complete) {
      this.onVerdict(outline.fault ?? null);
      notify("tracing");
      return;
    }
    const goOn = button("Go on", () =>
      this.#reporting(remote, () => this.#traceOn(remote, player.step)),
    );
    notify("tracing", `Stopped after ${withCommas(outline.last)} steps.`, goOn);
  }

  /**
   * @param {RemoteRun} remote
   * @param {() => Promise<void>} work
   */
  #reporting(remote, work) {
    return work().catch(
      onRefusal((fault) => {
        if (remote !== this.#asked) return;
        notify("tracing");
        this.onVerdict(fault);
      }),
    );
  }

  /** @param {Outline} outline */
  #bounded(outline) {
    const last = Math.min(outline.last, this.range[1]);
    return { ...outline, first: Math.min(this.range[0], last), last };
  }
}
