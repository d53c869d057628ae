// Which variables can still bear on the story at each step. States that differ only in the others are one state, so a
// key that has been dealt with, or a count that nothing reads, does not multiply the search.
import type { Expression, Step } from "../../language/story.ts";
import type { Flow, Transfer } from "../flow/mod.ts";
import { assignedBy, callsNativeCode, expressionsOf, operandsOf, termsOf } from "./operands.ts";

/** A bit for each variable. */
export type Variables = bigint;
const ALL: Variables = (1n << 256n) - 1n;

function readBy(expressions: Expression[]): Variables {
  let read = 0n;
  for (const term of termsOf(...expressions)) {
    if (term.kind === "indirect" || term.kind === "native") return ALL;
    if (term.kind === "variable") read |= 1n << BigInt(term.index);
  }
  return read;
}

/** What a step reads even when its result is never used: an index may be an error, and a function may have effects. */
function readAnyway(step: Step): Variables {
  if (callsNativeCode(step)) return ALL;
  const terms = termsOf(...expressionsOf(step));
  return readBy(terms.filter(({ kind }) => kind === "element" || kind === "function").flatMap(operandsOf));
}

function isCommand(step: Step, ...names: string[]): boolean {
  return step.kind === "command" && names.includes(step.name);
}

type Way = Pick<Transfer, "to" | "call"> & { back: number };

export class Liveness {
  /** What may be read after a LOAD or RAMLOAD, and so matters in a saved game. */
  restored: Variables = 0n;
  /** From each step: what may be read before the pending GOSUB returns, and what may be left alone until it does. */
  readonly #read: Variables[];
  readonly #kept: Variables[];
  /** What may be read after any RETURN. */
  #afterReturn: Variables = 0n;
  readonly #ways: Way[][];
  readonly #lists = new Map<Variables, number[]>();

  /** With `anyOption`, a menu may offer every option of the story, and not only those that `flow` pairs with it. */
  constructor(readonly flow: Flow, anyOption: boolean) {
    const { steps, labels } = flow;
    this.#read = new Array(steps.length + 1).fill(0n);
    this.#kept = [...this.#read];
    const unpaired = (anyOption ? [...steps.keys()] : [...flow.menus.loose]).flatMap((index) => {
      const step = steps[index]!;
      return step.kind === "option" ? [{ to: labels.get(step.label)!, call: step.call }] : [];
    });
    this.#ways = steps.map((step, index): Way[] => {
      const back = index + 1, onward = { to: back, call: false, back };
      const ways = flow.transfers(index).map((way) => ({ ...way, back: way.isHandler ? index : back }));
      if (step.kind === "choose") return [...ways, ...unpaired.map((way) => ({ ...way, back }))];
      if (step.kind === "branch") return [onward, { ...onward, to: labels.get(step.label)! }];
      return step.kind === "jump" || step.kind === "return" || step.kind === "end" ? ways : [onward];
    });
    const reads = steps.map((step) => ({ all: readBy(expressionsOf(step)), anyway: readAnyway(step) }));
    for (let changed = true; changed;) {
      const { restored } = this, afterReturn = this.#afterReturn;
      changed = false;
      for (let index = steps.length - 1; index >= 0; index--) changed = this.#update(index, reads[index]!) || changed;
      changed ||= restored !== this.restored || afterReturn !== this.#afterReturn;
    }
  }

  /** The steps that a menu was taken to lead to. */
  targetsOf(menu: number): Way[] {
    return this.#ways[menu]!;
  }

  /** Whatever GOSUBs are pending. */
  mayRead(step: number, variable: number): boolean {
    return (this.#anywhere(step) >> BigInt(variable) & 1n) === 1n;
  }

  /** `callers` are the steps whose GOSUBs are pending, the oldest first. */
  at(step: number, callers: readonly number[]): number[] {
    let live = this.#read[step]!, kept = this.#kept[step]!;
    for (let depth = callers.length - 1; depth >= 0 && kept !== 0n; depth--) {
      const caller = callers[depth]!, again = this.flow.steps[caller]!.kind === "choose" ? caller : caller + 1;
      live |= kept & (this.#read[caller + 1]! | this.#read[again]!);
      kept &= this.#kept[caller + 1]! | this.#kept[again]!;
    }
    return this.list(live);
  }

  list(variables: Variables): number[] {
    if (!this.#lists.has(variables)) {
      this.#lists.set(variables, [...new Array(256).keys()].filter((index) => variables >> BigInt(index) & 1n));
    }
    return this.#lists.get(variables)!;
  }

  #anywhere(step: number): Variables {
    return this.#read[step]! | this.#kept[step]! & this.#afterReturn;
  }

  #update(index: number, reads: { all: Variables; anyway: Variables }): boolean {
    const step = this.flow.steps[index]!, assigned = assignedBy(step);
    let read = 0n, kept = step.kind === "return" ? ALL : 0n;
    for (const { to, call, back } of this.#ways[index]!) {
      read |= call ? this.#read[to]! | this.#kept[to]! & this.#read[back]! : this.#read[to]!;
      kept |= call ? this.#kept[to]! & this.#kept[back]! : this.#kept[to]!;
      if (call) this.#afterReturn |= this.#anywhere(back);
    }
    if (assigned !== undefined) {
      read &= ~(1n << BigInt(assigned));
      kept &= ~(1n << BigInt(assigned));
    }
    read |= assigned === undefined || this.mayRead(index + 1, assigned) ? reads.all : reads.anyway;
    if (isCommand(step, "LOAD", "RAMLOAD")) this.restored |= this.#anywhere(index + 1);
    if (isCommand(step, "SAVE", "RAMSAVE")) read |= this.restored;

    const changed = read !== this.#read[index] || kept !== this.#kept[index];
    this.#read[index] = read;
    this.#kept[index] = kept;
    return changed;
  }
}
