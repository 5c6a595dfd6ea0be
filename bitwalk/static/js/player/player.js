/**
 * The player owns the current step. It knows no algorithm and draws nothing: it says "frame" when
 * there is a new one to show, "outline" or "layout" when one of those changes, and "play" when
 * playing starts or stops.
 */

/** @import {Frame, Layout, Level, Outline, Places, Source} from "../base/types.js" */

import { FAR, FrameBuffer, NEAR } from "./buffer.js";

/** Milliseconds that a step stays on screen at normal speed. */
const DWELL = 1400;

/** Milliseconds at a step before far ones are fetched. Typing and scrubbing move on sooner. */
const LINGER = 700;

export class Player extends EventTarget {
  /** @type {Frame | null} */
  frame = null;
  /** Whether the frame followed from the one before by a single move, which is worth animating. */
  stepped = false;
  /** @type {Outline} */
  outline = { complete: false, last: 0, notes: [] };
  /** @type {Level} */
  level = "lines";
  /** @type {Places} */
  places = {};
  speed = 1;
  playing = false;
  /** Told when a source fails. @type {(error: unknown) => void} */
  onError = (error) => reportError(error);

  /** @type {FrameBuffer | null} */
  #buffer = null;
  /** The step that is being waited for, and the moves asked for meanwhile. */
  #wanted =
    /** @type {{step: number, stepped: boolean, moves: number, settles: boolean} | null} */ (null);
  #fetching = /** @type {FrameBuffer | null} */ (null);
  #scroller = /** @type {Source | null} */ (null);
  #timer = 0;
  #lingering = 0;

  /** @param {Layout} layout */
  constructor(layout) {
    super();
    this.layout = layout;
  }

  /** The step on screen, or about to be. */
  get step() {
    return this.#wanted?.step ?? this.frame?.step ?? 0;
  }

  /**
   * Where Next or Back goes, within the steps that may be shown.
   * @param {number} direction
   */
  neighbour(direction) {
    const { first = 0, last, complete } = this.outline;
    const from = this.frame?.step ?? 0;
    // While a run is being traced, a frame may have been made before the next one existed.
    const step =
      this.frame?.neighbours[direction > 0 ? 1 : 0] ?? (complete ? from : from + direction);
    const bounded = Math.min(Math.max(step, first), last);
    return bounded === from ? null : bounded;
  }

  /** Whether someone else is choosing the frames. */
  get guided() {
    return !this.#buffer;
  }

  get dwell() {
    return DWELL / this.speed;
  }

  /**
   * @param {Source} source
   * @param {Outline} outline
   * @param {number} step
   * @param {boolean} [stepped] Whether its picture follows from the one on the board.
   */
  load(source, outline, step, stepped = false) {
    this.#buffer = new FrameBuffer(source, this.layout, this.level);
    this.setOutline(outline);
    this.goTo(step, stepped);
  }

