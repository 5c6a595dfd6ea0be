/** What the engine says of bad input, wherever it runs. */

/** @import {Fault} from "../base/types.js" */

export class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.error);
    this.fault = fault;
  }
}

/**
 * For `catch`: tell of a refusal, and ignore what was cancelled.
 * @param {(fault: Fault) => void} tell
 */
export function onRefusal(tell) {
  return (/** @type {unknown} */ error) => {
    if (error instanceof Refusal) tell(error.fault);
    else if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
  };
}
