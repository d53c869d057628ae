import type { Story } from "../language/story.ts";
import type { Branch, Instruction, Operand } from "./instruction.ts";
import { type Command, commandOpcode, COMPUTED, type Opcode } from "./opcodes.ts";

/** What the code depends on, apart from the story. */
export interface Surroundings {
  disk: boolean;
  /** The bytes of an address in the story. */
  targetSize: number;
  hasTracks: boolean;
  hasEffects: boolean;
  glyphWidths: Uint8Array;
  /** Drop every passage that cannot be reached from the start, and not only the libraries'. */
  dropUnreached: boolean;
}

/** Gathers instructions, and notes what they ask of the interpreter. */
export class Emitter {
  readonly instructions: Instruction[] = [];
  readonly opcodeCounts = new Map<Opcode, number>([["jump", 1], ["jump_near", 1]]);
  /** The native routines that are called. A routine's number is its place here. */
  readonly routines: string[] = [];
  readonly arrays = new Set<string>();
  readonly arraySizes: Map<string, number>;
  /** The most values that are ever on the stack at once. */
  deepest = 0;
  step = 0;
  #depth = 0;
  #labels = 0;

  /** `forgone` holds the short forms of commands for which the dispatch page has no room. */
  constructor(readonly story: Story, readonly surroundings: Surroundings, readonly forgone: ReadonlySet<Opcode>) {
    this.arraySizes = new Map(story.arrays.map(({ name, values }) => [name, values.length]));
  }

  operation(opcode: Opcode, ...operands: Operand[]): void {
    this.#count(opcode);
    for (const operand of operands) {
      if (typeof operand === "number") continue;
      if (operand.kind === "array") this.arrays.add(operand.name);
      if (operand.kind === "opcode") this.#count(operand.opcode);
    }
    this.instructions.push({ kind: "operation", step: this.step, opcode, operands });
  }

  /** Says that execution never goes on past the operation just emitted. */
  markLast(): void {
    const latest = this.instructions.at(-1);
    if (latest?.kind === "operation") latest.last = true;
  }

  /** A command whose arguments are bytes in the story. */
  command(command: Command, ...bytes: number[]): void {
    this.operation(commandOpcode(command, bytes.length), ...bytes);
  }

  /** A command whose arguments are on the stack and in the accumulator. */
  computedCommand(command: Command, count: number): void {
    this.operation(commandOpcode(command, COMPUTED + count));
    this.popped(count - 1);
  }

  text(command: Command, codes: Uint8Array): void {
    const opcode = commandOpcode(command);
    this.#count(opcode);
    this.instructions.push({ kind: "text", step: this.step, opcode, codes });
  }

  branch(label: string, test?: Branch["test"]): void {
    if (test) [test.opcode, test.opposite].forEach((opcode) => this.#count(opcode));
    this.instructions.push({ kind: "branch", step: this.step, label, test });
  }

  label(name: string): void {
    this.instructions.push({ kind: "label", name });
  }

  newLabel(): string {
    return `:${this.#labels++}`;
  }

  routineNumber(name: string): number {
    if (!this.routines.includes(name)) this.routines.push(name);
    return this.routines.indexOf(name);
  }

  pushed(): void {
    this.deepest = Math.max(this.deepest, ++this.#depth);
  }

  popped(count = 1): void {
    this.#depth -= count;
  }

  #count(opcode: Opcode): void {
    this.opcodeCounts.set(opcode, (this.opcodeCounts.get(opcode) ?? 0) + 1);
  }
}
