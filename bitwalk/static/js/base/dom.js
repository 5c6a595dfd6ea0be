/** Finding and making elements. Text only ever goes in as text, never as markup. */

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return /** @type {T} */ (element);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => void} act
 * @param {string} [label] What it does, where the text alone doesn't say.
 */
export function button(text, act, label) {
  const attributes = label ? { "aria-label": label, title: label } : undefined;
  const element = make("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", act);
  return element;
}

/** @param {string} tag */
export function makeSvg(tag) {
  return document.createElementNS("http://www.w3.org/2000/svg", tag);
}

/**
 * Set an attribute, or remove it if the value is null.
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value
 */
export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * Setting even the same text again would have the browser lay it out again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {WeakMap<Element, string>} */
const madeFrom = new WeakMap();

/**
 * Give `parent` a child for each item, keeping those that were made from an equal one.
 * @template T
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} build
 */
export function fill(parent, items, build) {
  /** Equal items, such as a table's rows for one symbol, keep their order. */
  const spare = /** @type {Map<string | undefined, Element[]>} */ (new Map());
  for (const child of parent.children) {
    const key = madeFrom.get(child);
    spare.set(key, [...(spare.get(key) ?? []), child]);
  }
  const children = items.map((item) => {
    const key = JSON.stringify(item);
    const child = /** @type {HTMLElement} */ (spare.get(key)?.shift() ?? build(item));
    madeFrom.set(child, key);
    return child;
  });
  arrange(parent, children);
  return children;
}

/**
 * Put `children` in order, moving few of them: one that is moved has to be laid out anew.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const wanted = placesOf(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  const present = placesOf([...parent.children]);
  let next = parent.firstElementChild;
  for (const child of children) {
    // What is in its way is left for later, if that has further to go.
    while (next && gap(wanted, child, next) > gap(present, next, child)) {
      next = next.nextElementSibling;
    }
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {Element[]} elements */
function placesOf(elements) {
  return new Map(elements.map((element, place) => [element, place]));
}

/**
 * How many places after `first` comes `second`. It is endless if that is not after it at all.
 * @param {Map<Element, number>} places
 * @param {Element} first
 * @param {Element} second
 */
function gap(places, first, second) {
  const distance = (places.get(second) ?? -1) - (places.get(first) ?? 0);
  return distance < 0 ? Infinity : distance;
}

/** @param {number} number */
export function withCommas(number) {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}
