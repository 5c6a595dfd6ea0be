/** The parts of a frame that are real text: the sentence, the pseudocode and the worked table. */

/** @import {Frame, Table} from "../base/types.js" */
/** @typedef {{text: string, place: number, span: number}} Turn A row that leads to more rows. */

import { button, fill, find, make, setAttribute, setText, withCommas } from "../base/dom.js";

/** Past so many rows a whole table is set closer, and then takes the pseudocode's place. */
const [ROOMY_ROWS, DENSE_ROWS] = [12, 21];
/** Of the pseudocode's height. */
const STUB = 0.7;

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
  const lead = marker ? [make("strong", {}, diamond, `${marker}. `)] : [];
  // The same sentence put in anew would be read out again, as after every letter that is typed.
  fill(element, [{ marker, sentence }], () => make("span", {}, ...lead, ...chips(sentence)));
  setAttribute(element, "class", null);
}

/** Set the sentence smaller until it fits. This measures the page, so it should come last. */
export function fitSentence() {
  const element = find("#sentence");
  for (const size of ["long", "longer"]) {
    if (find("span", element).offsetHeight > element.clientHeight + 1) element.className = size;
  }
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
 * @param {Table} table
 * @param {boolean} ended Whether the walk is over, so that the table is its result.
 * @param {(first: number) => void} scrollTo Asks for the rows from another place.
 */
export function showTable(table, ended, scrollTo) {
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
    setAttribute(element, "data-of", table.owners[index] ?? null);
  }
  // A result takes the room that it needs from the pseudocode, and is read from the top.
  const isResult = ended || table.footer.length > 0;
  const side = find("#side");
  side.classList.toggle("whole", isResult);
  side.classList.toggle("dense", isResult && total > ROOMY_ROWS);
  side.classList.toggle("full", isResult && total > DENSE_ROWS);
}

/**
 * Scroll the table and the pseudocode to what is lit. This measures the page, so it comes last.
 * @param {Frame} frame
 */
export function revealNotes({ table: { current, first, footer, total } }) {
  const rows = find("#table tbody").querySelectorAll("tr");
  const index = (current ?? (footer.length ? first : total - 1)) - first;
  reveal(find("#table .scroll"), rows[index + Number(first > 0)]);
  const isPython = document.body.matches(".python");
  const lit = find(isPython ? "#source" : "#pseudocode ol");
  const line = [...lit.querySelectorAll("li")].findLast((row) => row.matches("[aria-current]"));
  const scroller = find("#pseudocode .scroll");
  // A result that leaves the pseudocode only a stub may as well have all of its place.
  const isStub = !isPython && scroller.clientHeight < scroller.scrollHeight * STUB;
  if (isStub && document.body.matches(".ended")) find("#side").classList.add("full");
  // Code that is being read stays still for as long as its lit line is in sight.
  const above = line ? line.offsetTop - scroller.scrollTop : 0;
  if (line && (above < 0 || above + line.offsetHeight > scroller.clientHeight))
    reveal(scroller, line);
}

/** @param {string[]} cells */
function row(cells) {
  return make("tr", {}, ...cells.map((text) => make("td", {}, text)));
}

/**
 * Scroll a list, but never the page, to a row.
 * @param {HTMLElement} scroller
 * @param {HTMLElement | undefined} target
 */
function reveal(scroller, target) {
  const needed = target ? target.offsetTop + target.offsetHeight - scroller.clientHeight : 0;
  // By whole rows, so that none is cut in half under the header.
  const height = target?.offsetHeight || 1;
  scroller.scrollTop = Math.ceil(needed / height + 0.2) * height;
}
