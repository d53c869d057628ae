// Works out what a story asks of the interpreter, so that the rest is left out.
import { type Bytecode, longestWord } from "../codegen/mod.ts";
import { blocksInUse, mentions, routinesInUse, type UsedBlock } from "./natives.ts";
import type { Parts } from "./parts.ts";
import { describeTextGlyphs } from "./text_glyphs.ts";

export interface Needs {
  /** For the assembler. */
  symbols: Record<string, number>;
  firstGlyph: number;
  lastGlyph: number;
  longestWord: number;
  natives: UsedBlock[];
  routines: string[];
}

const ERROR_WORDS = "SYSTEM DISK ERROR No: at 0123456789";
const BULLET = 127, LAST_BULLET = 135, LAST_ICON = 143, NARROW = 128, NEWLINE = 13;
/** What the routines need, and the interrupt on top of them. It fits beside the interrupt vectors. */
const LEAST_STACK = 128;
const EXPRESSION_STACK = 24;

export function findNeeds(parts: Parts, bytecode: Bytecode): Needs {
  const { settings, story, font, pictures, music, effects } = parts, { opcodes } = bytecode;
  const natives = blocksInUse(story, bytecode.routines, parts.sources);
  const routines = routinesInUse(natives, bytecode.routines);
  const disk = settings.target === "plus3", syscall = mentions(natives, /CYD_SYSCALL/);
  const tracks = opcodes.uses("track") || opcodes.uses("play") || opcodes.uses("loop");
  const { drawn, inText, longest } = surveyGlyphs(bytecode, syscall || mentions(natives, /CYD_GLYPHS/));
  const wide = drawn.some((isDrawn, code) => isDrawn && font.widths[code] === 8);
  drawn.fill(1, BULLET, usesIcon(bytecode) ? LAST_ICON + 1 : usesMenus(bytecode) ? LAST_BULLET + 1 : BULLET);
  const roomyStack = disk || tracks || natives.length > 0 || 2 * bytecode.deepestStack > EXPRESSION_STACK;

  const flags = {
    BANKED: settings.target !== "48k",
    DISK: disk,
    EARLY: story.dialect === "early",
    WIDTHS_WRAP: story.dialect !== "1.7",
    CONFIRMS_WITH_M: story.dialect !== "1.7",
    DEBUG_STACK: settings.debugStack,
    DEBUG_ERRORS: settings.debugErrors,
    KEEPS_SYSTEM_VARIABLES: disk || opcodes.uses("sfx") || natives.length > 0,
    USES_TRACK: tracks,
    USES_TIMEOUT_CALL: bytecode.plan.some(({ action }) => action.kind === "choose" && action.timeout?.call),
    USES_WIDE_GLYPHS: wide,
    USES_MIRROR: pictures.some(({ mirrored }) => mirrored),
    WYZ: music?.kind === "wyz",
    USES_ZX0: tracks && parts.trackRoom !== undefined,
    USES_BUFFER: opcodes.uses("picture") || opcodes.uses("display") || opcodes.uses("blit") ||
      mentions(natives, /SCREEN_BUFFER_/),
    USES_SYSCALL: syscall,
    USES_ARRAY_SERVICES: mentions(natives, /CYD_(PEEK|POKE|ARR_)/),
  };
  const firstGlyph = drawn.indexOf(1), lastGlyph = drawn.lastIndexOf(1);
  const symbols = {
    ...opcodes.symbols(),
    ...Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, Number(value)])),
    ...describeTextGlyphs(font, inText, opcodes.uses("charset")),
    FIRST_GLYPH: firstGlyph,
    LAST_GLYPH: lastGlyph,
    LOAD_PAUSE: 50 * settings.pauseSeconds,
    STACK_SIZE: roomyStack ? 2 * LEAST_STACK + 2 * bytecode.deepestStack : LEAST_STACK,
    PICTURE_COUNT: pictures.length,
    TRACK_COUNT: music?.tracks.length ?? 0,
    EFFECT_COUNT: effects?.count ?? 0,
    ROUTINE_COUNT: routines.length,
    DATA_SIZE: story.data.length,
  };
  return { symbols, firstGlyph, lastGlyph, longestWord: longest, natives, routines };
}

function usesIcon({ opcodes }: Bytecode): boolean {
  return opcodes.uses("waitkey") || opcodes.uses("pause") || opcodes.uses("pagepause");
}

function usesMenus({ plan }: Bytecode): boolean {
  return plan.some(({ action }) => action.kind === "option" || action.kind === "choose");
}

/** Which codes may be drawn at the pen, which of them stand in text, and the longest word that the printer must hold. */
function surveyGlyphs({ instructions, plan, opcodes }: Bytecode, anyCode: boolean) {
  const drawn = new Uint8Array(256);
  let longest = 0;
  for (const instruction of instructions) {
    if (instruction.kind !== "text") continue;
    const { codes, opcode } = instruction;
    for (let index = 0; index < codes.length; index++) drawn[codes[index]!] = 1;
    if (opcode === "text/0") longest = Math.max(longest, longestWord(codes));
  }
  drawn[NEWLINE] = 0;
  for (const character of ERROR_WORDS) drawn[character.charCodeAt(0)] = 1;
  const inText = drawn.slice();
  if (opcodes.uses("charset")) inText.forEach((isDrawn, code) => drawn[code ^ NARROW]! |= isDrawn);
  for (const { action } of plan) {
    if (action.kind !== "command" || action.name !== "CHAR" && action.name !== "REPCHAR") continue;
    const code = action.args[0]!;
    if (code.kind === "number") drawn[code.value] = 1;
    else anyCode = true;
  }
  return { drawn: anyCode ? drawn.fill(1) : drawn, inText, longest };
}
