// Values that cannot be what their author meant.
import type { Span } from "../../diagnostics/mod.ts";
import type { Condition, Expression, Step, Story } from "../../language/mod.ts";
import type { Warn } from "./warn.ts";

type Term = Expression | Condition;

function termsOf(step: Step): Term[] {
  switch (step.kind) {
    case "branch":
      return [step.condition];
    case "assign":
      return [step.place, step.value];
    case "swap":
      return [step.first, step.second];
    case "command":
      return step.args;
    default:
      return step.kind === "option" && step.value ? [step.value] : [];
  }
}

function visit(term: Term, look: (term: Term) => void): void {
  look(term);
  if ("left" in term) visit(term.left, look), visit(term.right, look);
  else if ("operand" in term) visit(term.operand, look);
  else if (term.kind === "indirect") visit(term.address, look);
  else if (term.kind === "element") visit(term.index, look);
  else if (term.kind === "function") { for (const argument of term.args) visit(argument, look); }
}

export function warnOfValues({ steps, arrays }: Story, warn: Warn): void {
  const sizes = new Map(arrays.map(({ name, values }) => [name, values.length]));
  const subjects = new Map<Term, Span>();
  steps.forEach((step, index) => {
    const { span } = step;
    for (const whole of step.implied ? [] : termsOf(step)) {
      visit(whole, (term) => {
        if (term.kind === "element") warnOfIndex(term, sizes.get(term.array)!, span, warn);
        else if (term.kind === "binary") warnOfLimit(term, span, warn);
        else if (term.kind === "compare") warnOfComparison(term, span, warn);
      });
    }
    if (step.kind === "branch") warnOfRerun(step, subjects, warn);
    warnOfFailedSwap(steps[index - 1], step, warn);
  });
}

function warnOfIndex({ array, index }: Term & { kind: "element" }, size: number, span: Span, warn: Warn): void {
  if (index.kind !== "number" || index.value < size) return;
  const hint = `its elements are 0 to ${size - 1}, so the game would stop with system error 7`;
  warn("array-index", `'${array}' has no element ${index.value}`, span, hint);
}

/** MIN gives the larger value and MAX the smaller, which is the other way round from most languages. */
function warnOfLimit({ operator, left, right }: Term & { kind: "binary" }, span: Span, warn: Warn): void {
  if (operator !== "larger" && operator !== "smaller") return;
  const [fixed, other] = right.kind === "number" ? [right, left] : [left, right];
  if (fixed.kind !== "number" || other.kind === "number") return;
  const [lowest, highest] = rangeOf(other);
  if (operator === "larger" ? fixed.value < highest : fixed.value > lowest) return;
  const message = `this ${operator === "larger" ? "MIN" : "MAX"} is always ${fixed.value}`;
  warn("min-max", message, span, "MIN sets a floor, so it gives the larger value, and MAX gives the smaller");
}

function rangeOf(value: Expression): [lowest: number, highest: number] {
  if (value.kind === "number") return [value.value, value.value];
  if (value.kind === "function" && value.name === "RANDOM") {
    return [rangeOf(value.args[0]!)[0], rangeOf(value.args[1]!)[0]];
  }
  if (value.kind !== "binary" || value.operator !== "larger" && value.operator !== "smaller") return [0, 255];
  const pick = value.operator === "larger" ? Math.max : Math.min,
    [left, right] = [value.left, value.right].map(rangeOf);
  return [pick(left![0], right![0]), pick(left![1], right![1])];
}

function warnOfComparison({ comparison, left, right }: Term & { kind: "compare" }, span: Span, warn: Warn): void {
  if (left.kind === "number" && right.kind === "number") return;
  const [[leftLow, leftHigh], [rightLow, rightHigh]] = [rangeOf(left), rangeOf(right)];
  const outcomes = {
    "<": leftLow < rightHigh,
    ">": leftHigh > rightLow,
    "=": leftLow <= rightHigh && rightLow <= leftHigh,
  };
  if (Object.entries(outcomes).some(([sign, isPossible]) => isPossible && comparison.includes(sign))) return;
  const [lowest, highest] = left.kind === "number" ? [rightLow, rightHigh] : [leftLow, leftHigh];
  warn("never-true", "this comparison is never true", span, `the value is always from ${lowest} to ${highest}`);
}

/** The tests of a SELECT share its one subject, which is worked out anew for each. */
function warnOfRerun({ condition, span }: Step & { kind: "branch" }, subjects: Map<Term, Span>, warn: Warn): void {
  if (condition.kind !== "compare") return;
  const first = subjects.get(condition.left);
  if (!first) return void subjects.set(condition.left, span);
  visit(condition.left, (term) => {
    if (term.kind !== "function" || term.name !== "RANDOM" && term.name !== "INKEY") return;
    const message = `this SELECT runs its ${term.name} again for every value that it tries`;
    warn("select-repeats", message, first, "store the result in a variable, and SELECT that");
  });
}

/** `SET a TO {@b, @a}` stores the first value before it reads the second. */
function warnOfFailedSwap(first: Step | undefined, second: Step, warn: Warn): void {
  if (first?.kind !== "assign" || second.kind !== "assign" || first.span !== second.span) return;
  const same = (a: Expression, b: Expression) => a.kind === "variable" && b.kind === "variable" && a.index === b.index;
  if (!same(first.place, second.value) || !same(first.value, second.place) || same(first.place, first.value)) return;
  warn("list-swap", "this does not swap: each value is stored before the next is read", second.span, "use SWAP");
}
