import type { Action, CommandName, Expression } from "../language/story.ts";
import { emitAssignment, emitSwap } from "./assignments.ts";
import { emitBranch } from "./conditions.ts";
import type { Emitter } from "./emitter.ts";
import { emitCommand, emitValue, hasEffects } from "./expressions.ts";
import { emitFragment } from "./fragments.ts";
import type { Operand } from "./instruction.ts";
import { type Command, commandOpcode } from "./opcodes.ts";

export function emitAction(out: Emitter, action: Action): void {
  switch (action.kind) {
    case "text":
      return emitFragment(out, action.codes);
    case "label":
      return out.label(action.name);
    case "jump":
      return action.call ? out.operation("gosub", target(action.label)) : out.branch(action.label);
    case "branch":
      return emitBranch(out, action.condition, action.when, action.label);
    case "return":
      out.operation("return");
      return out.markLast();
    case "end":
      out.command("end");
      return out.markLast();
    case "assign":
      return emitAssignment(out, action);
    case "swap":
      return emitSwap(out, action.first, action.second);
    case "command":
      return emitNamedCommand(out, action.name, action.args);
    case "call":
      return out.command("call", out.routineNumber(action.routine));
    case "option":
      if (action.value) emitValue(out, action.value);
      return emitWithTarget(out, `${action.value ? "valued_" : ""}option${action.call ? "_call" : ""}`, action.label);
    case "choose":
      return emitChoose(out, action);
  }
}

function target(label: string): Operand {
  return { kind: "target", label };
}

function emitWithTarget(
  out: Emitter,
  command: Command,
  label: string,
  before: number[] = [],
  ...after: Operand[]
): void {
  out.operation(
    commandOpcode(command, before.length + out.surroundings.targetSize),
    ...before,
    target(label),
    ...after,
  );
}

function emitChoose(out: Emitter, { timeout, onChange }: Action & { kind: "choose" }): void {
  if (timeout) {
    const { frames, call, label } = timeout;
    emitWithTarget(out, "choose_timed", label, [frames & 255, frames >> 8, Number(call)]);
  } else if (onChange) {
    emitWithTarget(out, "choose_changed", onChange, [], { kind: "opcode", opcode: commandOpcode("choose_again") });
  } else {
    out.command("choose");
  }
}

function emitNamedCommand(out: Emitter, name: CommandName, args: Expression[]): void {
  const { hasTracks, hasEffects: hasSounds } = out.surroundings, { dialect } = out.story;
  const isMusic = name === "TRACK" || name === "PLAY" || name === "LOOP";
  if (isMusic && !hasTracks || name === "SFX" && !hasSounds) {
    if (hasEffects(out, args[0]!, true)) emitValue(out, args[0]!);
    return;
  }
  if (name === "TYPERATE" && dialect !== "1.7") args = args.toReversed();
  // The early DISPLAY showed the picture only for 0, and saturation makes 1 - n just that test.
  if (name === "DISPLAY" && dialect === "early") {
    args = [{ kind: "binary", operator: "-", left: { kind: "number", value: 1 }, right: args[0]! }];
  }
  emitCommand(out, name.toLowerCase() as Lowercase<CommandName>, args);
}
