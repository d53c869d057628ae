import { Fault, quote } from "./fault.ts";
import { LIMITS } from "./limits.ts";
import { characterValue, parseNumber } from "./literals.ts";

/** A number, or a way to get it once the labels further on are known. */
export type Value = number | (() => number);

export interface Names {
  /** The value of `$`. */
  here: number;
  symbol(name: string): Value;
  /** The next label with this number, or the last one; undefined if there has been none. */
  numericLabel(digits: string, forward: boolean, token: string): Value | undefined;
}

interface BinaryOperator {
  precedence: number;
  apply(left: number, right: number): number;
}

const TOKEN =
  /[\w.@$#][\w.@!?#]*(?<!!(?==))|"(?:[^"\\]+|\\[^]?)*"?|'(?:[^']+|'')*'?|>>>|<<|>>|[<>=!]=|<>|[<>]\?|&&|\|\||\S/g;
const NAME = /^[A-Za-z_.@][\w.@!?#]*$/;
const DECIMAL = /^\d{1,9}$/;
const NUMERIC_LABEL = /^(\d+)(_?)([bf])$/i;

const truth = (condition: boolean) => condition ? -1 : 0;

function divisor(value: number): number {
  if (value === 0) throw new Fault("division by zero");
  return value;
}

function shiftCount(value: number): number {
  if (value < 0 || value > 31) throw new Fault(`cannot shift by ${value} bits`);
  return value;
}

const BINARY = new Map<string, BinaryOperator>();
function defineBinary(precedence: number, spellings: string[], apply: BinaryOperator["apply"]): void {
  for (const spelling of spellings) BINARY.set(spelling, { precedence, apply });
}
defineBinary(1, ["||"], (a, b) => truth(a !== 0 || b !== 0));
defineBinary(2, ["&&"], (a, b) => truth(a !== 0 && b !== 0));
defineBinary(3, ["|", "or"], (a, b) => a | b);
defineBinary(4, ["^", "xor"], (a, b) => a ^ b);
defineBinary(5, ["&", "and"], (a, b) => a & b);
defineBinary(6, ["=", "=="], (a, b) => truth(a === b));
defineBinary(6, ["!=", "<>"], (a, b) => truth(a !== b));
defineBinary(7, ["<"], (a, b) => truth(a < b));
defineBinary(7, [">"], (a, b) => truth(a > b));
defineBinary(7, ["<="], (a, b) => truth(a <= b));
defineBinary(7, [">="], (a, b) => truth(a >= b));
defineBinary(8, ["<?"], Math.min);
defineBinary(8, [">?"], Math.max);
defineBinary(9, ["<<", "shl"], (a, b) => a << shiftCount(b));
defineBinary(9, [">>", "shr"], (a, b) => a >> shiftCount(b));
defineBinary(9, [">>>"], (a, b) => a >>> shiftCount(b) | 0);
defineBinary(10, ["+"], (a, b) => a + b | 0);
defineBinary(10, ["-"], (a, b) => a - b | 0);
defineBinary(11, ["*"], Math.imul);
defineBinary(11, ["/"], (a, b) => a / divisor(b) | 0);
defineBinary(11, ["%", "mod"], (a, b) => a % divisor(b) | 0);

const UNARY = new Map<string, (value: number) => number>([
  ["+", (value) => value],
  ["-", (value) => -value | 0],
  ["~", (value) => ~value],
  ["!", (value) => truth(value === 0)],
  ["not", (value) => truth(value === 0)],
  ["low", (value) => value & 0xFF],
  ["high", (value) => value >> 8 & 0xFF],
]);
for (const word of ["not", "low", "high"]) UNARY.set(word.toUpperCase(), UNARY.get(word)!);

/** Whether a symbol of this name would be misread: `high+1` is HIGH of 1. */
export function isPrefixOperator(name: string): boolean {
  return UNARY.has(name);
}

export function resolve(value: Value): number {
  return typeof value === "number" ? value : value();
}

/** Works out as much of an expression as is known now, in 32-bit arithmetic. */
export function evaluate(text: string, names: Names): Value {
  if (NAME.test(text)) return names.symbol(text);
  if (DECIMAL.test(text)) return +text;
  const tokens = text.match(TOKEN);
  if (!tokens) throw new Fault("a value is missing");
  if (tokens.length > LIMITS.expressionTokens) {
    throw new Fault(`an expression may have at most ${LIMITS.expressionTokens} parts`);
  }
  return new Evaluation(text, tokens, names).whole();
}

class Evaluation {
  private position = 0;

  constructor(private text: string, private tokens: string[], private names: Names) {}

  whole(): Value {
    const value = this.binary(1, 0);
    const extra = this.tokens[this.position];
    if (extra !== undefined) throw new Fault(`unexpected ${quote(extra)}`, extra);
    return value;
  }

  private binary(lowestPrecedence: number, depth: number): Value {
    let left = this.unary(depth);
    while (this.position < this.tokens.length) {
      const operator = BINARY.get(this.tokens[this.position]!.toLowerCase());
      if (!operator || operator.precedence < lowestPrecedence) break;
      this.position++;
      left = combine(operator, left, this.binary(operator.precedence + 1, depth));
    }
    return left;
  }

  private unary(depth: number): Value {
    if (depth > LIMITS.expressionNesting) {
      throw new Fault(`an expression may nest at most ${LIMITS.expressionNesting} deep`);
    }
    const token = this.tokens[this.position++];
    if (token === undefined) throw new Fault(`a value is missing at the end of ${quote(this.text)}`, this.text);
    const apply = UNARY.get(token);
    if (apply) {
      const operand = this.unary(depth + 1);
      return typeof operand === "number" ? apply(operand) : () => apply(operand());
    }
    if (token !== "(") return this.atom(token);
    const value = this.binary(1, depth + 1);
    if (this.tokens[this.position++] !== ")") throw new Fault(`')' is missing in ${quote(this.text)}`, this.text);
    return value;
  }

  private atom(token: string): Value {
    if (NAME.test(token)) return this.names.symbol(token);
    if (DECIMAL.test(token)) return +token;
    if (token === "$") return this.names.here;
    const first = token[0]!;
    if (first === '"' || first === "'") return characterValue(token);
    if (first === "%") return parseNumber(token + (this.tokens[this.position++] ?? ""));
    if (first === "$" || first === "#") return parseNumber(token);
    if (first < "0" || first > "9") throw new Fault(`unexpected ${quote(token)}`, token);
    const reference = NUMERIC_LABEL.exec(token);
    if (!reference) return parseNumber(token);
    const label = this.names.numericLabel(reference[1]!, reference[3]!.toLowerCase() === "f", token);
    if (label !== undefined) return label;
    // A lone digit before the b is far likelier to be a label that is missing than a binary number.
    if (/^[01]{2,}b$/i.test(token)) return parseNumber(token);
    throw new Fault(`there is no label ${reference[1]} before this line`, token);
  }
}

function combine({ apply }: BinaryOperator, left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return apply(left, right);
  return () => apply(resolve(left), resolve(right));
}
