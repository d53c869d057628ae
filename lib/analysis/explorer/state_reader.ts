// What makes two moments of a game the same: everything that can bear on how the story goes on, and as little else as
// can be managed. Time, music and the random generator never count, and the screen only where the story can read it.
import { isBundled, type Story } from "../../language/mod.ts";
import type { StoryProbe } from "../../play/mod.ts";
import { Hash } from "./hash.ts";
import type { Liveness } from "./liveness.ts";

/** The interpreter is in bank 2, whose place in the RAM is also its address. */
const INTERPRETER = 0x8000;
const BANK_SIZE = 0x4000;
const SCREEN = 5 * BANK_SIZE, PIXELS = 6144, ATTRIBUTES = 768;

export class StateReader {
  readonly #ram: Uint8Array;
  readonly #words: Int32Array;
  /** The addresses of the interpreter's own bytes that count. */
  readonly #fields: number[];
  /** Where native code may keep what it likes. */
  readonly #nativeRanges: [start: number, end: number][] = [];
  readonly #variables: number;

  constructor(readonly probe: StoryProbe, readonly liveness: Liveness, story: Story) {
    const { ram, model } = probe.machine;
    this.#ram = ram;
    this.#words = new Int32Array(ram.buffer, ram.byteOffset, ram.length / 4);
    this.#variables = this.#at("variables");
    this.#fields = this.#findFields();
    if (!this.#at("USES_CALL")) return;
    // The bundled routines draw on the screen, but tell the story nothing of it.
    const readsScreen = story.natives.some(({ file }) => !isBundled(file));
    this.#nativeRanges = [
      [0, model === "48k" ? BANK_SIZE : INTERPRETER],
      [this.#at("workspace_end") + 3 & ~3, model === "48k" ? INTERPRETER + BANK_SIZE : SCREEN],
      [readsScreen ? SCREEN : SCREEN + PIXELS + ATTRIBUTES, model === "48k" ? SCREEN + BANK_SIZE : ram.length],
    ];
  }

  /** The steps whose GOSUBs are pending, the oldest first. */
  get callers(): number[] {
    return this.probe.returns.map((place) => this.probe.stepAt(place - 1)!);
  }

  get variables(): Uint8Array {
    return this.#ram.slice(this.#variables, this.#variables + 256);
  }

  variable(index: number): number {
    return this.#ram[this.#variables + index]!;
  }

  /** As a step starts, or anywhere in it if the caller adds what is half done. It lacks `addNativeMemory`. */
  hashStory(step: number): Hash {
    const { probe, liveness } = this, ram = this.#ram, { callers } = this, hash = new Hash().add(step).addAll(callers);
    for (const index of liveness.at(step, callers)) hash.add(this.variable(index));
    for (const address of this.#fields) hash.add(ram[address]!);
    for (const { offset, size } of probe.map.arrays) hash.addAll(ram, offset, offset + size);
    const options = this.#at("options");
    if (options) hash.addAll(ram, options, options + probe.byte("option_count") * this.#at("OPTION_SIZE"));
    if (this.#at("USES_GETATTR")) {
      hash.addAll(probe.machine.screen, PIXELS);
      const buffer = this.#at("USES_BUFFER") && this.#at("PICTURE_BUFFER");
      if (buffer) hash.addAll(probe.machine.peekBytes(buffer + PIXELS, ATTRIBUTES));
    }
    return hash;
  }

  addNativeMemory(hash: Hash): Hash {
    for (const [start, end] of this.#nativeRanges) hash.addAll(this.#words, start >> 2, end >> 2);
    return hash;
  }

  /** What a command that has asked a question will go on with. */
  addUnfinished(hash: Hash, inNativeCode: boolean): Hash {
    const { probe } = this, { cpu } = probe.machine;
    hash.add(probe.placeOf(probe.word("story_pointer"))).add(probe.byte("remembered")).add(cpu.pc);
    hash.addAll(this.#ram, cpu.sp, this.#at("stack"));
    if (cpu.pc === this.#at("write_save")) hash.addAll(this.#ram, this.#at("save_slot"), this.#at("store"));
    if (inNativeCode) {
      hash.addAll([cpu.af, cpu.bc, cpu.de, cpu.hl, cpu.ix, cpu.iy, cpu.altAf, cpu.altBc, cpu.altDe, cpu.altHl]);
    }
    return hash;
  }

  /** At `write_save`. */
  hashSave(): number {
    const store = this.#at("store"), hash = new Hash().addAll(this.#ram, this.#at("save_slot"), store);
    for (const index of this.liveness.list(this.liveness.restored)) hash.add(this.#ram[store + index]!);
    return hash.value;
  }

  #at(label: string): number {
    return this.probe.symbol(label) ?? 0;
  }

  #findFields(): number[] {
    const at = (label: string) => this.#at(label);
    const range = (label: string, size: number) =>
      at(label) ? Array.from({ length: size }, (_, n) => at(label) + n) : [];
    const windows = range("windows", 8 * at("WINDOW_SIZE")), attribute = at("attribute") - at("window");
    const ignored = new Set([
      ...range("story_pointer", 2),
      at("story_chunk"),
      at("story_bank"),
      ...at("USES_GETATTR") ? [] : [at("attribute"), ...windows.filter((_, n) => n % at("WINDOW_SIZE") === attribute)],
      ...at("USES_OPTIONSEL") || at("USES_CHOOSE_CHANGED") ? [] : [at("selection")],
      ...at("USES_OPTIONVAL") ? [] : [at("option_value")],
      ...at("USES_SAVERESULT") ? [] : [at("save_result")],
    ]);
    return [
      ...range("window", at("menu_bullets") + 1 - at("window")),
      ...windows,
      ...range("menu_keys", at("menu_keys_end") - at("menu_keys")),
      ...at("USES_RAMLOAD") ? this.liveness.list(this.liveness.restored).map((index) => at("store") + index) : [],
    ].filter((address) => !ignored.has(address));
  }
}
