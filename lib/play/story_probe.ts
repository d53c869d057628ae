// Reads a running game's state out of the interpreter's memory, by the labels in z80src/state.asm.
import type { CodePlace, GameMap } from "../link/game.ts";
import type { Spectrum, Watcher } from "../machine/mod.ts";

export interface PendingOption {
  /** The author's name for `place`. Of several names for one place, the first. */
  label: string;
  place: CodePlace;
  call: boolean;
  /** The bullet's cell, if it has one. */
  cell?: { column: number; row: number };
}

const CALL_BIT = 0x80;

export class StoryProbe {
  readonly #labelNames = new Map<CodePlace, string>();

  constructor(readonly machine: Spectrum, readonly map: GameMap) {
    for (const [name, place] of Object.entries(map.labels).reverse()) this.#labelNames.set(place, name);
  }

  /** A label or constant of the interpreter. Undefined where the game has no use for it. */
  symbol(name: string): number | undefined {
    return this.map.symbols[name];
  }

  byte(label: string): number {
    return this.machine.peek(this.symbol(label)!);
  }

  word(label: string): number {
    return this.machine.peekWord(this.symbol(label)!);
  }

  get variables(): Uint8Array {
    return this.machine.peekBytes(this.symbol("variables")!, 256);
  }

  setVariable(index: number, value: number): void {
    this.machine.poke(this.symbol("variables")! + index, value);
  }

  /** The place of an address in the chunk that is running. */
  placeOf(address: number): CodePlace {
    return this.byte("story_chunk") << 16 | (this.symbol("PAGED") ? address % this.symbol("CHUNK_SIZE")! : address);
  }

  /** The index of the step whose code holds a place. */
  stepAt(place: CodePlace): number | undefined {
    const { steps } = this.map;
    let before = -1;
    for (let after = steps.length; after - before > 1;) {
      const middle = (before + after) >> 1;
      if (steps[middle]!.place <= place) before = middle;
      else after = middle;
    }
    const found = steps[before];
    return found && place < found.place + found.size ? found.step : undefined;
  }

  /** The step of the command that is running, or of the operation that gave an error. */
  get step(): number | undefined {
    return this.stepAt(this.placeOf(this.word("story_pointer") - 1));
  }

  get options(): PendingOption[] {
    const { machine } = this, first = this.symbol("options"), size = this.symbol("OPTION_SIZE")!;
    if (first === undefined) return [];
    return Array.from({ length: this.byte("option_count") }, (_, index) => {
      const [column, row] = machine.peekBytes(first + index * size, 2) as unknown as [number, number];
      const place = this.#targetAt(first + (index + 1) * size - this.symbol("TARGET_SIZE")!);
      const cell = row === this.symbol("NO_ROW") ? undefined : { column: column & ~CALL_BIT, row };
      return { label: this.#labelNames.get(place)!, place, call: column >= CALL_BIT, cell };
    });
  }

  /** Where each pending RETURN would go, the oldest first. */
  get returns(): CodePlace[] {
    const first = this.symbol("returns"), size = this.symbol("TARGET_SIZE")!;
    if (first === undefined) return [];
    const length = Math.max(0, this.word("return_top") - first) / size;
    return Array.from({ length }, (_, index) => this.#targetAt(first + index * size));
  }

  /** The step itself if it is the author's, or else their latest pending call. */
  authorsStep(step: number | undefined, isAuthors: (step?: number) => boolean): number | undefined {
    return isAuthors(step) ? step : this.returns.map((place) => this.stepAt(place - 1)).findLast(isAuthors) ?? step;
  }

  /** Watches a label of the interpreter, if the game has it. Gives a function that ends that. */
  watch(label: string, watcher: Watcher): () => void {
    const address = this.symbol(label);
    return address === undefined ? () => {} : this.machine.watch(address, watcher);
  }

  /** Calls back before each operation of the bytecode, with its place. Gives a function that ends that. */
  watchOperations(callback: (place: CodePlace) => void): () => void {
    const stops: (() => void)[] = [];
    for (let jump = this.symbol("dispatch_jumps")!; jump < this.symbol("commands")!; jump += 3) {
      stops.push(this.machine.watch(jump, ({ cpu }) => callback(this.placeOf(cpu.hl - 1))));
    }
    return () => stops.forEach((stop) => stop());
  }

  #targetAt(address: number): CodePlace {
    return (this.symbol("BANKED") ? this.machine.peek(address + 2) << 16 : 0) | this.machine.peekWord(address);
  }
}
