import { binary, lowerByte, lowerTarget, lowerVariable, number, variableIndex } from "./expressions.ts";
import { bytesOf } from "./lists.ts";
import type { Scope } from "./scope.ts";
import type { Action, Expression, Place } from "./story.ts";
import type { StatementOf } from "./syntax.ts";

export type Assignment = StatementOf<"assign" | "update" | "invert" | "assignRow" | "assignBytes" | "swap" | "read">;

export function lowerAssignment(scope: Scope, statement: Assignment): Action[] {
  switch (statement.kind) {
    case "assign":
      return [assign(lowerTarget(scope, statement.target, "write"), lowerByte(scope, statement.value))];
    case "update": {
      const { operator } = statement;
      const place = lowerTarget(scope, statement.target, "update");
      const value = lowerByte(scope, statement.value);
      if (operator === "+" || operator === "-") return [{ kind: "assign", place, value, operator }];
      return [assign(place, binary(operator, place, value))];
    }
    case "invert": {
      const place = lowerVariable(scope, statement.variable, "update");
      return [assign(place, { kind: "complement", operand: place })];
    }
    case "assignRow":
      return assignRow(scope, statement, statement.values.map((value) => lowerByte(scope, value)));
    case "assignBytes":
      return assignRow(scope, statement, (bytesOf(scope, statement.item) ?? []).map(number));
    case "swap": {
      const first = lowerTarget(scope, statement.first, "update");
      return [{ kind: "swap", first, second: lowerTarget(scope, statement.second, "update") }];
    }
    case "read":
      return [assign(lowerTarget(scope, statement.target, "write"), { kind: "function", name: "READ", args: [] })];
  }
}

function assign(place: Place, value: Expression): Action {
  return { kind: "assign", place, value };
}

function assignRow(scope: Scope, { kind, target }: StatementOf<"assignRow" | "assignBytes">, values: Expression[]) {
  if (target.kind === "element" || (target.kind === "pointer" && kind === "assignBytes")) {
    lowerTarget(scope, target, "write");
    const what = kind === "assignRow" ? "a list" : "a WORD, DWORD or string";
    const [span, where] = target.kind === "element" ? [target.span, "an array"] : [target.variable.span, "[ ]"];
    return scope.report.error(
      `${what} cannot be stored through ${where}`,
      span,
      "give the first of a row of variables",
    ) ?? [];
  }
  const first = variableIndex(scope, target.variable, target.kind === "pointer" ? "read" : "write", values.length);
  if (first === undefined) return [];
  return values.map((value, offset) => {
    const variable: Place = { kind: "variable", index: first + offset };
    return assign(target.kind === "pointer" ? { kind: "indirect", address: variable } : variable, value);
  });
}
