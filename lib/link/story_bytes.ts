import type { Opcode, Operand } from "../codegen/mod.ts";
import type { FilledRoom, Placed, StoryLayout } from "./story_layout.ts";

/** The bytes of everything that an instruction may name. */
export interface Spelling {
  opcode(opcode: Opcode): number;
  target(label: string): number[];
  array(name: string): number[];
  pack(codes: Uint8Array): Uint8Array;
}

export function wordBytes(value: number): [number, number] {
  return [value & 255, value >> 8];
}

export function writeRoom(room: FilledRoom, labels: StoryLayout["labels"], spelling: Spelling): Uint8Array {
  const bytes = new Uint8Array(room.used);
  for (const placed of room.placed) {
    const { instruction } = placed, offset = placed.address - room.address;
    bytes.set(spell(placed, labels, spelling), offset);
    if (instruction.kind === "text") bytes.set(spelling.pack(instruction.codes), offset + 1);
  }
  return bytes;
}

function spell(
  { instruction, address, size, far }: Placed,
  labels: StoryLayout["labels"],
  spelling: Spelling,
): number[] {
  if (instruction.kind === "text") return [spelling.opcode(instruction.opcode)];
  if (instruction.kind === "operation") {
    return [
      spelling.opcode(instruction.opcode),
      ...instruction.operands.flatMap((each) => spellOperand(each, spelling)),
    ];
  }
  const { test, label } = instruction;
  if (far) {
    const jump = [spelling.opcode("jump"), ...spelling.target(label)];
    return test ? [spelling.opcode(test.opposite), ...test.operands, 1 + jump.length, ...jump] : jump;
  }
  const distance = labels.get(label)!.address - (address + size - 1);
  return [spelling.opcode(test?.opcode ?? "jump_near"), ...test?.operands ?? [], distance & 255];
}

function spellOperand(operand: Operand, spelling: Spelling): number | number[] {
  if (typeof operand === "number") return operand;
  if (operand.kind === "opcode") return spelling.opcode(operand.opcode);
  return operand.kind === "target" ? spelling.target(operand.label) : spelling.array(operand.name);
}
