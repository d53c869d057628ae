// The original worked out the constants at the end of an expression first, whatever the precedence, so that `@a - 1 + 2`
// was `@a - 3`. Both readings are tried on sample bytes, and a story that would play differently here is warned of.
import { exactly } from "./arithmetic.ts";
import type { Scope } from "./scope.ts";
import type { Formula, FormulaOf, Sign } from "./syntax.ts";

interface Term {
  /** The operator before it. The first term's is ignored. */
  operator: Sign;
  /** How many `!` stand before it. */
  inversions: number;
  /** Left out if it is only known at run time. */
  value?: bigint;
  named: boolean;
}

interface Result {
  value: bigint;
  exact: boolean;
}

const LOOSEST_FIRST: Sign[][] = [["<<", ">>"], ["+", "-"], ["|"], ["&"]];
const SAMPLES = [0, 1, 2, 3, 4, 7, 16, 85, 100, 127, 128, 170, 200, 253, 254, 255];
const MOST_TERMS = 32;

export function warnOfConstantGrouping(scope: Scope, chain: FormulaOf<"chain">): void {
  const terms = termsOf(scope, chain, "+");
  if (terms.length > MOST_TERMS || (terms.length === 2 && terms[0]!.inversions === 0)) return;
  const regrouped = asTheOriginalRead(terms);
  if (!regrouped) return;
  const differs = SAMPLES.some((_, turn) =>
    [0, 5].some((stride) => {
      const ours = evaluate(terms, turn, stride)?.value;
      const theirs = evaluate(regrouped, turn, stride)?.value;
      return ours !== undefined && theirs !== undefined && ours !== theirs;
    })
  );
  if (!differs) return;
  const message = "the original compiler took the last constants here first, and got another value";
  scope.report.warn("constant-grouping", message, chain.span, "add parentheses to say which is meant");
}

function termsOf(scope: Scope, formula: Formula, operator: Sign): Term[] {
  if (formula.kind === "chain") {
    const rest = formula.rest.flatMap((link) => termsOf(scope, link.operand, link.operator));
    return termsOf(scope, formula.first, operator).concat(rest);
  }
  let inversions = 0;
  for (; formula.kind === "complement"; formula = formula.operand) inversions++;
  const value = formula.kind === "number"
    ? formula.value
    : formula.kind === "name"
    ? scope.names.all.get(formula.name)?.value
    : scope.constantGroups.get(formula);
  return [{ operator, inversions, value, named: formula.kind === "name" }];
}

/** The terms with their last constants worked out, or nothing if the original refused the expression. */
function asTheOriginalRead(terms: Term[]): Term[] | undefined {
  if (terms.some(({ operator }) => !LOOSEST_FIRST.flat().includes(operator))) return undefined;
  const first = terms.findIndex(({ value }) => value !== undefined);
  if (first < 0) return undefined;
  const constants = terms.slice(first);
  if (constants.slice(1).some(({ value, inversions }) => value === undefined || inversions > 0)) return undefined;
  const names = constants.findLastIndex(({ named }) => named) + 1;
  if (constants.slice(0, names).some(({ named }) => !named)) return undefined;
  const merged = merge([...constants.slice(0, names), ...merge(constants.slice(names))]);
  const value = merged[0]?.value;
  const isWhole = first === 0 && constants[0]!.inversions === 0;
  return value !== undefined && value >= 0n && (isWhole || value <= 255n)
    ? [...terms.slice(0, first), ...merged]
    : undefined;
}

function merge(constants: Term[]): Term[] {
  const [first, ...rest] = constants;
  return first ? [{ ...first, value: evaluate([{ ...first, inversions: 0 }, ...rest], 0, 0)?.value }] : [];
}

function evaluate(terms: Term[], turn: number, stride: number, from = 0, to = terms.length): Result | undefined {
  for (const operators of LOOSEST_FIRST) {
    for (let split = to - 1; split > from; split--) {
      const { operator } = terms[split]!;
      if (!operators.includes(operator)) continue;
      const left = evaluate(terms, turn, stride, from, split);
      const right = evaluate(terms, turn, stride, split, to);
      const value = left && right && exactly(operator, left.value, right.value);
      if (typeof value !== "bigint") return undefined;
      if (left!.exact && right!.exact) return { value, exact: true };
      return { value: operator === "<<" ? value & 255n : value < 0n ? 0n : value > 255n ? 255n : value, exact: false };
    }
  }
  const { value: known, inversions } = terms[from]!;
  const value = known ?? BigInt(SAMPLES[(turn + from * stride) % SAMPLES.length]!);
  return { value: inversions % 2 === 1 ? 255n - value : value, exact: known !== undefined && inversions === 0 };
}
