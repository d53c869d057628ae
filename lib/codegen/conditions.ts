import type { Comparison, Condition, Expression } from "../language/story.ts";
import type { Emitter } from "./emitter.ts";
import { emitValue, hasEffects, knownValue } from "./expressions.ts";

type Compare = Condition & { kind: "compare" };

// A comparison is the set of outcomes that make it true, so that negating it is a complement.
const LESS = 1, EQUAL = 2, GREATER = 4, ALWAYS = 7;
const OUTCOMES: Record<Comparison, number> = {
  "<": LESS,
  "=": EQUAL,
  ">": GREATER,
  "<=": LESS | EQUAL,
  "<>": LESS | GREATER,
  ">=": EQUAL | GREATER,
};
const NUMBER_TESTS = {
  [LESS]: "less",
  [EQUAL]: "equal",
  [LESS | GREATER]: "unequal",
  [EQUAL | GREATER]: "not_less",
} as const;
const PUSHED_TESTS = { ...NUMBER_TESTS, [GREATER]: "greater", [LESS | EQUAL]: "not_greater" } as const;

/** Jumps to `label` if the condition's truth is `when`. */
export function emitBranch(out: Emitter, condition: Condition, when: boolean, label: string): void {
  // The language has no short circuit, but nobody can tell when what is skipped has no effects.
  if (!comparisonsOf(condition).slice(1).some((later) => isNoticeable(out, later))) {
    return emitShortCircuit(out, condition, when, label);
  }
  emitTruth(out, condition, false);
  const [opcode, opposite] = when ? ["if_unequal", "if_equal"] as const : ["if_equal", "if_unequal"] as const;
  out.branch(label, { opcode, opposite, operands: [0] });
}

function comparisonsOf(condition: Condition): Compare[] {
  const found: Compare[] = [], pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "compare") found.push(next);
    else if (next.kind === "not") pending.push(next.operand);
    else pending.push(next.right, next.left);
  }
  return found;
}

function isNoticeable(out: Emitter, { left, right }: Compare): boolean {
  return hasEffects(out, left, true) || hasEffects(out, right, true);
}

function emitShortCircuit(out: Emitter, condition: Condition, when: boolean, label: string): void {
  let after: string | undefined;
  while (condition.kind !== "compare") {
    if (condition.kind === "not") {
      [condition, when] = [condition.operand, !when];
      continue;
    }
    const decisive = condition.kind === "or";
    emitShortCircuit(out, condition.left, decisive, decisive === when ? label : after ??= out.newLabel());
    condition = condition.right;
  }
  const outcomes = OUTCOMES[condition.comparison];
  emitComparison(out, condition.left, condition.right, when ? outcomes : ALWAYS ^ outcomes, label);
  if (after) out.label(after);
}

function emitComparison(out: Emitter, left: Expression, right: Expression, outcomes: number, label: string): void {
  const first = knownValue(out, left);
  let second = knownValue(out, right);
  if (first !== undefined && second !== undefined) {
    if (outcomes & (first < second ? LESS : first === second ? EQUAL : GREATER)) out.branch(label);
    return;
  }
  if (first !== undefined) {
    const mirrored = outcomes & EQUAL | (outcomes & LESS ? GREATER : 0) | (outcomes & GREATER ? LESS : 0);
    return emitComparison(out, right, left, mirrored, label);
  }
  // There is no operation for `> k`, which is `>= k + 1`.
  if (second !== undefined && second < 255 && !(outcomes in NUMBER_TESTS)) {
    second++;
    outcomes ^= EQUAL;
  }
  if (second !== undefined && outcomes in NUMBER_TESTS) {
    const [test, opposite] = [NUMBER_TESTS[outcomes]!, NUMBER_TESTS[ALWAYS ^ outcomes]!];
    if (left.kind === "variable") {
      const operands = [left.index, second];
      return out.branch(label, { opcode: `if_variable_${test}`, opposite: `if_variable_${opposite}`, operands });
    }
    emitValue(out, left);
    return out.branch(label, { opcode: `if_${test}`, opposite: `if_${opposite}`, operands: [second] });
  }
  emitValue(out, left);
  emitValue(out, right, true);
  out.popped();
  const [test, opposite] = [PUSHED_TESTS[outcomes]!, PUSHED_TESTS[ALWAYS ^ outcomes]!];
  out.branch(label, { opcode: `if_pushed_${test}`, opposite: `if_pushed_${opposite}`, operands: [] });
}

/** Works the whole condition out, to 1 or 0. */
function emitTruth(out: Emitter, condition: Condition, push: boolean, negated = false): void {
  const joins: ("and" | "or")[] = [];
  while (condition.kind !== "compare") {
    if (condition.kind === "not") {
      [condition, negated] = [condition.operand, !negated];
      continue;
    }
    const join = (condition.kind === "and") !== negated ? "and" : "or";
    emitTruth(out, condition.left, push || joins.length > 0, negated);
    // A run of one operator is folded as it goes, so that the stack stays shallow.
    if (joins.at(-1) === join) emitJoin(out, join);
    else joins.push(join);
    condition = condition.right;
  }
  emitValue(out, condition.left, push || joins.length > 0);
  emitValue(out, condition.right, true);
  emitValue(out, { kind: "number", value: OUTCOMES[condition.comparison] ^ (negated ? ALWAYS : 0) }, true);
  out.computedCommand("truth", 3);
  for (const join of joins.reverse()) emitJoin(out, join);
}

function emitJoin(out: Emitter, join: "and" | "or"): void {
  out.operation(join);
  out.popped();
}
