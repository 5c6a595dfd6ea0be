/**
 * The order of a step's motions. First what was there travels, and what has an origin flies from
 * it. Only then does the rest appear, so an effect follows its cause.
 */

/** @import {Bounds, Traveller} from "./lanes.js" */
/** @import {Frame, Mark, Panel, Point} from "../base/types.js" */
/** @typedef {{element: SVGElement, mark: Mark, panel: Panel}} Drawn */
/** @typedef {Drawn & {old: Mark, from: Panel, offset: Point, hop: number}} Move */

import { moveAsOne } from "./glide.js";
import { assignLanes } from "./lanes.js";
import { fadeIn, fly, hopping, position, reshape } from "./motion.js";

/** Of the usual duration: for going round something, and for all the turns of a row of flights. */
const [ROUND, TURNS] = [1.8, 1.2];
const ACTIVE = /\b(cursor|match|new|alert)\b/;

/**
 * @param {Frame} before
 * @param {Frame} after
 * @param {Drawn[]} drawn The marks of `after`.
 * @param {number} duration
 */
export function choreograph(before, after, drawn, duration) {
  const earlier = lookUp(before, after);
  const forwards = after.step > before.step;
  /** @type {Move[]} */
  const moves = [];
  /** @type {Drawn[]} */
  const newcomers = [];
  for (const each of drawn) {
    const was = earlier(each);
    if (!was) newcomers.push(each);
    else if (each.mark.with || was.mark !== each.mark || !isSamePlace(was.panel, each.panel)) {
      const [from, to] = [corner(was.mark, was.panel), corner(each.mark, each.panel)];
      // When a whole picture changes its size, its parts must stay together.
      const hop = isRefitted(was.panel, each.panel) ? 0 : (each.mark.hop ?? 0);
      const offset = /** @type {Point} */ ([from[0] - to[0], from[1] - to[1]]);
      moves.push({ ...each, old: was.mark, from: was.panel, offset, hop });
    }
  }
  const whole = after.panels.filter((panel) => {
    const own = moves.filter((move) => move.panel === panel);
    return own.every(({ from }) => isRefitted(from, panel)) && moveAsOne(own, duration);
  });
  const apart = moves.filter(({ panel }) => !whole.includes(panel));
  const travelled = Math.max(travel(apart, duration), whole.length ? duration : 0);
  const flies = (/** @type {Drawn} */ { mark }) => forwards && mark.from;
  const landed = launch(newcomers.filter(flies), duration);
  const appearing = newcomers.filter((each) => !flies(each));
  appear(appearing, (mark) => {
    // What lies in the way of a flight is its track, and is there from the start.
    const isTrack = mark.tag === "path" || /\bband\b/.test(String(mark.set.class));
    const delay = Math.max(travelled, isTrack ? 0 : landed) * 0.9;
    return { delay, duration: duration * (delay ? 0.5 : 0.8) };
  });
}

/**
 * A picture that is all new appears as one, since hundreds of animations are slow to start.
 * @param {Drawn[]} newcomers
 * @param {(mark: Mark) => KeyframeAnimationOptions} timing
 */
function appear(newcomers, timing) {
  for (const panel of new Set(newcomers.map((each) => each.panel))) {
    const own = newcomers.filter((each) => each.panel === panel);
    const last = own.at(-1);
    if (own.length === panel.marks.length && last?.element.ownerSVGElement) {
      fadeIn(last.element.ownerSVGElement, timing(last.mark));
    } else {
      for (const { element, mark } of own) fadeIn(element, timing(mark));
    }
  }
}

/**
 * Finds what a mark was before: in its own panel, or in one that it has left.
 * @param {Frame} before
 * @param {Frame} after
 */
function lookUp(before, after) {
  /** @type {(panel: Panel, mark: Mark) => boolean} */
  const stays = ({ name }, { key }) =>
    after.panels.some((panel) => panel.name === name && panel.marks.some((m) => m.key === key));
  const all = before.panels.map((panel) => panel.marks.map((mark) => ({ mark, panel })));
  const byKey = (/** @type {{mark: Mark, panel: Panel}[]} */ marks) =>
    new Map(marks.map((each) => [each.mark.key, each]));
  const byPanel = new Map(all.map((marks) => [marks[0]?.panel.name, byKey(marks)]));
  const loose = byKey(
    all.flat().filter(({ mark, panel }) => mark.hop && mark.tag !== "path" && !stays(panel, mark)),
  );
  return (/** @type {Drawn} */ { mark, panel }) => {
    const found = byPanel.get(panel.name)?.get(mark.key) ?? loose.get(mark.key);
    return found?.mark.tag === mark.tag ? found : undefined;
  };
}

/** @type {(before: Panel, after: Panel) => boolean} */
const isSamePlace = ({ inner }, after) => inner.every((number, n) => number === after.inner[n]);

