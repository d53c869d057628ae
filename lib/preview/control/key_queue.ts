import type { Spectrum } from "../../machine/mod.ts";

/** Keys such as `caps+6`, or bits of the joystick. */
export type Control = string | number;

/** A game looks at the keys once a frame, so each change is left standing for this many. */
const LEAST_FRAMES = 2;
/** Beyond this, keys were struck while the game stood still, and are stale. */
const LONGEST_QUEUE = 32;

/** Passes presses and releases to the machine no faster than a game can see them. */
export class KeyQueue {
  /** By the finger, key or button that holds it. */
  readonly #held = new Map<string, Control>();
  #states: Control[][] = [];
  #standing = LEAST_FRAMES;

  press(source: string, control: Control): void {
    if (this.#held.has(source)) return;
    this.#held.set(source, control);
    this.#note();
  }

  release(source: string): void {
    if (this.#held.delete(source)) this.#note();
  }

  releaseAll(): void {
    this.#held.clear();
    this.#states = [[]];
  }

  /** To be called before each frame. */
  apply(machine: Spectrum): void {
    const state = ++this.#standing >= LEAST_FRAMES && this.#states.shift();
    if (!state) return;
    this.#standing = 0;
    machine.release();
    machine.kempston = 0;
    for (const control of state) {
      if (typeof control === "string") machine.press(control);
      else machine.kempston |= control;
    }
  }

  #note(): void {
    this.#states = [...this.#states.slice(-LONGEST_QUEUE), [...this.#held.values()]];
  }
}
