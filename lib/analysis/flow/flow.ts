// Where a story can go, judged from its steps alone: any condition on variables may go either way.
import type { Jump, Step } from "../../language/mod.ts";
import { labelSteps, type Link, markReturning, type Marks, plainLinks, spread } from "./graph.ts";
import { type Menus, pairMenus } from "./menus.ts";

/** A GOTO or GOSUB that a step may make. */
export interface Transfer extends Jump {
  to: number;
  /** The step that names it: for a menu's choice, the OPTION. */
  written: number;
  /** It is a CHOOSE's IF CHANGED, which returns to the menu and not to the next step. */
  isHandler: boolean;
}

export class Flow {
  readonly labels: Map<string, number>;
  readonly menus: Menus;
  /** The steps from which the pending GOSUB can be answered. */
  readonly returning: Marks;
  /** The steps that can run. A test of constants counts as a switch that the author may yet flip. */
  readonly reached: Marks;
  readonly #anyMenuGoesOn: boolean;

  constructor(readonly steps: readonly Step[]) {
    this.labels = labelSteps(steps);
    this.menus = pairMenus(steps, this.labels);
    // Nothing is known of where a loose option is taken, so any menu may go on after it, or reach a RETURN through it.
    const { loose } = this.menus;
    this.#anyMenuGoesOn = [...loose].some((option) => this.#transfer(option).call);
    const someReturn = loose.size > 0 ? steps.findIndex(({ kind }) => kind === "return") : -1;
    this.returning = markReturning(steps, (index) => {
      const step = steps[index]!;
      if (step.kind !== "choose") return plainLinks(step, index, this.labels, false);
      const links = this.transfers(index).filter(({ isHandler }) => !isHandler);
      const known = links.map(({ to, call }): Link => call ? { to: index + 1, after: to } : { to });
      return someReturn < 0 ? known : [...known, { to: someReturn }];
    });
    this.reached = this.reachedFrom([0]);
  }

  /** The GOTOs and GOSUBs that a step may make, a menu's options among them. */
  transfers(index: number): Transfer[] {
    const step = this.steps[index];
    if (step?.kind === "jump") return [this.#transfer(index)];
    if (step?.kind !== "choose") return [];
    const transfers = [...this.menus.offered.get(index) ?? []].map((option) => this.#transfer(option));
    if (step.timeout) transfers.push(this.#transfer(index, step.timeout));
    if (step.onChange) transfers.push(this.#transfer(index, { label: step.onChange, call: true }, true));
    return transfers;
  }

  /**
   * Where a step leads with the same GOSUB pending, a menu's GOTOs apart. With `folding`, only where it is known to:
   * a test of constants goes one way, and a menu goes on only after a GOSUB that was found to be its own.
   */
  onward(index: number, folding = false): number[] {
    const step = this.steps[index];
    if (!step) return [];
    if (step.kind === "choose") {
      const goesOn = this.transfers(index).some(({ to, call, isHandler }) => call && !isHandler && this.returning[to]);
      return goesOn || this.#anyMenuGoesOn && !folding ? [index + 1] : [];
    }
    return plainLinks(step, index, this.labels, folding)
      .filter(({ after }) => after === undefined || this.returning[after]).map(({ to }) => to);
  }

  /** An option counts as taken as soon as it is made. */
  reachedFrom(roots: Iterable<number>, folding = false): Marks {
    return spread(this.steps.length + 1, roots, (index) => {
      const onward = this.onward(index, folding), step = this.steps[index];
      if (step?.kind === "option") onward.push(this.labels.get(step.label)!);
      for (const { to, written } of this.transfers(index)) if (written === index) onward.push(to);
      return onward;
    });
  }

  #transfer(written: number, { label, call } = this.steps[written] as Jump, isHandler = false): Transfer {
    return { label, call, written, isHandler, to: this.labels.get(label)! };
  }
}
