// Tidies the story's jumps before any code is made. A step that the author wrote on a line of its own keeps code of its
// own, so that a tool which follows the game sees every line that runs.
import type { Action, Condition, Expression, Step } from "../language/story.ts";

/** An action, and the index of the step that it comes from. */
export interface Planned {
  action: Action;
  step: number;
}

/** A loop's test is repeated at its end if it has no more terms than this. */
const SMALL_TEST = 5;

export function tidyFlow(steps: Step[]): Planned[] {
  // Each label's step, and the first step after it that does something.
  const labels = new Map<string, { at: number; leadsTo: number }>();
  for (let index = steps.length - 1, leadsTo = steps.length; index >= 0; index--) {
    const step = steps[index]!;
    if (step.kind === "label") labels.set(step.name, { at: index, leadsTo });
    else leadsTo = index;
  }
  const comesNext = (label: string, index: number) => {
    const next = steps[index + 1], { at, leadsTo } = labels.get(label)!;
    return next?.kind === "label" && at > index && labels.get(next.name)!.leadsTo === leadsTo;
  };

  const actions: (Planned | undefined)[] = steps.map((action, step) => ({ action, step }));
  const afterTests = new Map<number, string>();
  steps.forEach((step, index) => {
    if (step.kind !== "jump" || step.call) return;
    const previous = steps[index - 1], { leadsTo } = labels.get(step.label)!, destination = steps[leadsTo];
    if (previous?.kind === "branch" && comesNext(previous.label, index) && sharesLine(step, previous)) {
      actions[index - 1]!.action = { ...previous, when: !previous.when, label: step.label };
      actions[index] = undefined;
    } else if (!step.implied) {
      return;
    } else if (comesNext(step.label, index)) {
      actions[index] = undefined;
    } else if (destination?.kind === "jump" && destination.implied) {
      actions[index]!.action = destination;
    } else if (
      destination?.kind === "branch" && comesNext(destination.label, index) && isSmall(destination.condition)
    ) {
      const label = `:body${leadsTo}`;
      afterTests.set(leadsTo, label);
      actions[index] = { action: { ...destination, when: !destination.when, label }, step: leadsTo };
    }
  });

  return actions.flatMap((planned, index) => {
    const name = afterTests.get(index), kept = planned ? [planned] : [];
    return name ? [...kept, { action: { kind: "label", name }, step: index }] : kept;
  });
}

function sharesLine(jump: Step, branch: Step): boolean {
  return jump.implied || jump.span.line === branch.span.line;
}

function isSmall(condition: Condition): boolean {
  let terms = 0;
  const count = (expression: Expression): boolean => {
    if (++terms > SMALL_TEST) return false;
    if (expression.kind === "binary") return count(expression.left) && count(expression.right);
    return expression.kind === "number" || expression.kind === "variable";
  };
  return condition.kind === "compare" && count(condition.left) && count(condition.right);
}
