import type { Report } from "./report.ts";
import type { Formula } from "./syntax.ts";

/**
 * Warns where a condition does not mean what it would in other languages, in which NOT binds tightest and AND binds
 * tighter than OR. The two readings agree just when no odd run of NOTs has an AND or OR to its right, and no AND has an
 * OR to its right.
 */
export function warnOfMixedLogic(report: Report, condition: Formula): void {
  let negated = false;
  let afterAnd = false;
  for (let part = condition; part.kind === "not" || part.kind === "logic";) {
    if (part.kind === "not") {
      negated = !negated;
      part = part.operand;
      continue;
    }
    for (const { connective } of part.rest) {
      if (negated) {
        const word = connective.toUpperCase();
        const hint = `write NOT (a ${word} b) to keep this meaning, or (NOT a) ${word} b`;
        return report.warn("mixed-logic", `NOT covers everything to its right, the ${word} too`, condition.span, hint);
      }
      if (afterAnd && connective === "or") {
        const hint = "write a AND (b OR c) to keep this meaning, or (a AND b) OR c";
        return report.warn("mixed-logic", "a AND b OR c is read as a AND (b OR c)", condition.span, hint);
      }
      afterAnd ||= connective === "and";
    }
    part = part.rest.at(-1)!.operand;
  }
}
