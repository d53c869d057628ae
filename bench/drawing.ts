// What text costs the Spectrum, in T-states on our emulator, and what the Spectrum costs us.
import { memoryCache } from "../lib/cache/mod.ts";
import { compile, defaultSettings, type Settings } from "../lib/compile/mod.ts";
import { charsetJson, defaultFont, type Font } from "../lib/font/mod.ts";
import type { Game } from "../lib/link/mod.ts";
import { Playthrough } from "../lib/play/mod.ts";
import { memorySources } from "../lib/sources/mod.ts";
import { openingWords } from "./stories.ts";

export interface DrawingFigures {
  name: string;
  glyphs: number;
  tStates: number;
  /** One CLEAR, and every cell that the text covers, each byte written once. */
  floorBytes: number;
  rowsScrolled: number;
}

/** `ld (hl),a : inc l`, with no contention. Only the stack is quicker, and interrupts need that. */
export const T_STATES_A_STORE = 11;
/** An LDI for each byte of all rows but one. */
export const T_STATES_A_SCROLL = 16 * 23 * 32 * 9;
const PAGE = 880, SCROLL = 4000, SCREEN_BYTES = 6912, FRAMES_A_SECOND = 50;

interface Scene {
  name: string;
  glyphs: number;
  /** Commands before the text. */
  setUp?: string;
  font?: Font;
  smallRoutines?: boolean;
  /** The whole story follows the scene, so that its text is packed with the story's dictionary. */
  packed?: boolean;
}

/** The default font with each glyph one pixel wider than its ink. */
function proportionalFont(): Font {
  const font = defaultFont();
  for (let code = 32; code < 127; code++) {
    const shape = font.shapes.subarray(8 * code, 8 * code + 8), ink = shape.reduce((all, line) => all | line);
    const left = Math.clz32(ink) - 24, right = Math.clz32(ink & -ink) - 24;
    if (ink) shape.forEach((line, index) => shape[index] = line << left);
    font.widths[code] = ink ? Math.min(right - left + 2, 7) : 3;
  }
  return font;
}

async function build(story: string, font: Font | undefined, settings: Partial<Settings>): Promise<Game> {
  const sources = memorySources({ "story.cyd": story, ...font && { "font.json": charsetJson(font) } });
  const all = { ...defaultSettings("story.cyd", "story"), charsetFile: font && "font.json", ...settings };
  const { game, diagnostics } = await compile(sources, all, memoryCache());
  if (!game) throw new Error(`a scene does not build: ${diagnostics.at(-1)?.message}`);
  return game;
}

async function measureScene(story: string, scene: Scene): Promise<DrawingFigures> {
  const { name, setUp = "", font, smallRoutines, packed } = scene, text = openingWords(story, scene.glyphs);
  const script = `[[${setUp}\nBORDER 1 : CLEAR]]${text}[[BORDER 2 : WAIT 60000]]${packed ? story : ""}`;
  const game = await build(script, font, { target: packed ? "128k" : "48k", smallRoutines });
  const { machine, probe } = new Playthrough(game), marks: number[] = [];
  let lineBreaks = 0;
  probe.watch("command_border", () => marks.push(machine.tStates));
  probe.watch("line_break", () => lineBreaks++);
  while (marks.length < 2) if (!machine.runFrame()) throw new Error(`the scene '${name}' stopped early`);

  const charset = probe.byte("charset"),
    widthOf = (glyph: string) => game.font.widths[glyph.charCodeAt(0) & 127 | charset]!;
  const pixels = [...text].reduce((sum, glyph) => sum + widthOf(glyph), 0);
  return {
    name,
    glyphs: text.length,
    tStates: marks[1]! - marks[0]!,
    floorBytes: SCREEN_BYTES + 9 * Math.ceil(pixels / 8),
    rowsScrolled: Math.max(0, lineBreaks - 23),
  };
}

export async function measureDrawing(story: string): Promise<DrawingFigures[]> {
  const figures: DrawingFigures[] = [];
  for (const [name, glyphs] of [["page", PAGE], ["scroll", SCROLL]] as const) {
    const scenes: Scene[] = [
      { name, glyphs },
      { name: `${name}, 4 pixels`, glyphs, setUp: "CHARSET 1" },
      { name: `${name}, proportional`, glyphs, font: proportionalFont() },
      { name: `${name}, small routines`, glyphs, smallRoutines: true },
      { name: `${name}, packed, 128K`, glyphs, packed: true },
    ];
    for (const scene of scenes) figures.push(await measureScene(story, scene));
  }
  return figures;
}

/** How many times faster than a Spectrum the emulator runs a game that prints and scrolls without rest. */
export async function measureEmulator(story: string, frames = 5000): Promise<number> {
  const game = await build(`[[#again]]${openingWords(story, PAGE)}[[GOTO again]]`, undefined, { target: "128k" });
  const { machine } = new Playthrough(game);
  machine.runFrames(frames / 10);
  const started = performance.now();
  if (!machine.runFrames(frames)) throw new Error("the emulator's scene stopped early");
  return frames / FRAMES_A_SECOND / ((performance.now() - started) / 1000);
}
