import { type Encoding, sequence } from "./encoding.ts";
import { encodeInstruction } from "./instructions.ts";
import { type Operand, parseOperand } from "./operands.ts";

/** The high and low halves of each pair. */
const HALVES = new Map<string, readonly [string, string]>([
  ["bc", ["b", "c"]],
  ["de", ["d", "e"]],
  ["hl", ["h", "l"]],
  ["ix", ["ixh", "ixl"]],
  ["iy", ["iyh", "iyl"]],
]);

/** SjASMPlus's shorthands for several instructions, such as `ld de,hl` and `push af,bc`. */
export function encodeFake(mnemonic: string, operands: Operand[]): Encoding | undefined {
  const [first, second] = operands;
  if (!first) return undefined;
  if (!second) return shiftPair(mnemonic, first);
  if (["push", "pop", "inc", "dec"].includes(mnemonic)) {
    return sequence(operands.map((operand) => real(mnemonic, operand)));
  }
  if (operands.length > 2) return undefined;
  if (mnemonic === "ld") return loadPair(first, second);
  if (mnemonic === "ldi") return loadAndStep("inc", first, second);
  if (mnemonic === "ldd") return loadAndStep("dec", first, second);
  if (mnemonic === "sub" && first.shape === "hl") return sequence([real("or", "a"), real("sbc", first, second)]);
}

function real(mnemonic: string, ...operands: (Operand | string)[]): Encoding | undefined {
  return encodeInstruction(mnemonic, operands.map((each) => typeof each === "string" ? parseOperand(each) : each));
}

function shiftPair(mnemonic: string, pair: Operand): Encoding | undefined {
  const halves = HALVES.get(pair.shape);
  if (!halves) return undefined;
  const [high, low] = halves;
  if (mnemonic === "sla" && pair.shape === "hl") return real("add", pair, pair);
  if (["rl", "sla", "sll", "sli"].includes(mnemonic)) return sequence([real(mnemonic, low), real("rl", high)]);
  if (["rr", "sra", "srl"].includes(mnemonic)) return sequence([real(mnemonic, high), real("rr", low)]);
}

function loadPair(to: Operand, from: Operand): Encoding | undefined {
  const target = HALVES.get(to.shape), source = HALVES.get(from.shape);
  if (target && source) {
    return sequence([real("ld", target[0], source[0]), real("ld", target[1], source[1])]) ??
      sequence([real("push", from), real("pop", to)]);
  }
  const halves = target ?? source, memory = target ? from : to;
  if (!halves) return undefined;
  const move = (half: string, place: Operand) => target ? real("ld", half, place) : real("ld", place, half);
  const [high, low] = halves;
  if (memory.shape === "(hl)" && high !== "h") {
    return sequence([move(low, memory), real("inc", "hl"), move(high, memory), real("dec", "hl")]);
  }
  if (memory.shape === "(ix)" || memory.shape === "(iy)") {
    return sequence([move(low, memory), move(high, { ...memory, expression: `(0${memory.expression})+1` })]);
  }
}

function loadAndStep(step: string, to: Operand, from: Operand): Encoding | undefined {
  const pointer = /^\((bc|de|hl|ix|iy)\)$/.exec(to.shape[0] === "(" ? to.shape : from.shape)?.[1];
  if (!pointer) return undefined;
  const target = HALVES.get(to.shape), source = HALVES.get(from.shape);
  if (!target && !source) return sequence([real("ld", to, from), real(step, pointer)]);
  if (step === "dec" || to.shape === pointer || from.shape === pointer) return undefined;
  const half = (index: 0 | 1) =>
    loadAndStep(step, target ? parseOperand(target[index]) : to, source ? parseOperand(source[index]) : from);
  return sequence([half(1), half(0)]);
}
