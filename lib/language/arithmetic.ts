import { LIMITS } from "./limits.ts";
import type { Sign } from "./syntax.ts";

const BITS = BigInt(LIMITS.constantBits);
const TOO_LARGE = `this number has more than ${LIMITS.constantBits} bits`;

/** The exact result of an operator on constants, or why there is none. */
export function exactly(operator: Sign, a: bigint, b: bigint): bigint | string {
  if ((operator === "/" || operator === "%") && b === 0n) return "this divides by 0";
  if ((operator === "<<" || operator === ">>") && b < 0n) return "this shifts by a negative number of places";
  if (operator === "<<" && b > BITS) return a === 0n ? a : TOO_LARGE;
  const result = apply(operator, a, b);
  return BigInt.asIntN(LIMITS.constantBits + 1, result) === result ? result : TOO_LARGE;
}

function apply(operator: Sign, a: bigint, b: bigint): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "<<":
      return a << b;
    case ">>":
      return a >> b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
  }
}
