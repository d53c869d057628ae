import { isAuthors } from "../codegen/mod.ts";
import type { Dictionary } from "./dictionary.ts";
import type { CodePlace, Expense, Game, GameMap, MappedStep } from "./game.ts";
import { CHUNK_SIZE } from "./interpreter.ts";
import { freeIn } from "./memory.ts";
import type { PlacedArray, Site } from "./place_assets.ts";
import { type Spelling, wordBytes, writeRoom } from "./story_bytes.ts";
import { FIRST_LABEL, layOutStory, type Room, type StoryLayout } from "./story_layout.ts";

export interface PlacedStory extends Pick<GameMap, "steps" | "labels"> {
  code: Game["code"];
  /** The bytes that found no room. For a story of too many chunks, that is all of it. */
  overflow: number;
}

/** The last number marks an empty slot. */
const NO_CHUNK = 255;

function placeOf(chunk: number, address: number): CodePlace {
  return chunk * 0x10000 + address;
}

/** Lays the story out in all the memory that is left or, if it is paged, in chunks. */
export function placeStory(site: Site, arrays: Map<string, PlacedArray>, { pack }: Dictionary): PlacedStory {
  const { bytecode, plan, interpreter, memory } = site;
  const targetSize = interpreter.address("TARGET_SIZE"), arraySize = plan.farArrays ? 4 : 3;
  const rooms: Room[] = plan.paged
    ? Array.from({ length: NO_CHUNK }, (_, chunk) => ({ chunk, address: 0, size: CHUNK_SIZE }))
    : memory.regions.map((region) => ({ chunk: region.bank, address: region.address, size: freeIn(region) }));
  const layout = layOutStory(bytecode.instructions, rooms, { targetSize, arraySize, pack });
  site.expenses.push(...storyExpenses(site, layout));
  if (plan.paged) makeSlots(site);
  else layout.rooms.forEach(({ used }, index) => memory.regions[index]!.address += used);
  if (layout.overflow > 0) {
    return { steps: [], labels: {}, code: [], overflow: layout.overflow + (plan.paged ? NO_CHUNK * CHUNK_SIZE : 0) };
  }

  const firstOpcode = interpreter.address("dispatch") & 255;
  const spelling: Spelling = {
    pack,
    opcode: (opcode) => firstOpcode + bytecode.opcodes.offsetOf(opcode),
    target(label) {
      const { chunk, address } = layout.labels.get(label)!;
      return [...wordBytes(address), chunk].slice(0, targetSize);
    },
    array(name) {
      const { size, address, bankByte } = arrays.get(name)!;
      return [size - 1, ...wordBytes(address), bankByte].slice(0, arraySize);
    },
  };
  interpreter.fill("start.first_step", spelling.target(FIRST_LABEL));
  const code = layout.rooms.map((room) => {
    const bytes = writeRoom(room, layout.labels, spelling);
    if (!plan.paged) memory.put({ bank: room.chunk, address: room.address }, bytes);
    return { place: placeOf(room.chunk, room.address), bytes };
  });
  const labels = [...layout.labels].filter(([name]) => isAuthors(name))
    .map(([name, { chunk, address }]) => [name, placeOf(chunk, address)] as const);
  const steps = mapSteps(layout, site.parts.story.steps.length);
  return { steps, labels: Object.fromEntries(labels), code, overflow: 0 };
}

function makeSlots({ memory, interpreter }: Site): void {
  const slots: number[] = [];
  for (const region of memory.regions) {
    const first = Math.ceil(region.address / CHUNK_SIZE) * CHUNK_SIZE;
    for (let address = first; address + CHUNK_SIZE <= region.end; address += CHUNK_SIZE) {
      slots.push(NO_CHUNK, region.bank, address >> 8);
      region.address = address + CHUNK_SIZE;
    }
  }
  if (slots.length === 0) memory.take(CHUNK_SIZE, []);
  interpreter.fill("slots", slots);
  interpreter.fill("enter_chunk.last_slot", [slots.length - 3], 1);
}

function mapSteps({ rooms }: StoryLayout, stepCount: number): MappedStep[] {
  const steps: MappedStep[] = [];
  for (const { chunk, placed } of rooms) {
    for (const { instruction: { step }, address, size } of placed) {
      if (step < 0 || step >= stepCount) continue;
      const place = placeOf(chunk, address), last = steps.at(-1);
      if (last?.step === step && last.place + last.size === place) last.size += size;
      else steps.push({ place, size, step });
    }
  }
  return steps.sort((a, b) => a.place - b.place);
}

function storyExpenses({ parts: { story, settings } }: Site, { rooms, beyond }: StoryLayout): Expense[] {
  const totals = { text: new Map<string, number>(), commands: new Map<string, number>() };
  for (const placed of [...rooms.map((room) => room.placed), beyond]) {
    for (const { instruction, size } of placed) {
      const total = instruction.kind === "text" ? totals.text : totals.commands;
      const file = story.steps[instruction.step]?.span.file ?? story.steps[0]?.span.file ?? settings.main;
      total.set(file, (total.get(file) ?? 0) + size);
    }
  }
  return (["text", "commands"] as const).flatMap((group) =>
    [...totals[group]].map(([name, bytes]) => ({ group, name, bytes }))
  );
}
