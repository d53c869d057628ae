import playerSource from "../../z80src/sound/effects.asm" with { type: "text" };
import { assemble } from "../assembler/mod.ts";
import { fail, hasErrors, InputError } from "../diagnostics/mod.ts";
import { decodeText, type SourceFile } from "../sources/mod.ts";
import { wordAt } from "./bytes.ts";
import { readEffectBinary, startsWithPlayer } from "./effect_binary.ts";
import { type EffectData, type EffectLayout, layOutEffects, moveEffects } from "./effect_data.ts";

/** Beeper effects with their player. To play one, store its number, which is below `count`, at byte 1 and call byte 0. */
export interface Effects {
  count: number;
  size: number;
  assemble(origin: number): Uint8Array;
}

const TRIAL_ORIGIN = 0x8000;

function assembleOrFail(source: string, file: string, origin: number, symbols?: Record<string, number>) {
  const result = assemble(source, { file, origin, symbols, org: "ignore" });
  if (hasErrors(result.diagnostics)) throw new InputError(result.diagnostics);
  return result;
}

function checkedLayout(data: EffectData, file: SourceFile): EffectLayout {
  const layout = layOutEffects(data);
  return typeof layout === "string"
    ? fail(`these are not whole BeepFX effects: ${layout}`, { file: file.path })
    : layout;
}

function withOurPlayer(data: EffectData, older: boolean, file: SourceFile): Effects {
  const layout = checkedLayout(data, file);
  const playerAt = (origin: number) =>
    assembleOrFail(playerSource, "z80src/sound/effects.asm", origin, { OLDER: Number(older) }).bytes;
  const playerSize = playerAt(TRIAL_ORIGIN).length;
  const size = playerSize + data.bytes.length;
  return {
    count: layout.effects.length,
    size,
    assemble(origin) {
      const bytes = new Uint8Array(size);
      bytes.set(playerAt(origin));
      bytes.set(moveEffects(data, layout, origin + playerSize), playerSize);
      return bytes;
    },
  };
}

function fromAssembly(file: SourceFile): Effects {
  const source = decodeText(file);
  const { bytes, symbols } = assembleOrFail(source, file.path, TRIAL_ORIGIN);
  const address = symbols.get("SoundEffectsData") ?? symbols.get("sfxData") ??
    (startsWithPlayer(bytes) ? wordAt(bytes, 3) : TRIAL_ORIGIN);
  const data = { bytes: bytes.subarray(address - TRIAL_ORIGIN), address };
  if (address === TRIAL_ORIGIN) return withOurPlayer(data, false, file);
  return {
    count: checkedLayout(data, file).effects.length,
    size: bytes.length,
    assemble(origin) {
      const placed = assembleOrFail(source, file.path, origin).bytes;
      if (placed.length > bytes.length) fail("the size of these effects depends on their address", { file: file.path });
      return placed;
    },
  };
}

function isBinary({ path, bytes }: SourceFile): boolean {
  if (/\.asm$/i.test(path)) return false;
  return /\.(bin|tap)$/i.test(path) || bytes.includes(0);
}

/** Reads any of BeepFX's exports: assembly, binary or tape image, with or without the player. */
export function loadEffects(file: SourceFile): Effects {
  if (!isBinary(file)) return fromAssembly(file);
  const { data, older } = readEffectBinary(file);
  return withOurPlayer(data, older, file);
}
