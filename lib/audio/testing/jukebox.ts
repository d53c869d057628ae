import { assertEquals } from "@std/assert";
import { assemble } from "../../assembler/mod.ts";
import { InputError } from "../../diagnostics/mod.ts";
import { loadRoutines, type Routines } from "../../machine/mod.ts";
import { memorySources } from "../../sources/mod.ts";
import { loadMusic, type Music } from "../mod.ts";

export type Files = Record<string, string | Uint8Array>;

const REGISTER_BITS = [255, 15, 255, 15, 255, 15, 31, 255, 31, 31, 31, 255, 255, 15];
export const UNWRITTEN = -1;

/** R0 to R13 as the chip keeps them. */
export function asOnChip(registers: number[]): number[] {
  return registers.map((value, n) => n === 13 && value === UNWRITTEN ? value : value & REGISTER_BITS[n]!);
}

export function musicOf(files: Files): Music {
  const inFolder = Object.entries(files).map(([name, content]) => [`TRACKS/${name}`, content]);
  const wyz = Object.keys(files).some((name) => /\.mus$/i.test(name));
  return loadMusic(memorySources(Object.fromEntries(inFolder)), "TRACKS", wyz)!;
}

/** Each error as `file: message`, or "accepted". */
export function verdictOn(load: () => unknown): string {
  try {
    load();
    return "accepted";
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return fault.diagnostics.map(({ file, line, message }) => `${file}${line ? `:${line}` : ""}: ${message}`).join(
      "\n",
    );
  }
}

/** A game's music player, running on the emulator. */
export class Jukebox {
  readonly music: Music;
  readonly size: number;
  slowestFrame = 0;
  private readonly routines: Routines;
  private readonly symbols: Map<string, number>;

  constructor(files: Files, private readonly trackAddress = 0xc000) {
    this.music = musicOf(files);
    const { bytes, origin, symbols, diagnostics } = assemble(this.music.assembly, { file: "player", origin: 0x8123 });
    assertEquals(diagnostics, []);
    this.size = bytes.length;
    this.symbols = symbols;
    this.routines = loadRoutines({ bytes, origin, maxTStates: 60_000 });
  }

  /** Gives R0 to R13 afterwards. */
  call(entry: "load" | "play" | "loop" | "frame" | "silence", a = 0): number[] {
    const { machine, tStates } = this.routines.call(this.symbols.get(`music_${entry}`)!, { a, hl: this.trackAddress });
    if (entry === "frame") this.slowestFrame = Math.max(this.slowestFrame, tStates);
    const { registers, written } = machine.ay;
    return [...registers.subarray(0, 13), written >> 13 & 1 ? registers[13]! : UNWRITTEN];
  }

  load(number: number): number[] {
    const track = this.music.tracks.find((track) => track.number === number)!;
    this.routines.machine.pokeBytes(this.trackAddress, track.bytes);
    return this.call("load");
  }

  start(number = 0): this {
    this.load(number);
    this.call("play", 1);
    return this;
  }

  frames(count: number): number[][] {
    return Array.from({ length: count }, () => this.call("frame"));
  }
}

/** Fails at the first frame in which the player and the model differ. */
export function assertPlaysLike(jukebox: Jukebox, model: { frame(): number[] }, frames: number): void {
  for (let frame = 0; frame < frames; frame++) {
    assertEquals(`frame ${frame}: ${jukebox.call("frame")}`, `frame ${frame}: ${asOnChip(model.frame())}`);
  }
}
