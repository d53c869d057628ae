// One try at fitting a game, with one dictionary and one plan.
import type { Cache } from "../cache/mod.ts";
import type { Bytecode } from "../codegen/mod.ts";
import { diskSpace, writeDisk } from "../media/mod.ts";
import type { Dictionary } from "./dictionary.ts";
import { interpreterExpenses } from "./expenses.ts";
import type { Expense, Game, MemoryArea } from "./game.ts";
import { buildInterpreter } from "./interpreter.ts";
import { fillRam, makeDiskFiles, makeTape } from "./medium.ts";
import { BANK_SIZE, FIRST_LOADED, freeIn, Memory, topOfInterpreter } from "./memory.ts";
import type { Needs } from "./needs.ts";
import type { Parts, Plan } from "./parts.ts";
import * as assets from "./place_assets.ts";
import { type PlacedStory, placeStory } from "./place_story.ts";

export interface Code {
  bytecode: Bytecode;
  needs: Needs;
}

export interface Misfit {
  /** What is too small. "interpreter" is the part of memory that is never paged out. */
  room: "memory" | "interpreter" | "disk";
  shortfall: number;
  expenses: Expense[];
  /** How many files a disk's directory has no room for. */
  extraFiles?: number;
  /** For a 180K disk: whether 720K would do. */
  fitsLargerDisk?: boolean;
}

/** Above the screen. */
const MAIN_MEMORY = 3 * BANK_SIZE - 6912;
/** Below this much free memory, the author is told what the fast routines would give back. */
const SHORT_OF_ROOM = 4096;

export function attempt(parts: Parts, code: Code, dictionary: Dictionary, plan: Plan, cache: Cache): Game | Misfit {
  const { bytecode, needs } = code, { target } = parts.settings;
  const interpreterFor = (plan: Plan) => buildInterpreter(parts, bytecode, needs, dictionary.codec, plan, cache);
  const interpreter = interpreterFor(plan), { settings } = interpreter, end = interpreter.address("workspace_end");
  const buffer = settings.USES_BUFFER ? settings.PICTURE_BUFFER : undefined;
  const memory = new Memory(target, end, settings.KEEPS_SYSTEM_VARIABLES === 1, buffer);
  const expenses = interpreterExpenses(interpreter), site = { parts, ...code, plan, interpreter, memory, expenses };
  const excess = end - Math.min(topOfInterpreter(target), memory.main.end);
  if (excess > 0) return { room: "interpreter", shortfall: excess, expenses };

  assets.placeEffects(site);
  if (plan.tight) assets.placePicturesAndTracks(site);
  const arrays = assets.placeArrays(site);
  if (!arrays) return attempt(parts, code, dictionary, { ...plan, farArrays: true }, cache);
  assets.placeNatives(site, arrays, assets.placeData(site));
  if (!plan.tight) assets.placePicturesAndTracks(site);
  const largestGap = Math.max(...memory.regions.map(freeIn));
  const story = placeStory(site, arrays, dictionary);
  const free = memory.regions.reduce((sum, region) => sum + freeIn(region), 0);
  if (memory.refused.length > 0) {
    const refused = memory.refused.reduce((sum, size) => sum + size);
    const isOnlyScattered = refused + (plan.paged ? 0 : story.overflow) <= free;
    if (isOnlyScattered && !plan.tight) return attempt(parts, code, dictionary, { ...plan, tight: true }, cache);
    const largest = memory.refused.reduce((largest, size) => Math.max(largest, size));
    const shortfall = Math.max(refused + story.overflow - free, largest - largestGap, 1);
    return { room: "memory", shortfall, expenses };
  }
  if (story.overflow > 0 && !plan.paged) return { room: "memory", shortfall: story.overflow, expenses };

  const game = finish(site, story, assets.mapArrays(arrays));
  if ("file" in game && plan.fast && !plan.paged && free < SHORT_OF_ROOM) {
    game.memory.reclaimable = end - interpreterFor({ ...plan, fast: false }).address("workspace_end");
  }
  return game;
}

function finish(site: assets.Site, story: PlacedStory, arrays: Game["map"]["arrays"]): Game | Misfit {
  const { parts, plan, interpreter, memory, expenses } = site, { target, disk720 } = parts.settings;
  const name = [...parts.settings.name].slice(0, target === "plus3" ? 8 : 10).join("");
  if (interpreter.has("game_id")) interpreter.fill("game_id", [...name].map(asciiCode));
  memory.put({ bank: 0, address: FIRST_LOADED }, interpreter.bytes);
  const entry = interpreter.address("start"), areas = memoryAreas(memory);

  let file: Uint8Array;
  if (target === "plus3") {
    const files = makeDiskFiles(parts, memory.blocks, entry, plan.paged ? story.code : []);
    const size = disk720 ? "720k" : "180k", { used, capacity, entries, maxEntries } = diskSpace(files, size);
    const shortfall = used + story.overflow - capacity;
    if (shortfall > 0 || entries > maxEntries) {
      const larger = diskSpace(files, "720k");
      const fitsLargerDisk = !disk720 && larger.used + story.overflow <= larger.capacity &&
        larger.entries <= larger.maxEntries;
      return { room: "disk", shortfall, extraFiles: entries - maxEntries, expenses, fitsLargerDisk };
    }
    file = writeDisk(files, size);
    areas.push({ name: "disk", used, free: capacity - used });
  } else {
    file = makeTape(parts, name, memory.blocks, entry);
  }

  const symbols = { ...interpreter.settings, ...Object.fromEntries(interpreter.assembly.symbols) };
  return {
    file,
    name,
    image: { model: target, ram: fillRam(memory.blocks), entry, ...target === "plus3" ? { disk: file } : {} },
    code: story.code,
    map: { symbols, steps: story.steps, labels: story.labels, arrays },
    memory: { areas, expenses, reclaimable: 0 },
    font: parts.font,
  };
}

function asciiCode(character: string): number {
  return (character < "\x7f" ? character : "_").charCodeAt(0);
}

function memoryAreas({ main, low, banks }: Memory): MemoryArea[] {
  const area = (name: string, size: number, free: number) => ({ name, used: size - free, free });
  return [
    area("main memory", MAIN_MEMORY, freeIn(main) + freeIn(low)),
    ...banks.map((region) => area(`bank ${region.bank}`, BANK_SIZE, freeIn(region))),
  ];
}