  /** Once the step that is being waited for is on the board. */
  async arrived() {
    if (!this.#wanted) return;
    await new Promise((resolve) => this.addEventListener("frame", resolve, { once: true }));
  }

  /**
   * Show a frame that someone else has chosen, such as a lecturer. Until the next `load`, the
   * player has no steps of its own, and says "stray" when it is asked for one.
   * @param {Frame} frame
   * @param {boolean} stepped
   * @param {Source | null} [scroller] Gives the same frame with its panels scrolled.
   */
  present(frame, stepped, scroller = null) {
    this.#buffer = this.#wanted = null;
    this.#scroller = scroller;
    this.places = {};
    if (this.playing) this.setPlaying(false);
    this.#show(frame, stepped);
  }

  /** @param {Outline} outline */
  setOutline(outline) {
    this.outline = outline;
    this.dispatchEvent(new Event("outline"));
  }

  /** @param {Layout} layout */
  setLayout(layout) {
    this.layout = layout;
    if (this.#buffer) this.load(this.#buffer.source, this.outline, this.step);
    this.dispatchEvent(new Event("layout"));
  }

  /**
   * @param {Level} level
   * @param {number} step
   */
  setLevel(level, step = this.step) {
    this.level = level;
    if (this.#buffer) this.#buffer = new FrameBuffer(this.#buffer.source, this.layout, level);
    this.settleAt(step);
  }

  /** Go to the press that a step is part of. @param {number} step */
  settleAt(step) {
    this.goTo(step, false, true);
  }

  /** @param {number} step A step past the end means the last. */
  goTo(step, stepped = false, settles = false) {
    const buffer = this.#buffer;
    const { first = 0, last } = this.outline;
    if (!buffer) {
      this.dispatchEvent(new CustomEvent("stray", { detail: step }));
      return;
    }
    this.#wanted = { step: Math.max(Math.min(step, last), first), stepped, moves: 0, settles };
    const frame = buffer.get(this.#wanted.step);
    if (frame) this.#arrive(frame);
    else this.#fetchWanted(buffer).catch(this.onError);
  }

  /** @param {number} direction 1 for Next, -1 for Back. */
  move(direction) {
    const wanted = this.#wanted;
    if (wanted?.stepped && (wanted.step - (this.frame?.step ?? 0)) * direction < 0) {
      // The step ahead hasn't come, perhaps for want of a connection: turn back from this one.
      this.#wanted = null;
    } else if (wanted) {
      wanted.moves += direction;
      return;
    }
    const step = this.neighbour(direction);
    if (step !== null) this.goTo(step, true);
  }

  /** Forget the moves that are waiting, so that a returning connection doesn't race through them. */
  dropMoves() {
    if (this.#wanted) this.#wanted.moves = 0;
  }

  /**
   * Look elsewhere in a panel, until the next step. With no place, follow the action again.
   * @param {string} panel
   * @param {number[]} place
   */
  async scroll(panel, place) {
    const { [panel]: _, ...others } = this.places;
    const places = place.length ? { ...others, [panel]: place } : others;
    this.places = places;
    const { step, level } = this.frame ?? this;
    const request = { step, level, count: 1, direction: 1, layout: { ...this.layout, places } };
    const frames = await (this.#buffer?.source ?? this.#scroller)
      ?.frames(request)
      .catch(this.onError);
    if (frames?.[0] && this.places === places) this.#show(frames[0], true);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.playing = playing;
    clearTimeout(this.#timer);
    this.dispatchEvent(new Event("play"));
    if (playing && this.step === this.outline.last) this.goTo(0);
    else if (playing) this.move(1);
  }

  /** One request at a time, always for the latest step wanted, so that scrubbing can't pile up. */
  async #fetchWanted(/** @type {FrameBuffer} */ buffer) {
    if (this.#fetching === buffer) return;
    this.#fetching = buffer;
    try {
      while (this.#wanted && this.#buffer === buffer) {
        const wanted = this.#wanted;
        const frame = buffer.get(wanted.step) ?? (await buffer.fetch(wanted.step));
        if (this.#buffer !== buffer) return;
        if (this.#wanted === wanted) this.#arrive(frame);
        else if (this.#wanted) this.#show(frame, false);
      }
    } finally {
      if (this.#fetching === buffer) this.#fetching = null;
    }
  }

  /** @param {Frame} frame */
  #arrive(frame) {
    const { stepped = false, moves = 0, settles = false } = this.#wanted ?? {};
    const [, next] = frame.neighbours;
    if (settles && frame.between && next !== null && next <= this.outline.last) {
      this.goTo(next);
      return;
    }
    this.#wanted = null;
    this.places = {};
    this.#show(frame, stepped);
    for (let left = Math.abs(moves); left > 0; left--) this.move(Math.sign(moves));
    clearTimeout(this.#timer);
    if (this.playing && frame.step === this.outline.last) this.setPlaying(false);
    else if (this.playing) this.#timer = setTimeout(() => this.move(1), this.dwell);
    this.#fill(NEAR);
    clearTimeout(this.#lingering);
    this.#lingering = setTimeout(() => this.#fill(FAR), LINGER);
  }

  /** @param {number[]} reaches */
  #fill(reaches) {
    const buffer = this.#buffer;
    buffer?.fill(() => (this.#buffer === buffer ? this : null), reaches).catch(this.onError);
  }

  /**
   * @param {Frame} frame
   * @param {boolean} stepped
   */
  #show(frame, stepped) {
    this.frame = frame;
    this.stepped = stepped;
    this.dispatchEvent(new Event("frame"));
  }
}
