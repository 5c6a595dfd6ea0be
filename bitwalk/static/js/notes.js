/** The parts of a frame that are real text: the sentence, the pseudocode and the worked table. */

/** @import {Frame, Table} from "./types.js" */
/** @typedef {{text: string, place: number, span: number}} Turn A row that leads to more rows. */

import { button, fill, find, make, setAttribute, setText, withCommas } from "./dom.js";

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
  const lines = fill(find("#pseudocode ol"), pseudocode, (text) => make("li", {}, text));
  for (const [index, element] of lines.entries()) {
    setAttribute(element, "aria-current", index === line ? "step" : null);
  }
  fill(find("#variables"), variables, ([name, value]) =>
    make("li", {}, `${name} = `, make("code", {}, value)),
  );
}

/**
 * It measures the page, so it should come after every other change.
 * @param {Table} table
 * @param {(first: number) => void} scrollTo Asks for the rows from another place.
 */
export function showTable(table, scrollTo) {
  const { columns, rows, first, total } = table;
  /** @type {(count: number, word: string, place: number) => Turn[]} */
  const turn = (count, word, place) =>
    count ? [{ text: `${withCommas(count)} ${word}`, place, span: columns.length }] : [];
  /** @param {Turn} more */
  const turner = ({ text, place, span }) => {
    const element = button(text, () => scrollTo(Math.max(place, 0)));
    return make("tr", {}, make("td", { colspan: String(span) }, element));
  };
  const earlier = turn(first, "earlier", first - rows.length);
  const later = turn(total - first - rows.length, "later", first + rows.length);

  // An introduction may have had its place, and what is hidden can't be scrolled.
  find("#introduction").hidden = true;
  find("#table table").hidden = false;
  setText(find("#table-title"), table.title);
  fill(find("#table thead tr"), columns, (name) => make("th", { scope: "col" }, name));
  fill(find("#table tfoot"), table.footer.length ? [table.footer] : [], row);
  const body = fill(find("#table tbody"), [...earlier, ...rows, ...later], (item) =>
    Array.isArray(item) ? row(item) : turner(item),
  ).slice(earlier.length);
  for (const [index, element] of body.entries()) {
    const current = first + index === table.current;
    setAttribute(element, "aria-current", current ? "step" : null);
    setAttribute(element, "class", current ? table.role : null);
  }
  // A table that has its total is complete, and is read from the top.
  reveal(body[(table.current ?? (table.footer.length ? first : total - 1)) - first]);
}

/** @param {string[]} cells */
function row(cells) {
  return make("tr", {}, ...cells.map((text) => make("td", {}, make("code", {}, text))));
}

/** Scroll the table, but never the page, to a row. @param {HTMLElement | undefined} target */
function reveal(target) {
  const scroller = find("#table .scroll");
  const below = target ? target.offsetTop + 2 * target.offsetHeight : 0;
  // By whole rows, so that none is cut in half under the header.
  const height = target?.offsetHeight || 1;
  scroller.scrollTop = Math.floor((below - scroller.clientHeight) / height) * height;
}
