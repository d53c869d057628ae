import type { Expression, Operator, Place } from "../language/story.ts";
import type { Emitter } from "./emitter.ts";
import { type Command, commandOpcode, IN_VARIABLE, type QuickOperation } from "./opcodes.ts";

type Binary = Expression & { kind: "binary" };
type FunctionCall = Expression & { kind: "function" };

const WITH_NUMBER: Partial<Record<Operator, QuickOperation>> = {
  "+": "add_number",
  "-": "subtract_number",
  "&": "and_number",
  "|": "or_number",
};
const WITH_PUSHED: Partial<Record<Operator, QuickOperation>> = {
  "+": "add",
  "-": "subtract",
  "&": "and",
  "|": "or",
  "<<": "shift_left",
  ">>": "shift_right",
};
const AS_COMMAND: Partial<Record<Operator, Command>> = {
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  larger: "larger",
  smaller: "smaller",
};

/** The expression's value, if the build already knows it. */
export function knownValue(out: Emitter, expression: Expression): number | undefined {
  if (expression.kind === "number") return expression.value;
  if (expression.kind !== "function") return undefined;
  if (expression.name === "ISDISK") return Number(out.surroundings.disk);
  if (out.story.data.length > 0) return undefined;
  return expression.name === "READ" ? 0 : expression.name === "DATAEND" ? 1 : undefined;
}

/** Whether working it out can be noticed: by a wait, a change, or, if `orFail`, an index error. */
export function hasEffects(out: Emitter, expression: Expression, orFail: boolean): boolean {
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    switch (next.kind) {
      case "native":
        return true;
      case "function":
        if (next.name === "INKEY" || next.name === "READ" || next.name === "RANDOM") return true;
        pending.push(...next.args);
        break;
      case "element":
        if (orFail && (knownValue(out, next.index) ?? 255) >= out.arraySizes.get(next.array)!) return true;
        pending.push(next.index);
        break;
      case "indirect":
        pending.push(next.address);
        break;
      case "complement":
        pending.push(next.operand);
        break;
      case "binary":
        pending.push(next.left, next.right);
    }
  }
  return false;
}

/** Leaves the value in the accumulator. With `push`, what was there before goes on the stack. */
export function emitValue(out: Emitter, expression: Expression, push = false): void {
  // A chain of operators leans left and may be very long, so it is walked by a loop.
  const chain: Binary[] = [];
  let first = expression;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  emitOperand(out, first, push);
  for (const { operator, right } of chain.reverse()) emitOperator(out, operator, right);
}

/** Applies an operator to the accumulator and `right`. */
export function emitOperator(out: Emitter, operator: Operator, right: Expression): void {
  const withNumber = WITH_NUMBER[operator];
  if (withNumber && right.kind === "number") return out.operation(withNumber, right.value);
  if (operator === "+" && right.kind === "variable") return out.operation("add_variable", right.index);
  emitValue(out, right, true);
  const quick = WITH_PUSHED[operator];
  if (!quick) return out.computedCommand(AS_COMMAND[operator]!, 2);
  out.operation(quick);
  out.popped();
}

function emitOperand(out: Emitter, operand: Exclude<Expression, Binary>, push: boolean): void {
  const known = knownValue(out, operand);
  const load = (plain: QuickOperation, pushing: QuickOperation) => (push && out.pushed(), push ? pushing : plain);
  if (known !== undefined) return out.operation(load("load_number", "push_number"), known);
  switch (operand.kind) {
    case "variable":
      return out.operation(load("load_variable", "push_variable"), operand.index);
    case "indirect":
      emitValue(out, operand.address, push);
      return out.operation("load_indirect");
    case "element": {
      const array = { kind: "array", name: operand.array } as const, index = simpleIndex(operand.index);
      if (index) return out.operation(load("load_element_at", "push_element_at"), ...index, array);
      emitValue(out, operand.index, push);
      return out.operation("load_element", array);
    }
    case "complement":
      emitValue(out, operand.operand, push);
      return out.operation("complement");
    case "native":
      if (push) emitPush(out);
      return out.command("call", out.routineNumber(operand.routine));
    case "function":
      return emitCommand(
        out,
        operand.name.toLowerCase() as Lowercase<Exclude<FunctionCall["name"], "ISDISK">>,
        operand.args,
        push,
      );
  }
}

export function emitPush(out: Emitter): void {
  out.operation("push");
  out.pushed();
}

/** A command or function, in the shortest form that its arguments allow. */
export function emitCommand(out: Emitter, command: Command, args: Expression[], push = false): void {
  const bytes = args.map((argument) => knownValue(out, argument)).filter((value) => value !== undefined);
  const only = args.length === 1 ? args[0] : undefined;
  if (bytes.length === args.length && !out.forgone.has(commandOpcode(command, args.length))) {
    if (push) emitPush(out);
    out.command(command, ...bytes);
  } else if (only?.kind === "variable" && !out.forgone.has(commandOpcode(command, IN_VARIABLE))) {
    if (push) emitPush(out);
    out.operation(commandOpcode(command, IN_VARIABLE), only.index);
  } else {
    args.forEach((argument, index) => emitValue(out, argument, push || index > 0));
    out.computedCommand(command, args.length);
  }
}

/** Stores the accumulator. */
export function emitStore(out: Emitter, place: Place): void {
  if (place.kind === "variable") return out.operation("store", place.index);
  if (place.kind === "indirect") {
    emitValue(out, place.address, true);
    out.operation("store_indirect");
    return out.popped();
  }
  const array = { kind: "array", name: place.array } as const, index = simpleIndex(place.index);
  if (index) return out.operation("store_element_at", ...index, array);
  emitValue(out, place.index, true);
  out.operation("store_element", array);
  out.popped();
}

/** An index of the form `@v` or `@v + k`, as v and k. */
function simpleIndex(index: Expression): [number, number] | undefined {
  if (index.kind === "variable") return [index.index, 0];
  if (index.kind !== "binary" || index.operator !== "+") return undefined;
  const { left, right } = index;
  return left.kind === "variable" && right.kind === "number" ? [left.index, right.value] : undefined;
}
