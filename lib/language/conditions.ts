import { countOperator, lowerByte, lowerValue, lowerVariable, UNKNOWN } from "./expressions.ts";
import { warnOfMixedLogic } from "./mixed_logic.ts";
import type { Scope } from "./scope.ts";
import type { Condition } from "./story.ts";
import type { Formula } from "./syntax.ts";

export const UNKNOWN_CONDITION: Condition = { kind: "compare", comparison: "=", left: UNKNOWN, right: UNKNOWN };

export function lowerCondition(scope: Scope, formula: Formula): Condition {
  warnOfMixedLogic(scope.report, formula);
  return lowerPart(scope, formula);
}

/** The condition of an IF without ENDIF, in which a variable on the left of a lone comparison needs no `@`. */
export function lowerEarlyCondition(scope: Scope, formula: Formula): Condition {
  if (formula.kind !== "compare") return lowerCondition(scope, formula);
  const { comparison, left, right } = formula;
  const isVariable = left.kind === "name"
    ? scope.names.all.get(left.name)?.kind === "variable"
    : left.kind === "number";
  if (!isVariable) return lowerCondition(scope, formula);
  return { kind: "compare", comparison, left: lowerVariable(scope, left, "read"), right: lowerByte(scope, right) };
}

function lowerPart(scope: Scope, formula: Formula): Condition {
  switch (formula.kind) {
    case "compare": {
      const { comparison, left, right } = formula;
      return { kind: "compare", comparison, left: lowerByte(scope, left), right: lowerByte(scope, right) };
    }
    case "group":
      return lowerCondition(scope, formula.operand);
    case "not":
      return { kind: "not", operand: lowerPart(scope, formula.operand) };
    case "logic": {
      const { first, rest } = formula;
      const tests = [first, ...rest.map(({ operand }) => operand)].map((test) => lowerPart(scope, test));
      return rest.reduceRight((right: Condition, { connective, operand }, index) => {
        countOperator(scope, operand.span);
        return { kind: connective, left: tests[index]!, right };
      }, tests.at(-1)!);
    }
    default:
      if (lowerValue(scope, formula) !== UNKNOWN) {
        scope.report.error("a value is not a condition", formula.span, "compare it with something: add <> 0, say");
      }
      return UNKNOWN_CONDITION;
  }
}
