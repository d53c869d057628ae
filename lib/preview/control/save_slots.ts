// Saved games in a browser. SAVE and LOAD go by their slot, on a tape game as on a disk one.
import { finishLoad, gameBeingSaved, returnWith, type StoryProbe } from "../../play/mod.ts";
import { fromBase64, toBase64 } from "../packed_game.ts";

const FORMAT = "cyd-saves", VERSION = 1;
const SAVE_SIZE = 277, SLOT_OFFSET = 16;
/** LOAD's result when there is nothing to read. */
export const NOT_FOUND = 1;

/** Thrown for text that is not this game's saves. Its message is for the player. */
export class SavesError extends Error {}

/** Where the slots are kept. Either call may throw, as a browser's storage does when it is blocked or full. */
export interface Shelf {
  read(): string | null;
  write(text: string): void;
}

type Slots = Map<number, Uint8Array>;

function parseSlots(text: string, name: string): Slots {
  let file, slots: Slots;
  try {
    file = JSON.parse(text) as { format: unknown; version: unknown; game: unknown; slots: Record<string, string> };
    if (file.format !== FORMAT) throw new Error();
  } catch {
    throw new SavesError("That is not a file of saved games.");
  }
  if (file.version !== VERSION) throw new SavesError("Those games were saved by a newer player.");
  if (file.game !== name) throw new SavesError("Those saves belong to another game.");
  try {
    slots = new Map(Object.entries(file.slots).map(([slot, bytes]) => [Number(slot), fromBase64(bytes)]));
    for (const [slot, bytes] of slots) if (bytes.length !== SAVE_SIZE || bytes[SLOT_OFFSET] !== slot) throw new Error();
  } catch {
    throw new SavesError("Those saves are damaged.");
  }
  return slots;
}

export class SaveSlots {
  /** Those that the shelf would not take. They last as long as the page. */
  readonly #unkept: Slots = new Map();
  onSave: (isKept: boolean) => void = () => {};

  constructor(readonly name: string, readonly shelf: Shelf) {}

  /** Read each time, since another tab may have saved. */
  get all(): Slots {
    try {
      return new Map([...this.#shelved(), ...this.#unkept]);
    } catch {
      return new Map(this.#unkept);
    }
  }

  get text(): string {
    const slots = Object.fromEntries([...this.all].map(([slot, bytes]) => [slot, toBase64(bytes)]));
    return JSON.stringify({ format: FORMAT, version: VERSION, game: this.name, slots });
  }

  /** Takes in an exported file, and gives how many slots it held. Other slots stay. */
  import(text: string): number {
    const slots = parseSlots(text, this.name);
    this.#keep(slots);
    return slots.size;
  }

  /** Answers a game's SAVE and LOAD from now on. */
  serve(probe: StoryProbe): void {
    probe.watch("write_save", (machine) => {
      this.#keep(new Map([[probe.byte("save_slot"), gameBeingSaved(probe)]]));
      returnWith(machine, 0, true);
    });
    probe.watch("read_save", ({ cpu }) => finishLoad(probe, this.all.get(cpu.a) ?? NOT_FOUND));
  }

  #shelved(): Slots {
    const text = this.shelf.read();
    return text === null ? new Map() : parseSlots(text, this.name);
  }

  #keep(slots: Slots): void {
    for (const [slot, bytes] of slots) this.#unkept.set(slot, bytes);
    try {
      // What cannot be read, such as a newer player's saves, is never written over.
      this.#shelved();
      this.shelf.write(this.text);
      this.#unkept.clear();
    } catch {
      // The player is told below.
    }
    this.onSave(this.#unkept.size === 0);
  }
}
