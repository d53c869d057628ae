import type { Opcode, QuickOperation } from "./opcodes.ts";

/** A byte, or something whose bytes only the linker knows. */
export type Operand =
  | number
  | { kind: "target"; label: string }
  | { kind: "array"; name: string }
  | { kind: "opcode"; opcode: Opcode };

/** `step` is the index of the story's step that the instruction comes from. */
export type Instruction =
  | { kind: "label"; name: string }
  | { kind: "operation"; step: number; opcode: Opcode; operands: Operand[]; last?: boolean }
  | { kind: "text"; step: number; opcode: Opcode; codes: Uint8Array }
  | Branch;

/** The linker makes it near or far. A far one is its opposite, skipping a jump. Without a test it is always taken. */
export interface Branch {
  kind: "branch";
  step: number;
  label: string;
  test?: { opcode: QuickOperation; opposite: QuickOperation; operands: number[] };
}

/** Whether execution may go on to the next instruction. `last` marks an operation after which it cannot. */
export function fallsThrough(instruction: Instruction): boolean {
  if (instruction.kind === "branch") return instruction.test !== undefined;
  return instruction.kind !== "operation" || !instruction.last;
}
