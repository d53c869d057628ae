// Reachability over a story's steps. A step is named by its index; the index after the last is the story's end.
import type { Condition, Step } from "../../language/mod.ts";

/** A way on from a step that keeps the same GOSUB pending. */
export interface Link {
  to: number;
  /** The first step of a subroutine that must return for the link to be taken. */
  after?: number;
}

/** 1 for each step that has some property. */
export type Marks = Uint8Array;

export function labelSteps(steps: readonly Step[]): Map<string, number> {
  const labels = new Map<string, number>();
  steps.forEach((step, index) => step.kind === "label" && labels.set(step.name, index));
  return labels;
}

/** The value of a condition that compares only constants. */
export function truthOf(condition: Condition): boolean | undefined {
  if (condition.kind === "not") {
    const truth = truthOf(condition.operand);
    return truth === undefined ? undefined : !truth;
  }
  if (condition.kind !== "compare") {
    const sides = [truthOf(condition.left), truthOf(condition.right)], deciding = condition.kind === "or";
    return sides.includes(deciding) ? deciding : sides.includes(undefined) ? undefined : !deciding;
  }
  const { left, comparison, right } = condition;
  if (left.kind !== "number" || right.kind !== "number") return undefined;
  return comparison.includes(left.value < right.value ? "<" : left.value > right.value ? ">" : "=");
}

/** Visits, nearest first, each step that `next` leads to from `roots`. */
export function spread(size: number, roots: Iterable<number>, next: (step: number) => Iterable<number>): Marks {
  const marks = new Uint8Array(size), queue: number[] = [];
  const visit = (step: number) => {
    if (!marks[step]) queue.push(step);
    marks[step] = 1;
  };
  for (const root of roots) visit(root);
  for (const step of queue) for (const following of next(step)) visit(following);
  return marks;
}

/** The steps from which a RETURN can be reached that answers the GOSUB then pending. */
export function markReturning(steps: readonly Step[], linksOf: (step: number) => readonly Link[]): Marks {
  const waiting: { from: number; link: Link }[][] = [], returns: number[] = [];
  steps.forEach(({ kind }, from) => {
    if (kind === "return") returns.push(from);
    for (const link of linksOf(from)) {
      (waiting[link.to] ??= []).push({ from, link });
      if (link.after !== undefined) (waiting[link.after] ??= []).push({ from, link });
    }
  });
  const marks = new Uint8Array(steps.length + 1);
  for (const step of returns) marks[step] = 1;
  for (const step of returns) {
    for (const { from, link } of waiting[step] ?? []) {
      if (marks[from] || !marks[link.to] || link.after !== undefined && !marks[link.after]) continue;
      marks[from] = 1;
      returns.push(from);
    }
  }
  return marks;
}

/** Where a step leads, menus apart. With `folding`, a condition on constants goes only the way that it will. */
export function plainLinks(step: Step, index: number, labels: Map<string, number>, folding: boolean): Link[] {
  const next = { to: index + 1 };
  switch (step.kind) {
    case "return":
    case "end":
    case "choose":
      return [];
    case "jump":
      return [step.call ? { ...next, after: labels.get(step.label)! } : { to: labels.get(step.label)! }];
    case "branch": {
      const taken = { to: labels.get(step.label)! }, truth = folding ? truthOf(step.condition) : undefined;
      return truth === undefined ? [next, taken] : [truth === step.when ? taken : next];
    }
    default:
      return [next];
  }
}
