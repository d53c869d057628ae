import { SaveSlots } from "../control/save_slots.ts";

/** A game's slots in this browser. `owner` tells it from other games of the same name. */
export function browserSaves(name: string, owner: string): SaveSlots {
  const key = `cyd-saves:${JSON.stringify([name, owner])}`;
  return new SaveSlots(name, {
    read: () => localStorage.getItem(key),
    write: (text) => localStorage.setItem(key, text),
  });
}
