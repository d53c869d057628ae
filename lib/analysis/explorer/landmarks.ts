// The numbers that a story compares things with. They only guide the search: every value is tried, given time.
import type { Expression, Step } from "../../language/story.ts";
import { assignedBy, comparesIn, termsOf } from "./operands.ts";

function numbersIn(terms: Expression[]): number[] {
  return terms.flatMap((term) => term.kind === "number" ? [term.value] : []);
}

export class Landmarks {
  readonly #byVariable: Set<number>[] = Array.from({ length: 256 }, () => new Set());
  /** For each variable and value, a number that is the same for values on the same side of every landmark. */
  readonly #bands = new Uint16Array(256 * 256);

  constructor(readonly steps: readonly Step[]) {
    for (const step of steps) {
      for (const { left, right } of step.kind === "branch" ? comparesIn(step.condition) : []) {
        const terms = termsOf(left, right);
        for (const term of terms) {
          if (term.kind === "variable") {
            for (const value of numbersIn(terms)) this.#byVariable[term.index]!.add(value);
          }
        }
      }
    }
    for (const step of steps.toReversed()) {
      if (step.kind !== "assign" || step.place.kind !== "variable" || step.value.kind !== "variable") continue;
      for (const value of this.#byVariable[step.place.index]!) this.#byVariable[step.value.index]!.add(value);
    }
    this.#byVariable.forEach((landmarks, variable) => {
      for (let value = 0, passed = 0; value < 256; value++) {
        this.#bands[variable << 8 | value] = landmarks.has(value) ? 2 * passed++ + 1 : 2 * passed;
      }
    });
  }

  band(variable: number, value: number): number {
    return this.#bands[variable << 8 | value]!;
  }

  /** The numbers that a step's result is compared with. */
  of(index: number): Set<number> {
    const step = this.steps[index]!, variable = assignedBy(step);
    if (variable !== undefined) return this.#byVariable[variable]!;
    const compares = step.kind === "branch" ? comparesIn(step.condition) : [];
    return new Set(numbersIn(compares.flatMap(({ left, right }) => [left, right])));
  }

  /** The first value, the landmarks and the last value, then the rest. */
  inOrderOfPromise(step: number, values: number[]): number[] {
    const landmarks = this.of(step);
    return [...new Set([values[0]!, ...values.filter((value) => landmarks.has(value)), values.at(-1)!, ...values])];
  }
}
