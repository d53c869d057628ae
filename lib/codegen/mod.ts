export type { Surroundings } from "./emitter.ts";
export { endsWord, longestWord } from "./fragments.ts";
export { type Bytecode, generate, isAuthors } from "./generate.ts";
export { type Branch, fallsThrough, type Instruction, type Operand } from "./instruction.ts";
export type { Command, Opcode, OpcodeTable } from "./opcodes.ts";
