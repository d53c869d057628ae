// Makes a game fit. The quickest way to build comes first, and each later one spends time or speed for room.
import type { Cache } from "../cache/mod.ts";
import { generate } from "../codegen/mod.ts";
import type { Progress } from "../compile/compilation.ts";
import { InputError } from "../diagnostics/mod.ts";
import type { TextCodec, TrainingOptions } from "../text/mod.ts";
import { attempt, type Code, type Misfit } from "./attempt.ts";
import { type Dictionary, trainDictionary } from "./dictionary.ts";
import type { Game } from "./game.ts";
import { explainMisfit } from "./misfit.ts";
import { findNeeds } from "./needs.ts";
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

/** Where memory is banked, the dictionary shares 16K with the interpreter. */
const TABLE_BYTES = { unbanked: 12288, banked: 7168, withMusic: 5120, least: 1024 };
/** Thorough packing takes seconds, so it is not tried for a game that misses by more than it could gain. */
const THOROUGH_GAIN = { bytes: 2560, shareOfText: 0.08 };

export function link(parts: Parts, cache: Cache, progress?: Progress): Linked {
  const linker = new Linker(parts, cache, progress);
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
    const { settings: { target }, music } = this.parts;
    const roomy = target === "48k" ? TABLE_BYTES.unbanked : music ? TABLE_BYTES.withMusic : TABLE_BYTES.banked;
    let options: TrainingOptions = { effort: "normal", maxTableBytes: roomy };
    let found = this.#tryTraining(options, false);
    while (!found && this.misfit!.room === "interpreter" && options.maxTableBytes > TABLE_BYTES.least) {
      options = { ...options, maxTableBytes: Math.max(options.maxTableBytes >> 1, TABLE_BYTES.least) };
      found = this.#tryTraining(options, false);
    }
    const tryHarder = (dropUnreached: boolean) =>
      this.#isNearMiss() ? this.#tryTraining({ ...options, effort: "thorough" }, dropUnreached) : undefined;
    found ??= tryHarder(false);
    if (found || this.#code(true).bytecode.plan.length === this.#code(false).bytecode.plan.length) return found;
    return this.#tryTraining(options, true) ?? tryHarder(true);
  }

  tryWay(way: Way): { game: Game; way: Way } | undefined {
    for (const fast of this.parts.settings.smallRoutines ? [false] : [true, false]) {
      const plan = { fast, paged: way.paged, farArrays: false };
      const result = attempt(this.parts, this.#code(way.dropUnreached), way.dictionary, plan, this.cache);
      if ("file" in result) return { game: result, way };
      // A larger dictionary that crowds the interpreter out says less than the miss before it.
      if (result.room !== "interpreter" || !this.misfit || this.misfit.room === "interpreter") this.misfit = result;
    }
    return undefined;
  }

  #tryTraining(options: TrainingOptions, dropUnreached: boolean) {
    const fragments = this.#code(dropUnreached).bytecode.instructions
      .flatMap((instruction) => instruction.kind === "text" ? [instruction.codes] : []);
    const dictionary = trainDictionary(fragments, options, this.cache, this.progress);
    const found = this.tryWay({ dictionary, dropUnreached, paged: false });
    const canPage = this.parts.settings.target === "plus3" && this.misfit?.room === "memory";
    return found ?? (canPage ? this.tryWay({ dictionary, dropUnreached, paged: true }) : undefined);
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
