/**
 * The timeline: a scrubber over the run's phases, with its notable steps marked above. Phases and
 * markers are shortcuts for a pointer. The Go to menu has them as full-sized buttons.
 */

/** @import {Landmark} from "./types.js" */
/** @import {Player} from "./player.js" */

import { find, make, withCommas } from "./dom.js";

/** @param {Player} player */
export function connectTimeline(player) {
  /** @type {HTMLInputElement} */
  const scrubber = find("#scrubber");
  const first = () => player.outline.first ?? 0;
  const share = (/** @type {number} */ steps) =>
    `${(100 * steps) / (player.outline.last - first() || 1)}%`;

  /** @type {(text: string, landmark: Landmark) => HTMLElement} */
  const link = (text, { step, name }) => {
    const element = make("span", { title: `${name}, step ${step}` }, text);
    element.addEventListener("click", () => player.goTo(step));
    element.style.setProperty("--at", share(step - first()));
    return element;
  };

  const showStep = () => {
    const { last, complete } = player.outline;
    const step = player.frame?.step ?? 0;
    scrubber.value = String(player.step);
    scrubber.setAttribute("aria-valuetext", `Step ${step} of ${last}`);
    find("#phases").style.setProperty("--done", share(step - first()));
    const counter = find("#counter");
    const total = `${withCommas(last)}${complete ? "" : "…"}`;
    counter.textContent = `${withCommas(step)} / ${total}`;
    counter.style.minWidth = `${2 * total.length + 3}ch`;
  };

  player.addEventListener("frame", showStep);
  player.addEventListener("outline", () => {
    const { last } = player.outline;
    const within = (/** @type {Landmark} */ { step }) => step >= first() && step <= last;
    const [phases, markers] = [
      player.outline.phases?.filter(within) ?? [],
      player.outline.markers?.filter(within) ?? [],
    ];
    scrubber.min = String(first());
    scrubber.max = String(last);
    const stretches = phases.map((phase, index) => {
      const element = link(phase.name.replaceAll(" ", "\u00a0"), phase);
      element.style.setProperty("--share", share((phases[index + 1]?.step ?? last) - phase.step));
      return element;
    });
    find("#phases").replaceChildren(...stretches);
    find("#markers").replaceChildren(...markers.map((marker) => link("◆", marker)));
    showStep();
  });
  scrubber.addEventListener("input", () => player.goTo(scrubber.valueAsNumber));
}
