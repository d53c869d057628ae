import type { Place } from "./error_list.ts";
import { Fault, quote } from "./fault.ts";

interface Constant {
  compute: () => number;
  place: Place;
  outcome: number | Fault | "being settled" | undefined;
}

/** Thrown out of one constant's expression when another has to be settled first. */
class Needs {
  constructor(readonly constant: Constant) {}
}

/** Constants that use symbols defined further on. A chain of any length is settled without deep recursion. */
export class LateConstants {
  private readonly waiting: Constant[] = [];

  add(name: string, compute: () => number, place: Place): () => number {
    const constant: Constant = { compute, place, outcome: undefined };
    return () => {
      if (constant.outcome === undefined) {
        if (this.waiting.length > 0) throw new Needs(constant);
        this.settle(constant);
      }
      if (typeof constant.outcome === "number") return constant.outcome;
      if (constant.outcome instanceof Fault) throw constant.outcome;
      throw new Fault(`${quote(name)} is defined in terms of itself`, name);
    };
  }

  private settle(first: Constant): void {
    this.waiting.push(first);
    for (let constant; (constant = this.waiting.at(-1));) {
      constant.outcome = "being settled";
      try {
        constant.outcome = constant.compute();
      } catch (thrown) {
        if (thrown instanceof Needs) {
          this.waiting.push(thrown.constant);
          continue;
        }
        if (!(thrown instanceof Fault)) throw thrown;
        thrown.place ??= constant.place;
        constant.outcome = thrown;
      }
      this.waiting.pop();
    }
  }
}
