/** The form: the input, the mode, the examples and the conventions. It shows a run and edits it. */

/** @import {Example, Options, Run, Setup} from "../base/types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

import { find, make, setAttribute } from "../base/dom.js";
import { closeMenu } from "../base/menus.js";
import { focusControls } from "../player/focus.js";
import { sameOptions, tidy } from "./address.js";
import { showFile } from "./files.js";

/**
 * @typedef {object} Edits What the user can ask for.
 * @property {(input: string) => void} type
 * @property {(options: Options) => void} setOptions
 * @property {(changes: Options) => void} changeOptions
 * @property {(mode: string) => void} setMode
 * @property {(example: Example) => void} choose
 */

export class Form {
  /** @type {HTMLTextAreaElement} */
  #input = find("#input");
  /** @type {HTMLSelectElement} */
  #preset = find("#preset");
  #fields = /** @type {Field[]} */ ([...document.querySelectorAll("#conventions [name]")]);
  #modes = /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll("#modes button")]);
  #links = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-example]")]);
  /** @type {Example | undefined} */
  example;

  /**
   * @param {Setup} setup
   * @param {Edits} edits
   */
  constructor(setup, edits) {
    this.setup = setup;
    this.#input.addEventListener("input", () => edits.type(this.#input.value));
    this.#input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      focusControls();
    });
    for (const field of this.#fields) {
      field.addEventListener("input", () => edits.changeOptions({ [field.name]: textOf(field) }));
    }
    for (const mode of this.#modes) mode.addEventListener("click", () => edits.setMode(mode.value));
    this.#preset.addEventListener("change", () =>
      edits.setOptions(setup.presets[this.#preset.value] ?? {}),
    );
    find("#conventions").addEventListener("submit", (event) => event.preventDefault());
    for (const link of this.#links) {
      link.addEventListener("click", (event) => {
        const example = setup.examples.find(({ id }) => id === link.dataset.example);
        if (!example || event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        closeMenu();
        edits.choose(example);
      });
    }
  }

  /** The option that a spreadsheet is for, if this mode has one. */
  get tableOption() {
    return this.#fields.find((field) => field.closest(".field.table:not([hidden])"))?.name;
  }

  /** @param {Run} run */
  show(run) {
    const { defaults, presets, examples } = this.setup;
    if (this.#input.value !== run.input) this.#input.value = run.input;
    showFile(run);
    for (const mode of this.#modes) {
      mode.setAttribute("aria-pressed", String(mode.value === run.mode));
    }
    const direction = run.mode === "decode" ? "decode" : "encode";
    for (const field of this.#fields) {
      const row = /** @type {HTMLElement} */ (field.closest(".field"));
      row.hidden =
        !["", direction].includes(row.dataset.only ?? "") && !(field.name in run.options);
      if (field.name in run.options) field.closest("details")?.setAttribute("open", "");
      // A number that is being typed may pass through empty, and must not snap back to its default.
      if (field !== document.activeElement)
        setValue(field, run.options[field.name] ?? defaults[field.name] ?? "");
    }
    const count = Object.keys(run.options).length;
    find("#changed").hidden = count === 0;
    find("#changed").replaceChildren(String(count), make("span", { class: "unseen" }, " changed"));
    const same = (/** @type {Options} */ options) =>
      sameOptions(tidy(options, this.setup), run.options);
    this.#preset.value = count
      ? (Object.entries(presets).find(([, each]) => same(each))?.[0] ?? "own")
      : "";
    this.example = examples.find(
      (each) =>
        !run.file && each.input === run.input && each.mode === direction && same(each.options),
    );
    for (const link of this.#links) {
      setAttribute(link, "aria-current", link.dataset.example === this.example?.id ? "true" : null);
    }
  }

  /**
   * How the input was read, or else the conventions that the user set, under the input's own text.
   * @param {Run} run
   * @param {string[]} notes
   */
  hint(run, notes) {
    const chosen = this.example ? [] : Object.entries(run.options);
    const settings = chosen.map(([name, value]) => `${name}=${value}`);
    const tail = [...(notes.length && settings.length ? [""] : []), ...settings].join(" · ");
    const hint = find("#hint");
    hint.replaceChildren(
      notes
        .map((note) => note.replace(/\.$/, ""))
        .join(" · ")
        .slice(0, 200),
      ...(tail ? [make("span", { class: "settings" }, tail.slice(0, 200))] : []),
    );
    this.#input.title = hint.textContent ?? "";
    find(".entry").classList.toggle("noted", notes.length > 0);
    find(".entry").classList.toggle("set", tail !== "");
    // The menu covers the input on a phone, so a table's note is also said under the table.
    const table = this.#fields.find((f) => f.name in run.options && f.closest(".field.table"));
    const understood = find("#understood");
    understood.textContent = table ? (notes[0] ?? "") : "";
    table?.after(understood);
  }

  /**
   * At step 0 there is no table yet, so its place says what to watch for, or how a file was read.
   * @param {boolean} shown
   * @param {string[]} notes
   */
  introduce(shown, notes) {
    const { watch, misprint, credit } = this.example ?? {};
    const [large, small] = watch ? [[watch], [misprint, credit && `From ${credit}.`]] : [notes, []];
    const element = find("#introduction");
    element.hidden = !shown || large.length === 0;
    find("#table table").hidden = !element.hidden;
    if (element.hidden) return;
    find("#table-title").textContent = watch ? "What to watch for" : "About this input";
    element.replaceChildren(
      ...large.map((text) => make("p", {}, text)),
      ...small.flatMap((text) => (text ? make("small", {}, text) : [])),
    );
  }
}

/** @param {Field} field */
function textOf(field) {
  return field instanceof HTMLInputElement && field.type === "checkbox"
    ? String(field.checked)
    : field.value;
}

/**
 * @param {Field} field
 * @param {string} text
 */
function setValue(field, text) {
  if (field instanceof HTMLInputElement && field.type === "checkbox") {
    field.checked = /^(true|yes|on|1)$/i.test(text);
  } else {
    field.value = text;
  }
}
