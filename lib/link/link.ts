// Makes a game fit. The quickest way to build comes first, and each later one spends time or speed for room.
import { type Cache, memoryCache } from "../cache/mod.ts";
import { generate } from "../codegen/mod.ts";
import type { Progress } from "../compile/compilation.ts";
import { InputError } from "../diagnostics/mod.ts";
import { type TextCodec, trainCodec, type TrainingOptions } from "../text/mod.ts";
import { attempt, type Code, type Misfit } from "./attempt.ts";
import { type Dictionary, trainDictionary } from "./dictionary.ts";
import type { Game } from "./game.ts";
import { buildInterpreter } from "./interpreter.ts";
import { topOfInterpreter } from "./memory.ts";
import { explainMisfit } from "./misfit.ts";
import { findNeeds } from "./needs.ts";
import { withPackedTracks } from "./packed_tracks.ts";
import type { Parts } from "./parts.ts";

export interface Linked {
  game: Game;
  codec: TextCodec;
  /** Passages that nothing leads to had to be left out. */
  droppedUnreached: boolean;
}

/** How a build fitted. The next one in the same process starts from there, and so trains no dictionary. */
interface Way {
  dictionary: Dictionary;
  dropUnreached: boolean;
  paged: boolean;
}

/** A larger dictionary gains nothing more. */
const MOST_TABLE_BYTES = 12288;
/** Room for the unpacker, its buffer and their alignment. */
const UNPACKER_BYTES = 448;
/** Less text than this needs next to no dictionary. */
const LITTLE_TEXT = 4096;
/** Thorough packing takes seconds, so it is not tried for a game that misses by more than it could gain. */
const THOROUGH_GAIN = { bytes: 2560, shareOfText: 0.08 };

export function link(parts: Parts, cache: Cache, progress?: Progress): Linked {
  const linker = new Linker(withPackedTracks(parts, cache), cache, progress);
  const last = cache.remember<{ way?: Way }>(`way ${parts.settings.target}`, parts.settings.main, () => ({}));
  last.way?.dictionary.startBuild();
  const found = last.way && linker.tryWay(last.way) || linker.search();
  if (!found) throw new InputError([explainMisfit(linker.misfit!, parts.settings)]);
  const { game, way } = found;
  last.way = way;
  return { game, codec: way.dictionary.codec, droppedUnreached: way.dropUnreached };
}

class Linker {
  /** Why the latest attempt failed. */
  misfit?: Misfit;
  readonly #codes = new Map<boolean, Code>();

  constructor(readonly parts: Parts, readonly cache: Cache, readonly progress?: Progress) {}

  search() {
    let options: TrainingOptions = { effort: "normal", maxTableBytes: this.#tableRoom(true) };
    let found = this.#tryTraining(options, false);
    if (found) return found;
    const roomier = this.#tableRoom(false);
    if (roomier > options.maxTableBytes) {
      found = this.#tryTraining(options = { ...options, maxTableBytes: roomier }, false);
    }
    const tryHarder = (dropUnreached: boolean) =>
      this.#isNearMiss() ? this.#tryTraining({ ...options, effort: "thorough" }, dropUnreached) : undefined;
    found ??= tryHarder(false);
    if (found || this.#code(true).bytecode.plan.length === this.#code(false).bytecode.plan.length) return found;
    return this.#tryTraining(options, true) ?? tryHarder(true);
  }

  tryWay(way: Way): { game: Game; way: Way } | undefined {
    for (const fast of this.parts.settings.smallRoutines ? [false] : [true, false]) {
      const plan = { fast, paged: way.paged, farArrays: false, tight: false };
      const result = attempt(this.parts, this.#code(way.dropUnreached), way.dictionary, plan, this.cache);
      if ("file" in result) return { game: result, way };
      this.misfit = result;
    }
    return undefined;
  }

  #tryTraining(options: TrainingOptions, dropUnreached: boolean) {
    const dictionary = trainDictionary(this.#fragments(dropUnreached), options, this.cache, this.progress);
    const found = this.tryWay({ dictionary, dropUnreached, paged: false });
    const canPage = this.parts.settings.target === "plus3" && this.misfit?.room === "memory";
    return found ?? (canPage ? this.tryWay({ dictionary, dropUnreached, paged: true }) : undefined);
  }

  /** Where memory is banked, the dictionary has only what the interpreter leaves of their 16K. */
  #tableRoom(fast: boolean): number {
    const { target } = this.parts.settings, { bytecode, needs } = this.#code(false);
    const text = this.#fragments(false).reduce((size, { length }) => size + length, 0);
    if (target === "48k" || fast && text < LITTLE_TEXT) return MOST_TABLE_BYTES;
    const largest = { fast, paged: target === "plus3", farArrays: bytecode.arrays.size > 0, tight: false };
    const noTables = trainCodec([], { effort: "normal", maxTableBytes: 0 });
    const end = buildInterpreter(this.parts, bytecode, needs, noTables, largest, memoryCache()).address(
      "workspace_end",
    );
    // Rounded, so that a small change to the commands leaves a stored dictionary good.
    return Math.min(Math.max(topOfInterpreter(target) - end - UNPACKER_BYTES, 0) & ~255, MOST_TABLE_BYTES);
  }

  #fragments(dropUnreached: boolean): Uint8Array[] {
    return this.#code(dropUnreached).bytecode.instructions
      .flatMap((instruction) => instruction.kind === "text" ? [instruction.codes] : []);
  }

  #isNearMiss(): boolean {
    const { shortfall, expenses } = this.misfit!;
    const text = expenses.reduce((sum, { group, bytes }) => sum + (group === "text" ? bytes : 0), 0);
    return shortfall > 0 && shortfall < Math.min(text, THOROUGH_GAIN.bytes + THOROUGH_GAIN.shareOfText * text);
  }

  #code(dropUnreached: boolean): Code {
    let code = this.#codes.get(dropUnreached);
    if (!code) {
      const { story, settings: { target, web }, font, music, effects } = this.parts;
      const bytecode = generate(story, {
        disk: target === "plus3" || web === true,
        targetSize: target === "48k" ? 2 : 3,
        hasTracks: music !== undefined,
        hasEffects: effects !== undefined,
        glyphWidths: font.widths,
        dropUnreached,
      });
      this.#codes.set(dropUnreached, code = { bytecode, needs: findNeeds(this.parts, bytecode) });
    }
    return code;
  }
}
