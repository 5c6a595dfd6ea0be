/** The address bar, which always holds the state. */

/** @import {Choice, Level, Options, Run, Setup} from "../base/types.js" */
/** @typedef {{run: Run, step: number, level: Level, choice?: Choice}} State */

import { pageAt } from "../base/place.js";

/** Servers cap the length of a request line, so anything longer goes in the fragment. */
const MOST_QUERY = 2000;
export const MOST_FRAGMENT = 200_000;
/** Browsers refuse a page that changes its address more often than about this. */
const PAUSE = 350;
/** Milliseconds within which a browser has painted its next frame. */
const PAINTED = 20;

export function readParameters() {
  const fragment = location.hash.includes("=") ? location.hash.slice(1) : "";
  return new URLSearchParams(`${location.search}&${fragment}`);
}

/**
 * @param {Setup} setup
 * @returns {Required<State>}
 */
export function readAddress(setup) {
  const parameters = readParameters();
  const isOption = (/** @type {string} */ name) =>
    !setup.notOptions.includes(name) && !name.startsWith("utm_");
  const options = Object.fromEntries([...parameters].filter(([name]) => isOption(name)));
  const mode = parameters.get("mode") ?? "encode";
  const file = parameters.get("file");
  // Text, a table or a preset may not fit the example. None of them has a default.
  const isParticular = Object.keys(options).some((name) => !setup.defaults[name]);
  const given = parameters.has("input") || file || isParticular;
  const example = setup.examples.find((each) => (each.mode === "decode") === (mode === "decode"));
  const start =
    given || !example
      ? { input: parameters.get("input") ?? "", options }
      : { input: example.input, options: { ...tidy(example.options, setup), ...options } };
  const experiment = parameters.get("experiment");
  const step = parameters.get("step") ?? "";
  const level = parameters.get("detail");
  return {
    run: {
      algorithm: setup.algorithm,
      mode,
      input: start.input,
      options: tidy(start.options, setup),
      ...(file ? { file, filename: parameters.get("filename") ?? "" } : {}),
      ...(experiment ? { experiment } : {}),
    },
    step: step === "last" ? Number.POSITIVE_INFINITY : Math.max(Number.parseInt(step, 10) || 0, 0),
    level: level === "overview" || level === "comparisons" ? level : "lines",
    choice: {
      panels: parameters.get("panels")?.split(",").filter(Boolean) ?? [],
      lecture: parameters.get("view") === "lecture",
      python: parameters.get("tab") === "python",
    },
  };
}

/**
 * Options as the address has them: text, with a preset spelled out and the defaults left out.
 * @param {Record<string, unknown>} options
 * @param {Setup} setup
 * @returns {Options}
 */
export function tidy(options, { presets, defaults }) {
  const { preset, ...own } = options;
  const name = String(preset).toLowerCase();
  const all = Object.hasOwn(presets, name) ? { ...presets[name], ...own } : options;
  const texts = Object.entries(all).map(
    ([option, value]) => /** @type {const} */ ([option, String(value)]),
  );
  return Object.fromEntries(
    texts.filter(([option, value]) => value !== "" && value !== defaults[option]),
  );
}

/**
 * @param {Options} one
 * @param {Options} other
 */
export function sameOptions(one, other) {
  const names = Object.keys({ ...one, ...other });
  return names.every((name) => one[name] === other[name]);
}

/** @param {State} state */
export function addressOf({ run, step, level, choice }) {
  const detail = level === "lines" ? {} : { detail: level };
  const source = run.file ? { file: run.file, filename: run.filename ?? "" } : { input: run.input };
  const shown = {
    ...(choice?.panels.length ? { panels: choice.panels.join() } : {}),
    ...(choice?.lecture ? { view: "lecture" } : {}),
    ...(choice?.python ? { tab: "python" } : {}),
  };
  const all = {
    ...source,
    mode: run.mode,
    step: String(step),
    ...run.options,
    ...(run.experiment ? { experiment: run.experiment } : {}),
    ...detail,
    ...shown,
  };
  return pageAt(run.algorithm) + parametersOf(all);
}

/** The query, and the fragment if one is needed. @param {object} all */
export function parametersOf(all) {
  const [query, fragment] = [new URLSearchParams(), new URLSearchParams()];
  for (const [name, value] of Object.entries(all)) {
    // Browsers refuse an address much longer than this, so a pasted book can't be linked to.
    if (value.length > MOST_FRAGMENT) continue;
    const length = `${query}&${new URLSearchParams({ [name]: value })}`.length;
    (length > MOST_QUERY && value.length > 16 ? fragment : query).set(name, value);
  }
  return `?${query}#${fragment}`
    .replace(/#$/, "")
    .replace(/[?&]panels=[^&#]*/, (list) => list.replaceAll("%2C", ","));
}

let written = 0;
let burst = 0;
let timer = 0;
/** The write that the timer is for. */
let due = /** @type {(() => void) | null} */ (null);

// Once the browser has gone back, a late write would land on the wrong entry.
addEventListener("popstate", () => {
  clearTimeout(timer);
  due = null;
});

/**
 * @param {State} state
 * @param {"now" | "anew" | "soon"} when With "anew", the browser's Back button returns to the state
 *   before. Writing takes a few milliseconds, so with "soon" the picture is painted first.
 */
export function writeAddress(state, when) {
  const anew = when === "anew";
  const write = () => {
    written = performance.now();
    due = null;
    history[anew ? "pushState" : "replaceState"](null, "", addressOf(state));
  };
  clearTimeout(timer);
  if (anew) due?.();
  // A few changes in a row go at once. Holding a key down, or playing fast, is slowed to the pause.
  burst = Math.max(burst - (performance.now() - written) / PAUSE, 0);
  const isUrgent = anew || location.search.includes("room=");
  const mayWrite = isUrgent || (burst < 20 && state.run.input.length < MOST_QUERY);
  if (mayWrite) burst += 1;
  if (isUrgent || (mayWrite && when === "now")) {
    write();
  } else {
    due = write;
    const paused = mayWrite ? 0 : written + PAUSE - performance.now();
    timer = setTimeout(write, Math.max(paused, PAINTED));
  }
}
