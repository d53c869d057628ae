// Compiles stories and plays them on our emulator.
import { memoryCache } from "../lib/cache/mod.ts";
import { type Compilation, compile, defaultSettings, type Settings, type Target } from "../lib/compile/mod.ts";
import type { Game } from "../lib/link/mod.ts";
import { Playthrough } from "../lib/play/mod.ts";
import { memorySources } from "../lib/sources/mod.ts";

export const TARGETS: Target[] = ["48k", "128k", "plus3"];

/** The story is `story.cyd`, for the 48K unless the options say otherwise. */
export interface Options extends Partial<Settings> {
  files?: Record<string, string | Uint8Array>;
}

export function compileStory(story: string, { files, ...settings }: Options = {}): Promise<Compilation> {
  const sources = memorySources({ "story.cyd": story, ...files });
  return compile(sources, { ...defaultSettings("story.cyd", "story"), target: "48k", ...settings }, memoryCache());
}

export async function build(story: string, options?: Options): Promise<Game> {
  const { game, diagnostics } = await compileStory(story, options);
  if (!game) throw new Error(diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`).join("\n"));
  return game;
}

/** Builds a story, and plays it until it first needs the player. */
export async function start(story: string, options?: Options): Promise<Playthrough> {
  const play = new Playthrough(await build(story, options));
  play.settle();
  return play;
}

/** The screen's text, without the blank rows at its end. */
export function shown(play: Playthrough): string {
  return play.screenText.map((row) => row.trimEnd()).join("\n").trimEnd();
}

/** What a story has printed after these keys, which are separated by spaces. It is kept from ending. */
export async function printed(story: string, keys = "", options?: Options): Promise<string> {
  const inCode = story.lastIndexOf("[[") > story.lastIndexOf("]]");
  const play = await start(`${story}${inCode ? "\n" : "[["}DO : SET 255 TO INKEY() : UNTIL ()]]`, options);
  for (const key of keys.split(" ").filter(Boolean)) play.tap(key);
  return shown(play);
}
