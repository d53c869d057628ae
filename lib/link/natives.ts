// The author's Z80 routines. Each block is assembled alone, at the place that it is given.
import { assemble, type Assembly } from "../assembler/mod.ts";
import { fail, InputError } from "../diagnostics/mod.ts";
import type { NativeBlock, Story } from "../language/mod.ts";
import { TIMINGS } from "../machine/timing.ts";
import type { Sources } from "../sources/mod.ts";
import type { Interpreter } from "./interpreter.ts";
import { BANK_SIZE, BANKED_START, type Memory, type Spot } from "./memory.ts";
import { findIncluded, includedText, wholeText } from "./native_files.ts";
import type { Parts } from "./parts.ts";

const PAGE = 256;

export interface UsedBlock extends NativeBlock {
  /** Its source with the files that it includes, unless those are known only by assembling it. */
  wholeText: string | undefined;
}

function routinesOf(block: NativeBlock): string[] {
  return block.exports.length > 0 ? block.exports : [block.name];
}

/** Such blocks are never slowed by the ULA, and are all in view together, so they can call one another directly. */
function wantsMainMemory({ source, wholeText }: UsedBlock): boolean {
  return /^\s*CYD_MAIN_MEMORY\b/m.test(wholeText ?? source);
}

/** The blocks that the story's CALLs reach, directly or through USES, in the order in which to place them. */
export function blocksInUse(story: Story, called: string[], sources: Sources): UsedBlock[] {
  const owners = new Map(story.natives.flatMap((block) => routinesOf(block).map((name) => [name, block] as const)));
  const blocks = new Set(called.map((name) => owners.get(name)!));
  for (const block of blocks) for (const name of block.uses) blocks.add(owners.get(name)!);
  const used = story.natives.filter((block) => blocks.has(block))
    .map((block) => ({ ...block, wholeText: wholeText(block, sources) }));
  return [...new Set([...used.filter(wantsMainMemory), ...used])];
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

/** What a block can know of the machine, the font, the pen and the DATA, which has no spot if nothing READs it. */
export function storySymbols(
  { settings, story }: Parts,
  interpreter: Interpreter,
  data?: Spot,
): Record<string, number> {
  return {
    CYD_CLOCK: TIMINGS[settings.target].clock,
    CYD_GLYPHS: interpreter.address("glyph_shapes") & 0xffff,
    CYD_NARROW_FORMS: Number([...story.lentCodes.keys()].every((code) => code >= 16 && code < 127)),
    CYD_CHARSET: interpreter.address("charset"),
    CYD_ATTRIBUTE: interpreter.address("attribute"),
    CYD_DATA: data?.address ?? 0,
    CYD_DATA_LEN: data ? story.data.length : 0,
    CYD_DATA_BANK: data?.bank ?? 0,
    CYD_DATA_CURSOR: interpreter.address("data_cursor"),
  };
}

/** Assembles a block into memory. Gives its size, and the spot of each of its routines. */
export function placeBlock(
  block: UsedBlock,
  memory: Memory,
  symbols: Record<string, number>,
  routines: string[],
  sources: Sources,
  placed: ReadonlyMap<string, Spot>,
): { size: number; entries: [string, Spot][] } {
  const numbers = Object.fromEntries(block.uses.map((name) => [`RT_${name}`, routines.indexOf(name)]));
  const neighbours = wantsMainMemory(block) ? block.uses.filter((name) => placed.has(name)) : [];
  const addresses = Object.fromEntries(neighbours.map((name) => [name, placed.get(name)!.address]));
  const assembleAt = (origin: number) =>
    assembleBlock(block, origin, { ...symbols, ...numbers, ...addresses }, sources);
  const size = assembleAt(BANKED_START - BANK_SIZE).bytes.length;
  if (size === 0) fail(`'${block.name}' is called, but has no code`, block.span, "a routine needs at least a RET");
  if (size > BANK_SIZE) fail(`'${block.name}' takes ${size} bytes, and a block may take ${BANK_SIZE}`, block.span);
  const regions = wantsMainMemory(block) ? [memory.main] : memory.regions;
  const { bank, address } = memory.take(size, regions, mentions([block], /\balign\b/i) ? PAGE : 1);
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
