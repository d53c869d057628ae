// A binary export does not say where it was meant to be loaded, or how long its player is. Both are worked out from
// the fact that the editor writes the effects one after another, straight after their table.
import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { wordAt } from "./bytes.ts";
import { type EffectData, layOutEffects } from "./effect_data.ts";

const OLDER_PLAYER_SIZE = 215;
const NEWER_PLAYER_SIZE = 233;
const LONGEST_PLAYER = 512;
const MOST_EFFECTS = 256;

/** Whether the bytes begin as BeepFX's player does, with `ld a,n` and `ld hl,table`. */
export function startsWithPlayer(bytes: Uint8Array): boolean {
  return bytes[0] === 0x3e && bytes[2] === 0x21;
}

/** The bytes of the first CODE file, if this is a whole tape image. */
function codeOnTape(tape: Uint8Array): Uint8Array | undefined {
  let afterCodeHeader = false;
  for (let at = 0; at < tape.length; at += 2 + wordAt(tape, at)) {
    const block = tape.subarray(at + 2, at + 2 + wordAt(tape, at));
    if (block.length < 2 || block.length < wordAt(tape, at)) return undefined;
    if (block.reduce((sum, byte) => sum ^ byte) !== 0) return undefined;
    if (afterCodeHeader) return block.subarray(1, -1);
    afterCodeHeader = block.length === 19 && block[0] === 0 && block[1] === 3;
  }
}

function isAsExported(data: EffectData): boolean {
  const layout = layOutEffects(data);
  if (typeof layout === "string") return false;
  const { effects } = layout;
  return effects.some(({ start, end }) => end - start > 1) &&
    effects.every(({ start, end }, n) => start === (effects[n - 1]?.end ?? 2 * effects.length) && !data.bytes[end - 1]);
}

function afterPlayer(bytes: Uint8Array): { data: EffectData; older: boolean } | undefined {
  for (const size of [NEWER_PLAYER_SIZE, OLDER_PLAYER_SIZE, ...Array(LONGEST_PLAYER).keys()]) {
    const data = { bytes: bytes.subarray(size), address: wordAt(bytes, 3) };
    if (size > 4 && isAsExported(data)) return { data, older: size < (OLDER_PLAYER_SIZE + NEWER_PLAYER_SIZE) / 2 };
  }
}

function withoutPlayer(bytes: Uint8Array): { data: EffectData; older: boolean } | undefined {
  for (let count = MOST_EFFECTS; count > 0; count--) {
    const data = { bytes, address: wordAt(bytes, 0) - 2 * count };
    if (isAsExported(data)) return { data, older: false };
  }
}

/** The effects in a binary or tape export, and whether they were made for the older, faster player. */
export function readEffectBinary(file: SourceFile): { data: EffectData; older: boolean } {
  const place = { file: file.path };
  const code = codeOnTape(file.bytes);
  if (!code && /\.tap$/i.test(file.path)) fail("this tape image is damaged or holds no CODE file", place);
  const bytes = code ?? file.bytes;
  return (startsWithPlayer(bytes) ? afterPlayer(bytes) : undefined) ?? withoutPlayer(bytes) ??
    fail("this is not a BeepFX export, or it is damaged or cut short", place, "export the effects from BeepFX again");
}
