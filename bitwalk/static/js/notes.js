/** The parts of a frame that are real text: the sentence, the pseudocode and the worked table. */

/** @import {Frame, Table} from "./types.js" */

import { button, find, make, setAttribute, withCommas } from "./dom.js";

/** Past this many characters, a sentence is set smaller so that it fits on two lines. */
const LONG = 108;

/** Prose and chips in turn, as what to put in an element. @param {(string | Node)[]} parts */
export function chips(parts) {
  return parts.map((part, index) =>
    index % 2 && typeof part === "string" ? make("code", {}, part) : part,
  );
}

/** @param {Frame} frame */
export function showSentence({ marker, sentence }) {
  const element = find("#sentence");
  const diamond = make("span", { "aria-hidden": "true" }, "◆ ");
  element.replaceChildren(
    ...(marker ? [make("strong", {}, diamond, `${marker}. `)] : []),
    ...chips(sentence),
  );
  const length = (element.textContent?.length ?? 0) + 2 * sentence.length;
  setAttribute(element, "class", length > LONG ? "long" : null);
}

/** @param {Frame} frame */
export function showPseudocode({ pseudocode, line, variables }) {
  const lines = pseudocode.map((text, index) =>
    make("li", index === line ? { "aria-current": "step" } : {}, text),
  );
  find("#pseudocode ol").replaceChildren(...lines);
  const values = variables.map(([name, value]) =>
    make("li", {}, `${name} = `, make("code", {}, value)),
  );
  find("#variables").replaceChildren(...values);
}

/**
 * @param {Table} table
 * @param {(first: number) => void} scrollTo Asks for the rows from another place.
 */
export function showTable(table, scrollTo) {
  const { rows, first, total } = table;
  /** @type {(count: number, word: string, place: number) => HTMLElement[]} */
  const more = (count, word, place) => {
    if (!count) return [];
    const turn = button(`${withCommas(count)} ${word}`, () => scrollTo(Math.max(place, 0)));
    return [make("tr", {}, make("td", { colspan: String(table.columns.length) }, turn))];
  };
  const body = rows.map((cells, index) =>
    row(
      cells,
      first + index === table.current ? { "aria-current": "step", class: table.role } : {},
    ),
  );
  find("#table-title").textContent = table.title;
  find("#table table").replaceChildren(
    make(
      "thead",
      {},
      make("tr", {}, ...table.columns.map((name) => make("th", { scope: "col" }, name))),
    ),
    make(
      "tbody",
      {},
      ...more(first, "earlier", first - rows.length),
      ...body,
      ...more(total - first - rows.length, "later", first + rows.length),
    ),
    ...(table.footer.length ? [make("tfoot", {}, row(table.footer, {}))] : []),
  );
  reveal(body[(table.current ?? total - 1) - first]);
}

/**
 * @param {string[]} cells
 * @param {Record<string, string>} attributes
 */
function row(cells, attributes) {
  return make("tr", attributes, ...cells.map((text) => make("td", {}, make("code", {}, text))));
}

/** Scroll the table, but never the page, to a row. @param {HTMLElement | undefined} target */
function reveal(target) {
  const scroller = find("#table .scroll");
  const below = target ? target.offsetTop + 2 * target.offsetHeight : 0;
  // By whole rows, so that none is cut in half under the header.
  const height = target?.offsetHeight || 1;
  scroller.scrollTop = Math.floor((below - scroller.clientHeight) / height) * height;
}
