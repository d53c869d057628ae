// The expressions within a step.
import type { Condition, Expression, Step } from "../../language/story.ts";

export type Compare = Condition & { kind: "compare" };

export function comparesIn(condition: Condition): Compare[] {
  if (condition.kind === "compare") return [condition];
  return (condition.kind === "not" ? [condition.operand] : [condition.left, condition.right]).flatMap(comparesIn);
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "indirect":
      return [expression.address];
    case "element":
      return [expression.index];
    case "complement":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "function":
      return expression.args;
    default:
      return [];
  }
}

/** The expressions, and all that they are made of. */
export function termsOf(...expressions: Expression[]): Expression[] {
  for (const expression of expressions) expressions.push(...operandsOf(expression));
  return expressions;
}

/** What a step works out. An assignment's place counts only for its index or address. */
export function expressionsOf(step: Step): Expression[] {
  switch (step.kind) {
    case "branch":
      return comparesIn(step.condition).flatMap(({ left, right }) => [left, right]);
    case "assign":
      return [step.value, ...step.operator ? [step.place] : operandsOf(step.place)];
    case "swap":
      return [step.first, step.second];
    case "command":
      return step.args;
    case "option":
      return step.value ? [step.value] : [];
    case "call":
      return [{ kind: "native", routine: step.routine }];
    default:
      return [];
  }
}

export function callsNativeCode(step: Step | undefined): boolean {
  return step !== undefined && termsOf(...expressionsOf(step)).some(({ kind }) => kind === "native");
}

/** The variable that a step assigns to by name. */
export function assignedBy(step: Step | undefined): number | undefined {
  return step?.kind === "assign" && step.place.kind === "variable" ? step.place.index : undefined;
}
