import type { Action, Expression, Place } from "../language/story.ts";
import type { Emitter } from "./emitter.ts";
import { emitPush, emitStore, emitValue, hasEffects } from "./expressions.ts";

export function emitAssignment(out: Emitter, { place, value, operator }: Action & { kind: "assign" }): void {
  if (place.kind === "variable") {
    const change = operator ? { operator, right: value } : changeTo(place.index, value);
    if (change?.right.kind === "number") {
      const amount = change.right.value;
      if (change.operator === "+" && amount === 1) return out.operation("increment", place.index);
      return out.operation(change.operator === "+" ? "increase" : "decrease", place.index, amount);
    }
    if (!operator && value.kind === "number") return out.operation("set", value.value, place.index);
  }
  emitValue(out, value);
  if (!operator) return emitStore(out, place);

  const combine = () => {
    out.operation(operator === "+" ? "add" : "subtract_pushed");
    out.popped();
  };
  if (place.kind !== "element" || !hasEffects(out, place.index, false)) {
    emitValue(out, place, true);
    combine();
    return emitStore(out, place);
  }
  const array = { kind: "array", name: place.array } as const;
  emitValue(out, place.index, true);
  out.command("remember");
  out.operation("load_element", array);
  combine();
  emitPush(out);
  out.command("recall");
  out.operation("store_element", array);
  out.popped();
}

/** Sees `@v + e` and `@v - e` as changes to v. */
function changeTo(variable: number, value: Expression): { operator: "+" | "-"; right: Expression } | undefined {
  if (value.kind !== "binary" || value.left.kind !== "variable" || value.left.index !== variable) return undefined;
  return value.operator === "+" || value.operator === "-"
    ? { operator: value.operator, right: value.right }
    : undefined;
}

export function emitSwap(out: Emitter, first: Place, second: Place): void {
  emitValue(out, first);
  emitValue(out, second, true);
  emitStore(out, first);
  out.operation("pop");
  out.popped();
  emitStore(out, second);
}
