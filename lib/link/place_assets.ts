// Finds room for everything but the story, and tells the interpreter where it is. What is hardest to place goes first.
import type { Bytecode } from "../codegen/mod.ts";
import type { Expense, GameMap } from "./game.ts";
import type { Interpreter } from "./interpreter.ts";
import { type Memory, ramOffset, type Spot } from "./memory.ts";
import { mentions, placeBlock, storySymbols } from "./natives.ts";
import type { Needs } from "./needs.ts";
import { totalSize } from "./packed_tracks.ts";
import type { Parts, Plan } from "./parts.ts";
import { wordBytes } from "./story_bytes.ts";

export interface Site {
  parts: Parts;
  bytecode: Bytecode;
  needs: Needs;
  plan: Plan;
  interpreter: Interpreter;
  memory: Memory;
  expenses: Expense[];
}

export interface PlacedArray extends Spot {
  size: number;
  /** ALWAYS_MAPPED where it needs no paging. */
  bankByte: number;
}

export interface Asset {
  list: "pictures" | "tracks";
  number: number;
  path: string;
  bytes: Uint8Array;
}

const ALWAYS_MAPPED = 0xff;

export function spotBytes({ address, bank }: Spot): number[] {
  return [...wordBytes(address), bank];
}

export function placeEffects({ parts: { effects, settings }, interpreter, memory, expenses }: Site): void {
  if (!effects || !interpreter.has("command_sfx")) return;
  const spot = memory.takeUncontended(effects.size);
  expenses.push({ group: "effects", name: settings.effectsFile!, bytes: effects.size });
  if (memory.refused.length > 0) return;
  memory.put(spot, effects.assemble(spot.address));
  interpreter.fill("command_sfx.play", wordBytes(spot.address), 1);
}

/** Undefined when an array needs a bank, and the plan does not allow for that. */
export function placeArrays(site: Site): Map<string, PlacedArray> | undefined {
  const { parts, bytecode, needs, plan, memory } = site, arrays = new Map<string, PlacedArray>();
  for (const { name, values } of parts.story.arrays) {
    if (!bytecode.arrays.has(name) && !mentions(needs.natives, new RegExp(`ARR_${name}`))) continue;
    const size = values.length;
    let spot = memory.takeMapped(size);
    if (!spot && memory.banks.length > 0 && !plan.farArrays) return undefined;
    spot ??= memory.take(size);
    memory.put(spot, values);
    arrays.set(name, { ...spot, size, bankByte: memory.isMapped(spot, size) ? ALWAYS_MAPPED : spot.bank });
  }
  const bytes = [...arrays.values()].reduce((sum, { size }) => sum + size, 0);
  if (bytes > 0) site.expenses.push({ group: "data", name: "arrays", bytes });
  return arrays;
}

export function mapArrays(arrays: Map<string, PlacedArray>): GameMap["arrays"] {
  // An array may run from bank 2 on into bank 0, which are not neighbours.
  return [...arrays].flatMap(([name, { bank, address, size }]) => {
    const first = Math.min(size, 0x4000 - address % 0x4000);
    const parts = [{ address, size: first }, { address: address + first, size: size - first }];
    return parts.filter(({ size }) => size > 0).map(({ address, size }) => (
      { name, offset: ramOffset({ bank, address }), size }
    ));
  });
}

export function placeNatives(site: Site, arrays: Map<string, PlacedArray>, data: Spot | undefined): void {
  const { parts, needs, interpreter, memory, expenses } = site;
  if (needs.natives.length === 0) return;
  const symbols = { ...nativeSymbols(interpreter, arrays), ...storySymbols(parts, interpreter, data) };
  const entries = new Map<string, Spot>();
  for (const block of needs.natives) {
    const placed = placeBlock(block, memory, symbols, needs.routines, parts.sources, entries);
    for (const [name, spot] of placed.entries) entries.set(name, spot);
    expenses.push({ group: "data", name: `routine ${block.name}`, bytes: placed.size });
  }
  interpreter.fill("routines", needs.routines.flatMap((name) => spotBytes(entries.get(name)!)));
}

