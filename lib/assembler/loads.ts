import {
  type ByteOperand,
  byteOperand,
  type Encoding,
  followedBy,
  HL,
  indexPrefix,
  MEMORY,
  onByte,
  pairCode,
  plain,
  prefixed,
} from "./encoding.ts";
import type { Operand } from "./operands.ts";

/** The forms of LD that the Z80 has. */
export function encodeLoad(to: Operand, from: Operand): Encoding | undefined {
  const target = byteOperand(to), source = byteOperand(from);
  if (target && source) return loadByte(target, source);
  if (target && from.shape === "n") return followedBy(onByte(target, 0x06 | target.code << 3), "byte", from.text);
  if (to.shape === "a") return loadAccumulator(from, 0x08, 0x10);
  if (from.shape === "a") return loadAccumulator(to, 0, 0);
  if (to.shape === "(n)") return loadPairWithMemory(from, to, 0);
  if (from.shape === "(n)") return loadPairWithMemory(to, from, 0x08);
  const pair = pairCode(to.shape);
  if (pair >= 0 && from.shape === "n") {
    return followedBy(prefixed(indexPrefix(to.shape), 0x01 | pair << 4), "word", from.text);
  }
  if (to.shape === "sp" && pairCode(from.shape) === HL) return prefixed(indexPrefix(from.shape), 0xF9);
}

function loadByte(target: ByteOperand, source: ByteOperand): Encoding | undefined {
  if (target.code === MEMORY && source.code === MEMORY) return undefined;
  const indexed = target.prefix === 0 ? source : target, other = indexed === source ? target : source;
  // A prefix turns H and L into the index register's halves, unless the instruction has a displacement.
  const clashes = indexed.code === MEMORY
    ? other.prefix !== 0
    : indexed.prefix !== 0 && (other.code === MEMORY || other.code >> 1 === HL && other.prefix !== indexed.prefix);
  return clashes ? undefined : onByte(indexed, 0x40 | target.code << 3 | source.code);
}

/** The two bits turn a store from A into a load: one for memory, and one for I and R. */
function loadAccumulator(other: Operand, memoryBit: number, registerBit: number): Encoding | undefined {
  switch (other.shape) {
    case "(bc)":
      return plain(0x02 | memoryBit);
    case "(de)":
      return plain(0x12 | memoryBit);
    case "(n)":
      return followedBy(plain(0x32 | memoryBit), "word", other.expression);
    case "i":
      return plain(0xED, 0x47 | registerBit);
    case "r":
      return plain(0xED, 0x4F | registerBit);
  }
}

function loadPairWithMemory(register: Operand, memory: Operand, loadBit: number): Encoding | undefined {
  const pair = pairCode(register.shape);
  if (pair < 0) return undefined;
  const opcode = pair === HL
    ? prefixed(indexPrefix(register.shape), 0x22 | loadBit)
    : plain(0xED, 0x43 | pair << 4 | loadBit);
  return followedBy(opcode, "word", memory.expression);
}
