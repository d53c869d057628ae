// Where a story can neither end nor take input again, judged from its steps alone. It proves the endless loops that have
// too many states to see, such as one that draws at random.
import type { Step } from "../../language/story.ts";
import { type Flow, type Marks, spread } from "../flow/mod.ts";
import { expressionsOf, termsOf } from "./operands.ts";

function breaksSilence(step: Step | undefined): boolean {
  if (!step || step.kind === "end" || step.kind === "choose") return true;
  if (step.kind === "command" && ["WAITKEY", "PAUSE", "PAGEPAUSE", "LOAD"].includes(step.name)) return true;
  return termsOf(...expressionsOf(step)).some((term) =>
    term.kind === "native" || term.kind === "function" && ["INKEY", "KEMPSTON"].includes(term.name)
  );
}

export class Silence {
  /** The steps from which the silence may be broken before the pending GOSUB returns. */
  readonly #hopeful: Marks;

  constructor(readonly flow: Flow) {
    const { steps } = flow, sources: number[][] = Array.from({ length: steps.length + 1 }, () => []);
    for (const step of steps.keys()) {
      for (const to of [...flow.onward(step), ...flow.transfers(step).map(({ to }) => to)]) sources[to]!.push(step);
    }
    const breakers = [...sources.keys()].filter((step) => breaksSilence(steps[step]));
    this.#hopeful = spread(sources.length, breakers, (step) => sources[step]!);
  }

  /** `callers` are the steps whose GOSUBs are pending, the oldest first. PAGEPAUSE must be off. */
  lastsFrom(step: number, callers: readonly number[]): boolean {
    for (const from of [step, ...callers.map((caller) => caller + 1).reverse()]) {
      if (this.#hopeful[from]) return false;
      if (!this.flow.returning[from]) return true;
      if (callers.some((caller) => this.flow.steps[caller]!.kind === "choose")) return false;
    }
    return false;
  }
}
