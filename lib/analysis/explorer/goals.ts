// The sides of branches that have not yet run, and how far a state is from taking each. It is a guess that only orders
// the search, so whatever cannot be worked out from the variables counts as no distance.
import type { Condition, Expression } from "../../language/story.ts";
import type { Flow } from "../flow/mod.ts";

export interface Goal {
  /** The step that has not run. */
  step: number;
  /** The branch's own test, and those of the blocks around it. */
  needs: { condition: Condition; truth: boolean }[];
}

type Read = (variable: number) => number;

/** `hasCode` is false for labels, and for steps that the build left out. */
export function findGoals({ steps, labels }: Flow, hasCode: (step: number) => boolean): Goal[] {
  const firstCode = (index: number) => {
    for (let hops = 0; index < steps.length && !hasCode(index) && hops < 100; hops++) {
      const step = steps[index]!;
      index = step.kind === "jump" ? labels.get(step.label)! : index + 1;
    }
    return index;
  };
  let around: (Goal["needs"][number] & { end: number })[] = [];
  return steps.flatMap((step, index) => {
    if (step.kind !== "branch") return [];
    const { condition, when } = step, end = labels.get(step.label)!;
    const outer = around.filter((block) => block.end > index);
    around = [...outer, { condition, truth: !when, end }];
    return [{ step: firstCode(index + 1), needs: around }, {
      step: firstCode(end),
      needs: [...outer, { condition, truth: when }],
    }];
  }).filter(({ step }) => hasCode(step));
}

export function distanceTo({ needs }: Goal, read: Read): number {
  return needs.reduce((sum, { condition, truth }) => sum + distance(condition, truth, read), 0);
}

function distance(condition: Condition, truth: boolean, read: Read): number {
  if (condition.kind === "not") return distance(condition.operand, !truth, read);
  if (condition.kind !== "compare") {
    const left = distance(condition.left, truth, read), right = distance(condition.right, truth, read);
    return (condition.kind === "and") === truth ? left + right : Math.min(left, right);
  }
  const gap = estimate(condition.left, read) - estimate(condition.right, read);
  const allows = (sign: string) => condition.comparison.includes(sign) === truth;
  return Math.min(
    allows("<") ? Math.max(0, gap + 1) : Infinity,
    allows("=") ? Math.abs(gap) : Infinity,
    allows(">") ? Math.max(0, 1 - gap) : Infinity,
  ) || 0;
}

function estimate(expression: Expression, read: Read): number {
  if (expression.kind === "number") return expression.value;
  if (expression.kind === "variable") return read(expression.index);
  if (expression.kind !== "binary") return NaN;
  const left = estimate(expression.left, read), right = estimate(expression.right, read), { operator } = expression;
  if (Number.isNaN(left + right)) return NaN;
  return operator === "+" ? left + right : operator === "-" ? left - right : operator === "&" ? left & right : NaN;
}
