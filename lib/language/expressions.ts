// Values. A part made only of constants stays an exact number until something needs it as a byte.
import type { Span } from "../diagnostics/mod.ts";
import { exactly } from "./arithmetic.ts";
import { warnOfConstantGrouping } from "./constant_grouping.ts";
import { lowerFunction } from "./functions.ts";
import { LIMITS } from "./limits.ts";
import { joinSpans } from "./line_map.ts";
import type { Scope, VariableUse } from "./scope.ts";
import type { Expression, Operator, Place } from "./story.ts";
import { type Formula, type FormulaOf, operandsOf, type Target } from "./syntax.ts";

/** Stands for a value whose mistake has been reported, so that no second error follows from it. */
export const UNKNOWN: Place = { kind: "variable", index: 0 };

export type Value = bigint | Expression;

export function number(value: number): Expression {
  return { kind: "number", value };
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function lowerByte(scope: Scope, formula: Formula): Expression {
  return asByte(scope, lowerValue(scope, formula), formula.span);
}

export function lowerValue(scope: Scope, formula: Formula): Value {
  const value = lowerOperand(scope, formula);
  if (formula.kind === "chain" && value !== UNKNOWN) warnOfConstantGrouping(scope, formula);
  return value;
}

/** A constant expression's value, from 0 to `most`. `what` names it in errors. */
export function constant(scope: Scope, formula: Formula, what: string, most?: number): bigint | undefined {
  const intruder = operandsOf(formula).find(({ kind }) => kind !== "number" && kind !== "character" && kind !== "name");
  const value = lowerValue(scope, formula);
  if (intruder) return notConstant(scope, intruder.span, what);
  return typeof value === "bigint" ? inRange(scope, value, formula.span, what, most) : undefined;
}

/** As `constant`, but CONST names are refused too. */
export function literal(scope: Scope, formula: Formula, what: string): bigint | undefined {
  const name = operandsOf(formula).find(({ kind }) => kind === "name");
  if (!name) return constant(scope, formula, what, 255);
  lowerValue(scope, formula);
  return scope.report.error(`${what} must be written with numbers, not names`, name.span);
}

/** As `constant`, but once all definitions are settled, when LASTPOS and `@@` have values too. */
export function knownNumber(scope: Scope, formula: Formula, what: string, most: number): number | undefined {
  const value = lowerValue(scope, formula);
  if (typeof value === "bigint") {
    return inRange(scope, value, formula.span, what, most) === undefined ? undefined : Number(value);
  }
  if (value.kind === "number") return value.value;
  return value === UNKNOWN ? undefined : notConstant(scope, formula.span, what);
}

function notConstant(scope: Scope, span: Span, what: string): undefined {
  return scope.report.error(`${what} must be a constant`, span, "use only numbers, CONST names and arithmetic");
}

export function inRange(scope: Scope, value: bigint, span: Span, what: string, most?: number): bigint | undefined {
  if (value >= 0n && (most === undefined || value <= most)) return value;
  const digits = String(value);
  const shown = digits.length > 20 ? `a number of ${digits.length} digits` : digits;
  const range = most === undefined ? "0 or more" : `from 0 to ${most}`;
  return scope.report.error(`${what} must be ${range}, but this is ${shown}`, span);
}

export function asByte(scope: Scope, value: Value, span: Span): Expression {
  if (typeof value !== "bigint") return value;
  return inRange(scope, value, span, "a value", 255) === undefined ? UNKNOWN : number(Number(value));
}

/** Later phases walk expressions by recursion, so their size is bounded here. */
export function countOperator(scope: Scope, span: Span): void {
  if (++scope.operators !== LIMITS.operators + 1) return;
  scope.report.error(`this statement has more than ${LIMITS.operators} operators`, span, "split it into several");
}

/** The number of a variable given by name or number, which is the first of `count` that are used. */
export function variableIndex(scope: Scope, formula: Formula, access: VariableUse["access"], count = 1) {
  const { span } = formula;
  const name = formula.kind === "name" ? formula.name : undefined;
  const value = formula.kind === "name"
    ? scope.names.use(formula, "variable")?.value
    : constant(scope, formula, "a variable's number", 255);
  if (value === undefined) return undefined;
  const index = Number(value);
  scope.variableUses.set(span, { index, count, name, access, span });
  if (index + count <= 256) return index;
  return scope.report.error(`${count} values from variable ${index} on would go past variable 255`, span);
}

export function lowerVariable(scope: Scope, formula: Formula, access: VariableUse["access"]): Place {
  const index = variableIndex(scope, formula, access);
  return index === undefined ? UNKNOWN : { kind: "variable", index };
}

export function lowerTarget(scope: Scope, target: Target, access: "write" | "update"): Place {
  if (target.kind === "element") return lowerElement(scope, target);
  if (target.kind === "variable") return lowerVariable(scope, target.variable, access);
  return { kind: "indirect", address: lowerVariable(scope, target.variable, "read") };
}

function lowerElement(scope: Scope, { array, index }: FormulaOf<"element">): Place {
  const found = scope.names.use(array, "array");
  const place: Place = { kind: "element", array: array.name, index: lowerByte(scope, index) };
  return found ? place : UNKNOWN;
}

function lowerOperand(scope: Scope, formula: Formula): Value {
  switch (formula.kind) {
    case "number":
      return formula.value;
    case "character": {
      const codes = scope.alphabet.literal(formula.character, formula.span);
      if (codes.length === 1) return BigInt(codes[0]!);
      return scope.report.error(`'${formula.character}' is not a single glyph`, formula.span) ?? UNKNOWN;
    }
    case "name":
      return scope.names.use(formula, "constant")?.value ?? UNKNOWN;
    case "contents":
      return lowerVariable(scope, formula.variable, "read");
    case "address": {
      const index = variableIndex(scope, formula.variable, "address");
      return index === undefined ? UNKNOWN : number(index);
    }
    case "indirect": {
      const address = lowerByte(scope, formula.address);
      if (address.kind !== "number") return { kind: "indirect", address };
      const { span, kind } = formula.address;
      if (kind !== "address") scope.variableUses.set(span, { index: address.value, count: 1, access: "read", span });
      return { kind: "variable", index: address.value };
    }
    case "element":
      return lowerElement(scope, formula);
    case "lastpos": {
      const size = scope.names.use(formula.array, "array")?.value;
      return size === undefined ? UNKNOWN : number(Number(size) - 1);
    }
    case "function":
      return lowerFunction(scope, formula);
    case "native":
      scope.names.use(formula.routine, "routine");
      return { kind: "native", routine: formula.routine.name };
    case "group": {
      const value = lowerValue(scope, formula.operand);
      if (typeof value === "bigint") scope.constantGroups.set(formula, value);
      return value;
    }
    case "complement":
      return { kind: "complement", operand: lowerByte(scope, formula.operand) };
    case "chain":
      return lowerChain(scope, formula);
    default:
      return scope.report.error("a condition is not a value", formula.span, "test it with IF") ?? UNKNOWN;
  }
}

function lowerChain(scope: Scope, { first, rest }: FormulaOf<"chain">): Value {
  let left = lowerOperand(scope, first);
  let leftSpan = first.span;
  for (const { operator, operand } of rest) {
    const right = lowerOperand(scope, operand);
    const span = joinSpans(first.span, operand.span);
    if (right === 0n && (operator === "/" || operator === "%")) {
      left = scope.report.error("this divides by 0", operand.span) ?? UNKNOWN;
    } else if (left === UNKNOWN || right === UNKNOWN) {
      left = UNKNOWN;
    } else if (typeof left === "bigint" && typeof right === "bigint") {
      const result = exactly(operator, left, right);
      left = typeof result === "bigint" ? result : scope.report.error(result, span) ?? UNKNOWN;
    } else {
      countOperator(scope, operand.span);
      left = binary(operator, asByte(scope, left, leftSpan), asByte(scope, right, operand.span));
    }
    leftSpan = span;
  }
  return left;
}
