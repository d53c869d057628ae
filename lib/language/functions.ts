import { asByte, binary, inRange, knownNumber, lowerByte, lowerValue, number, UNKNOWN } from "./expressions.ts";
import { usageHint } from "./keywords.ts";
import type { Scope } from "./scope.ts";
import type { Expression, FunctionName } from "./story.ts";
import type { Formula, FormulaOf } from "./syntax.ts";

/** The fewest and most arguments of each function that takes any. */
const ARGUMENTS: Partial<Record<string, [number, number]>> = {
  RANDOM: [0, 2],
  INKEY: [0, 1],
  MIN: [2, 2],
  MAX: [2, 2],
  GETATTR: [2, 2],
  ATTRVAL: [4, 4],
  ATTRMASK: [4, 4],
};

/** For ink, paper, bright and flash: the bits of the argument that count, and what they are multiplied by. */
const ATTRIBUTE_FIELDS = {
  ATTRVAL: [[7, 1], [7, 8], [1, 64], [1, 128]],
  ATTRMASK: [[1, 7], [1, 56], [1, 64], [1, 128]],
} as const;

export function lowerFunction(scope: Scope, call: FormulaOf<"function">): Expression {
  const { name, args, span } = call;
  const [fewest, most] = ARGUMENTS[name] ?? [0, 0];
  if (args.length < fewest || args.length > most) {
    for (const argument of args) lowerValue(scope, argument);
    const message = `${name} has too ${args.length < fewest ? "few" : "many"} values`;
    return scope.report.error(message, span, usageHint(name)) ?? UNKNOWN;
  }
  if (name === "RANDOM") return lowerRandom(scope, call);
  if (name === "ATTRVAL" || name === "ATTRMASK") return lowerAttribute(scope, name, args);
  const bytes = args.map((argument) => lowerByte(scope, argument));
  if (name === "MIN" || name === "MAX") return binary(name === "MIN" ? "larger" : "smaller", bytes[0]!, bytes[1]!);
  if (name === "INKEY") return { kind: "function", name, args: [bytes[0] ?? number(0)] };
  const ownName = name === "POSX" ? "XPOS" : name === "POSY" ? "YPOS" : name as FunctionName;
  return { kind: "function", name: ownName, args: bytes };
}

function lowerRandom(scope: Scope, { args, span }: FormulaOf<"function">): Expression {
  const limits = args.map((argument) => knownNumber(scope, argument, "a limit of RANDOM", 255));
  const [lowest, highest] = args.length === 2 ? limits : [0, args.length === 1 ? limits[0] : 255];
  if (lowest === undefined || highest === undefined) return UNKNOWN;
  if (lowest <= highest) return { kind: "function", name: "RANDOM", args: [number(lowest), number(highest)] };
  const hint = `did you mean RANDOM(${highest}, ${lowest})?`;
  return scope.report.error("RANDOM's first limit is above its second", span, hint) ?? UNKNOWN;
}

function lowerAttribute(scope: Scope, name: keyof typeof ATTRIBUTE_FIELDS, args: Formula[]): Expression {
  let fixed = 0;
  const computed: Expression[] = [];
  ATTRIBUTE_FIELDS[name].forEach(([bits, scale], index) => {
    const { span } = args[index]!;
    const value = lowerValue(scope, args[index]!);
    if (typeof value === "bigint") {
      fixed += Number((inRange(scope, value, span, "a value") ?? 0n) & BigInt(bits)) * scale;
    } else {
      computed.push(scaled(binary("&", asByte(scope, value, span), number(bits)), scale));
    }
  });
  if (fixed !== 0 || computed.length === 0) computed.push(number(fixed));
  return computed.reduce((left, right) => binary("|", left, right));
}

function scaled(field: Expression, scale: number): Expression {
  const places = Math.log2(scale);
  if (places === 0) return field;
  return Number.isInteger(places) ? binary("<<", field, number(places)) : binary("*", field, number(scale));
}