function nativeSymbols(interpreter: Interpreter, arrays: Map<string, PlacedArray>): Record<string, number> {
  const buffer = interpreter.settings.PICTURE_BUFFER!;
  const symbols: Record<string, number> = {
    FLAGS: interpreter.address("variables"),
    VIDEO_PXL: 0x4000,
    VIDEO_ATT: 0x5800,
    SCREEN_BUFFER_PXL: buffer,
    SCREEN_BUFFER_ATT: buffer + 6144,
    SVC_PRINT_CHAR: 0,
    SVC_WAIT_KEY: 1,
    SVC_INKEY: 2,
  };
  for (const [name, address] of interpreter.assembly.symbols) if (name.startsWith("CYD_")) symbols[name] = address;
  for (const [name, { address, size, bankByte }] of arrays) {
    Object.assign(symbols, { [`ARR_${name}`]: address, [`ARR_${name}_LEN`]: size, [`ARR_${name}_BANK`]: bankByte });
  }
  return symbols;
}

export function placeData({ parts: { story }, interpreter, memory, expenses }: Site): Spot | undefined {
  if (!interpreter.has("command_read")) return undefined;
  const spot = memory.take(story.data.length);
  memory.put(spot, story.data);
  interpreter.fill("command_read.address", wordBytes(spot.address), 1);
  interpreter.fill("command_read.bank", [spot.bank], 1);
  expenses.push({ group: "data", name: "DATA", bytes: story.data.length });
  return spot;
}

export function assetsOf({ pictures, music }: Parts): Asset[] {
  return [
    ...pictures.map(({ number, path, csc }): Asset => ({ list: "pictures", number, path, bytes: csc })),
    ...music?.tracks.map((track): Asset => ({ list: "tracks", ...track })) ?? [],
  ];
}

/** On tape each has a place of its own. On disk each kind has one, to be read into. */
export function placePicturesAndTracks(site: Site): void {
  const { parts, plan, interpreter, memory, expenses } = site;
  const assets = assetsOf(parts), disk = parts.settings.target === "plus3";
  for (const { list, path, bytes } of assets) expenses.push({ group: list, name: path, bytes: bytes.length });
  const largestFirst = assets.toSorted((a, b) => b.bytes.length - a.bytes.length);
  const spots = placePackedTracks(site, assets.filter(({ list }) => list === "tracks"));
  const loose = disk ? [] : largestFirst.filter((asset) => !spots.has(asset));
  const sizes = loose.map(({ bytes }) => bytes.length);
  const taken = plan.tight ? memory.takeTightly(sizes) : sizes.map((size) => memory.take(size));
  loose.forEach((asset, index) => spots.set(asset, taken[index]!));
  for (const [asset, spot] of spots) memory.put(spot, asset.bytes);

  for (const list of ["pictures", "tracks"]) {
    if (!interpreter.has(list)) continue;
    const listed = largestFirst.filter((asset) => asset.list === list), size = listed[0]?.bytes.length ?? 1;
    if (disk) interpreter.fill(list, [...spotBytes(memory.take(size)), ...wordBytes(size)], "CSC".length);
    else interpreter.fill(list, listed.flatMap((asset) => [asset.number, ...spotBytes(spots.get(asset)!)]));
  }
  if (interpreter.has("track_numbers")) {
    interpreter.fill(
      "track_numbers",
      parts.music!.tracks.map(({ number }) => number),
    );
  }
}

/** Packed tracks must all be in view together with the room that they are unpacked into. */
function placePackedTracks({ parts: { trackRoom }, interpreter, memory, expenses }: Site, tracks: Asset[]) {
  const spots = new Map<Asset, Spot>();
  if (trackRoom === undefined || !interpreter.has("command_track")) return spots;
  let { bank, address } = memory.take(totalSize(tracks) + trackRoom);
  for (const track of tracks) {
    spots.set(track, { bank, address });
    address += track.bytes.length;
  }
  interpreter.fill("command_track.room", wordBytes(address), 1);
  expenses.push({ group: "tracks", name: "the track that plays", bytes: trackRoom });
  return spots;
}