/** @type {(before: Panel, after: Panel) => boolean} */
const isRefitted = (before, after) => before.name === after.name && !isSamePlace(before, after);

/**
 * Where on the stage the point is that a mark's attributes place.
 * @param {Mark} mark
 * @param {Panel} panel
 * @returns {Point}
 */
function corner(mark, { inner }) {
  const [x, y] = mark.tag === "path" ? position(mark) : [Number(mark.set.x), Number(mark.set.y)];
  return [x + inner[0], y + inner[1]];
}

/**
 * @param {Move[]} moves
 * @param {number} usual
 * @returns {number} When they have all arrived.
 */
function travel(moves, usual) {
  const lanes = lanesOf(moves);
  const round = [...lanes.values()].some(Boolean);
  const far = moves.filter(({ offset }) => Math.hypot(...offset) > 4);
  const duration = usual * (round ? ROUND : far.some(({ hop }) => hop) ? 1.3 : 1);
  // Along a row, one goes underneath only if another is coming over the top, or there is no room.
  const met = far.some(({ hop, offset: [dx, dy] }) => hop && !dy && dx < 0);
  for (const move of moves) {
    const { element, mark, old, offset } = move;
    const lane = lanes.get(move) ?? 0;
    const [dx, dy] = offset;
    const hasHeadroom = move.panel.inner[1] >= move.hop;
    const hop = dy || met || !hasHeadroom ? move.hop : -move.hop;
    // Out to the lane, along it and back. Those that are passed close up in the meantime.
    /** @type {Point[]} */
    const legs = [offset, [dx, lane], [dx / 2, lane], [0, lane]];
    const way = round && mark.with ? legs : hop ? hopping(offset, hop) : [offset];
    fly(element, way, { duration, ...(way.length > 1 ? { easing: "ease-in-out" } : {}) });
    reshape(element, old, mark, { duration });
  }
  for (const { element } of far.filter(({ hop }) => hop)) element.parentNode?.append(element);
  raise(far, duration);
  return far.length ? duration : 0;
}

/**
 * The lane of each mark that rides with a carrier. Two trees that have just been given one root
 * are still two travellers.
 * @param {Move[]} moves
 */
function lanesOf(moves) {
  /** @type {Map<Move, number>} */
  const lanes = new Map();
  for (const panel of new Set(moves.filter(({ mark }) => mark.with).map((move) => move.panel))) {
    /** @type {Map<string, Traveller & {moves: Move[]}>} */
    const travellers = new Map();
    for (const move of moves.filter((each) => each.panel === panel && each.mark.with)) {
      const { mark, old, offset } = move;
      const name = `${mark.with} ${old.with}`;
      const one = travellers.get(name) ?? {
        before: nothing(),
        after: nothing(),
        lit: false,
        lane: 0,
        moves: [],
      };
      travellers.set(name, one);
      one.moves.push(move);
      if (mark.tag !== "rect") continue;
      one.lit ||= ACTIVE.test(String(mark.set.class));
      widen(one.after, mark, [0, 0]);
      widen(one.before, mark, offset);
    }
    assignLanes([...travellers.values()], panel.inner[3]);
    for (const { moves: own, lane } of travellers.values())
      for (const move of own) lanes.set(move, lane);
  }
  return lanes;
}

/** @returns {Bounds} */
function nothing() {
  return { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
}

/**
 * @param {Bounds} bounds
 * @param {Mark} box
 * @param {Point} offset
 */
function widen(bounds, { set }, [dx, dy]) {
  const [x, y] = [Number(set.x) + dx, Number(set.y) + dy];
  bounds.left = Math.min(bounds.left, x);
  bounds.right = Math.max(bounds.right, x + Number(set.width));
  bounds.top = Math.min(bounds.top, y);
  bounds.bottom = Math.max(bounds.bottom, y + Number(set.height));
}

/**
 * @param {Drawn[]} flights
 * @param {number} usual
 * @returns {number} When the last has landed.
 */
function launch(flights, usual) {
  const turns = Math.max(0, ...flights.map(({ mark }) => mark.turn ?? 0));
  const [duration, pause] = [usual * 1.25, (usual * TURNS) / Math.max(turns, 3)];
  for (const { element, mark } of flights) {
    const delay = (mark.turn ?? 0) * pause;
    fly(element, mark.from ?? [], { duration, delay });
    if (delay) fadeIn(element, { delay, duration: 1 });
  }
  raise(flights, duration + turns * pause);
  return flights.length ? duration + turns * pause : 0;
}

/**
 * Keep the pictures that these are in over the others, while they are on their way.
 * @param {Drawn[]} travellers
 * @param {number} duration
 */
function raise(travellers, duration) {
  for (const picture of new Set(travellers.map(({ element }) => element.ownerSVGElement))) {
    picture?.animate({ zIndex: [2, 2] }, duration);
  }
}
