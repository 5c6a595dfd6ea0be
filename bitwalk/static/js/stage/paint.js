/** Drawing on a picture. A pixel's action is "paint", with the place and the symbol to put there. */

export const PIXEL = "[data-action=paint]";

/** Where it is in the text, and what a press makes of it. @param {Element | null} [pixel] */
export function paintOf(pixel) {
  const value = pixel?.closest(PIXEL)?.getAttribute("data-value");
  const [, at, symbol] = value?.match(/^(\d+):(.+)$/s) ?? [];
  return symbol ? { at: Number(at), symbol } : null;
}

/**
 * The keyboard draws by sending "paint" from a pixel.
 * @param {HTMLElement} stage
 * @param {() => string} text The picture as it is now.
 * @param {(text: string) => void} change
 */
export function connectPainting(stage, text, change) {
  /** A stroke keeps the ink that it began with. */
  let ink = "";

  /** @param {Element | null} pixel */
  const paint = (pixel) => {
    const wanted = paintOf(pixel);
    if (!wanted) return;
    ink ||= wanted.symbol;
    const symbols = [...text()];
    if (symbols[wanted.at] !== ink) change(symbols.with(wanted.at, ink).join(""));
  };

  stage.addEventListener("pointerdown", ({ button, x, y }) => {
    ink = "";
    if (button === 0) paint(document.elementFromPoint(x, y));
  });
  stage.addEventListener("pointermove", ({ buttons, x, y }) => {
    if (ink && buttons) paint(document.elementFromPoint(x, y));
  });
  stage.addEventListener("paint", ({ target }) => {
    ink = "";
    paint(/** @type {Element} */ (target));
  });
}
