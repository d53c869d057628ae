import type { Place } from "./error_list.ts";

/** A mistake in the statement being assembled. The pass gives it a place and goes on to the next statement. */
export class Fault extends Error {
  /** Set when the mistake is in another statement than the one that met it: a constant's definition. */
  place: Place | undefined;

  /** `culprit` is the text to point at, when it is not the whole statement. */
  constructor(message: string, readonly culprit?: string, readonly hint?: string) {
    super(message);
  }
}

/** A mistake after which there is no sense in going on. */
export class FatalFault extends Fault {}

/** Source text, cut to a length fit for a message. */
export function quote(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}

/** A value, or undefined if it has a fault. The fault is reported where the value is used. */
export function attempt(value: () => number): number | undefined {
  try {
    return value();
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
  }
}
