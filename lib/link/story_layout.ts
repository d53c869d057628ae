// Pours the story's instructions into whatever rooms there are, in order. Where a room ends, a jump leads to the next,
// and text is cut between two words, so that next to nothing is wasted.
import { type Branch, endsWord, fallsThrough, type Instruction, type Operand } from "../codegen/mod.ts";

export interface Room {
  chunk: number;
  address: number;
  size: number;
}

export interface Placed {
  instruction: Exclude<Instruction, { kind: "label" }>;
  address: number;
  size: number;
  /** A branch that a signed byte cannot express. */
  far: boolean;
}

export interface FilledRoom extends Room {
  used: number;
  placed: Placed[];
}

export interface StoryLayout {
  /** One for each room that was needed. */
  rooms: FilledRoom[];
  labels: Map<string, { chunk: number; address: number }>;
  /** What there was no room for, and its size. */
  beyond: Placed[];
  overflow: number;
}

export interface Measures {
  targetSize: number;
  arraySize: number;
  pack(codes: Uint8Array): Uint8Array;
}

export const FIRST_LABEL = ":first";
/** The step of a jump that only leads from one room to the next. */
const NO_STEP = -1;
/** Cutting text for fewer bytes than this gains nothing. */
const LEAST_PIECE = 8;

export function layOutStory(story: Instruction[], rooms: Room[], measures: Measures): StoryLayout {
  const filler = new Filler([{ kind: "label", name: FIRST_LABEL }, ...story], measures);
  const filled: FilledRoom[] = [];
  for (const room of rooms) if (!filler.done) filled.push(filler.fill(room));
  const rest = filler.fill({ chunk: -1, address: 0, size: Infinity });
  return { rooms: filled, labels: filler.labels, beyond: rest.placed, overflow: rest.used };
}

class Filler {
  readonly labels: StoryLayout["labels"] = new Map();
  readonly #far = new Set<Branch>();
  readonly #jumpSize: number;
  #next = 0;
  /** The label for the jump out of the last room, until something is placed after it. */
  #sequel?: string;

  constructor(readonly instructions: Instruction[], readonly measures: Measures) {
    this.#jumpSize = 1 + measures.targetSize;
  }

  get done(): boolean {
    return this.#next === this.instructions.length;
  }

  fill(room: Room): FilledRoom {
    let trial = this.#try(room);
    // What overflows is only measured, and may be vast, so it gets a single round.
    while (this.#lengthenBranches(trial)) {
      trial = this.#try(room);
      if (room.size === Infinity) break;
    }
    const { placed, labels, end } = trial;
    const filled = { ...room, placed, used: trial.used };
    const add = (instruction: Placed["instruction"], size: number, far = false) => {
      placed.push({ instruction, address: room.address + filled.used, size, far });
      filled.used += size;
    };

    // Labels that came after the last instruction belong with whatever is placed next.
    let next = end;
    const piece = this.#cutText(trial.stop, room.size - filled.used - this.#jumpSize);
    if (piece) {
      for (; next < trial.stop; next++) labels.set(this.#labelAt(next), room.address + filled.used);
      add(piece, this.#sizeOf(piece));
    }
    const last = placed.at(-1)?.instruction;
    if (!last) return filled;
    if (this.#sequel) labels.set(this.#sequel, room.address);
    for (const [name, address] of labels) this.labels.set(name, { chunk: room.chunk, address });
    this.#next = next;
    this.#sequel = fallsThrough(last) ? `:room${room.chunk}:${room.address}` : undefined;
    if (this.#sequel) add({ kind: "branch", step: NO_STEP, label: this.#sequel }, this.#jumpSize, true);
    return filled;
  }

  /** Places what fits. `stop` is the first instruction that does not, and `end` the first label before it. */
  #try(room: Room) {
    const placed: Placed[] = [], labels = new Map<string, number>();
    let used = 0, end = this.#next, stop = end;
    for (; stop < this.instructions.length; stop++) {
      const instruction = this.instructions[stop]!;
      if (instruction.kind === "label") continue;
      const size = this.#sizeOf(instruction), address = room.address + used;
      if (used + size + (fallsThrough(instruction) ? this.#jumpSize : 0) > room.size) break;
      for (; end < stop; end++) labels.set(this.#labelAt(end), address);
      placed.push({ instruction, address, size, far: instruction.kind === "branch" && this.#far.has(instruction) });
      used += size;
      end++;
    }
    return { placed, labels, used, end, stop };
  }

  #labelAt(index: number): string {
    return (this.instructions[index] as Instruction & { kind: "label" }).name;
  }

  /** Makes far every near branch that cannot reach. Tells whether there was one. */
  #lengthenBranches({ placed, labels }: { placed: Placed[]; labels: Map<string, number> }): boolean {
    const before = this.#far.size;
    for (const { instruction, address, size, far } of placed) {
      if (instruction.kind !== "branch" || far) continue;
      const distance = (labels.get(instruction.label) ?? Infinity) - (address + size - 1);
      if (distance < -128 || distance > 127) this.#far.add(instruction);
    }
    return this.#far.size > before;
  }

  /** If the instruction is text, takes as much off its start as fits in `space`. */
  #cutText(index: number, space: number): Placed["instruction"] | undefined {
    const whole = this.instructions[index];
    if (whole?.kind !== "text" || space < LEAST_PIECE) return undefined;
    const { codes } = whole, cuts: number[] = [];
    for (let cut = 1; cut < codes.length; cut++) {
      if (whole.opcode !== "text/0" || endsWord(codes[cut]!)) cuts.push(cut);
    }
    let fits = -1;
    for (let tooLong = cuts.length; tooLong - fits > 1;) {
      const middle = (fits + tooLong) >> 1;
      if (1 + this.measures.pack(codes.subarray(0, cuts[middle])).length <= space) fits = middle;
      else tooLong = middle;
    }
    if (fits < 0) return undefined;
    this.instructions[index] = { ...whole, codes: codes.subarray(cuts[fits]) };
    return { ...whole, codes: codes.subarray(0, cuts[fits]) };
  }

  #sizeOf(instruction: Placed["instruction"]): number {
    if (instruction.kind === "text") return 1 + this.measures.pack(instruction.codes).length;
    if (instruction.kind === "operation") {
      return instruction.operands.reduce((size: number, operand) => size + this.#operandSize(operand), 1);
    }
    const near = 2 + (instruction.test?.operands.length ?? 0);
    return !this.#far.has(instruction) ? near : (instruction.test ? near : 0) + this.#jumpSize;
  }

  #operandSize(operand: Operand): number {
    if (typeof operand === "number" || operand.kind === "opcode") return 1;
    return operand.kind === "target" ? this.measures.targetSize : this.measures.arraySize;
  }
}
