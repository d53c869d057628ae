// The author's Z80 routines. Each block is assembled alone, at the place that it is given.
import { assemble, type Assembly } from "../assembler/mod.ts";
import { fail, InputError } from "../diagnostics/mod.ts";
import type { NativeBlock, Story } from "../language/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { BANK_SIZE, BANKED_START, type Memory, type Spot } from "./memory.ts";
import { findIncluded, includedText, wholeText } from "./native_files.ts";

const PAGE = 256;

export interface UsedBlock extends NativeBlock {
  /** Its source with the files that it includes, unless those are known only by assembling it. */
  wholeText: string | undefined;
}

function routinesOf(block: NativeBlock): string[] {
  return block.exports.length > 0 ? block.exports : [block.name];
}

/** The blocks that the story's CALLs reach, directly or through USES. */
export function blocksInUse(story: Story, called: string[], sources: Sources): UsedBlock[] {
  const owners = new Map(story.natives.flatMap((block) => routinesOf(block).map((name) => [name, block] as const)));
  const blocks = new Set(called.map((name) => owners.get(name)!));
  for (const block of blocks) for (const name of block.uses) blocks.add(owners.get(name)!);
  return [...blocks].map((block) => ({ ...block, wholeText: wholeText(block, sources) }));
}

/** Every routine that can be called, in the order of their numbers. */
export function routinesInUse(blocks: NativeBlock[], called: string[]): string[] {
  const routines = [...new Set([...called, ...blocks.flatMap((block) => block.uses)])];
  if (routines.length > 256) fail(`the story calls ${routines.length} native routines, and the most is 256`);
  return routines;
}

/** Whether any block may name a symbol. */
export function mentions(blocks: UsedBlock[], symbol: RegExp): boolean {
  return blocks.some(({ wholeText }) => wholeText === undefined || symbol.test(wholeText));
}

/** Assembles a block into memory. Gives its size, and the spot of each of its routines. */
export function placeBlock(
  block: UsedBlock,
  memory: Memory,
  symbols: Record<string, number>,
  routines: string[],
  sources: Sources,
): { size: number; entries: [string, Spot][] } {
  const numbers = Object.fromEntries(block.uses.map((name) => [`RT_${name}`, routines.indexOf(name)]));
  const assembleAt = (origin: number) => assembleBlock(block, origin, { ...symbols, ...numbers }, sources);
  const size = assembleAt(BANKED_START - BANK_SIZE).bytes.length;
  if (size === 0) fail(`'${block.name}' is called, but has no code`, block.span, "a routine needs at least a RET");
  if (size > BANK_SIZE) fail(`'${block.name}' takes ${size} bytes, and a block may take ${BANK_SIZE}`, block.span);
  const { bank, address } = memory.take(size, memory.regions, mentions([block], /\balign\b/i) ? PAGE : 1);
  const { bytes, symbols: labels } = assembleAt(address);
  if (bytes.length > size) {
    fail(`the size of '${block.name}' depends on its address`, block.span, `ALIGN to at most ${PAGE} bytes`);
  }
  memory.put({ bank, address }, bytes);
  const addressOf = (name: string) =>
    labels.get(name) ?? fail(`'${block.name}' exports '${name}', but has no such label`, block.span);
  const entries = routinesOf(block).map((
    name,
  ): [string, Spot] => [name, { bank, address: block.exports.length > 0 ? addressOf(name) : address }]);
  return { size, entries };
}

function assembleBlock(
  block: NativeBlock,
  origin: number,
  symbols: Record<string, number>,
  sources: Sources,
): Assembly {
  const assembly = assemble(block.source, {
    file: block.file,
    firstLine: block.firstLine,
    origin,
    symbols,
    org: "refuse",
    indentedLabels: true,
    include: (path, from) => includedText(path, from, sources),
    includeBytes: (path, from) => findIncluded(path, from, sources)?.bytes,
  });
  if (assembly.diagnostics.length > 0) throw new InputError(assembly.diagnostics);
  return assembly;
}
