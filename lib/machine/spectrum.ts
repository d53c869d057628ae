// A Spectrum with no ROM. It starts where a game's loader would have finished, and answers the tape and disk calls.
import type { Ay } from "./ay.ts";
import { BANK_SIZE, Board, type BoardState } from "./board.ts";
import type { MachineImage, Model } from "./image.ts";
import { Crash, hex } from "./rom/crash.ts";
import { Dos, type DosState } from "./rom/dos.ts";
import { Drive } from "./rom/drive.ts";
import { Tape, type TapeState } from "./rom/tape.ts";
import { answerTapeCall, AWAITING_BLOCK } from "./rom/tape_calls.ts";
import { type RamCopy, SharedRam } from "./shared_ram.ts";
import { acceptsInterrupt, type Cpu, runInstructions, takeInterrupt, waitHalted } from "./z80/mod.ts";

export type Watcher = (machine: Spectrum) => void;

/** Told where each stretch of time went: to the instruction at an address, or to something else. */
export type Tracer = (spentOn: number | "halt" | "interrupt", tStates: number) => void;

interface Progress {
  frames: number;
  frameHasEnded: boolean;
  hasReset: boolean;
  crash: string | undefined;
  /** The address whose watchers have run, while its instruction has not; else -1. */
  watchedAt: number;
}

/** Can be restored any number of times, on any machine of the same model. */
export interface Snapshot {
  readonly progress: Progress;
  readonly board: BoardState;
  readonly ram: RamCopy;
  readonly tape: TapeState;
  readonly dos: DosState | undefined;
}

export class Spectrum {
  readonly model: Model;
  readonly board: Board;
  readonly cpu: Cpu;
  /** The eight banks, end to end. */
  readonly ram: Uint8Array;
  readonly ay: Ay;
  readonly tape = new Tape();
  readonly drive: Drive | undefined;
  /** While there is one, the machine runs an instruction at a time, several times slower. */
  tracer: Tracer | undefined = undefined;

  private progress: Progress = { frames: 0, frameHasEnded: false, hasReset: false, crash: undefined, watchedAt: -1 };
  private stopping = false;
  private readonly watchers = new Map<number, readonly Watcher[]>();
  private readonly dos: Dos | undefined;
  private readonly sharedRam: SharedRam;

  constructor(image: MachineImage) {
    this.model = image.model;
    this.board = new Board(image.model);
    ({ cpu: this.cpu, ram: this.ram, ay: this.ay } = this.board);
    this.ram.set(image.ram);
    this.sharedRam = new SharedRam(this.ram);
    this.cpu.pc = image.entry;
    this.cpu.traps.fill(1, 0, BANK_SIZE);
    this.drive = image.disk && new Drive(image.disk);
    this.dos = this.drive && new Dos(this.board, this.drive);
  }

  /** How many have ended. */
  get frames(): number {
    return this.progress.frames;
  }
  /** Since the start. */
  get tStates(): number {
    return this.progress.frames * this.board.timing.frame + this.cpu.time;
  }
  /** PC reached 0, which is how a game ends. The machine then stands still. */
  get hasReset(): boolean {
    return this.progress.hasReset;
  }
  /** What the game did that a real Spectrum would not survive. The machine then stands still. */
  get crash(): string | undefined {
    return this.progress.crash;
  }
  /** The game is loading, and the tape has no more blocks. */
  get isWaitingForTape(): boolean {
    return this.cpu.pc === AWAITING_BLOCK;
  }
  /** A view of the 6,912 bytes on show. */
  get screen(): Uint8Array {
    return this.board.screen;
  }
  get border(): number {
    return this.board.latches.ula & 7;
  }
  /** The bank at 0xC000. */
  get pagedBank(): number {
    return this.board.latches.paging & 7;
  }
  /** How often the beeper has moved. */
  get speakerEdges(): number {
    return this.board.latches.speakerEdges;
  }
  /** The joystick's port, or undefined when it is unplugged. */
  get kempston(): number | undefined {
    return this.board.kempston;
  }
  set kempston(bits: number | undefined) {
    this.board.kempston = bits;
  }

  peek(address: number): number {
    return this.cpu.peek(address & 0xffff);
  }

  peekWord(address: number): number {
    return this.peek(address) | this.peek(address + 1) << 8;
  }

  peekBytes(address: number, length: number): Uint8Array {
    return new Uint8Array(length).map((_, at) => this.peek(address + at));
  }

  poke(address: number, value: number): void {
    this.cpu.poke(address & 0xffff, value);
  }

  pokeBytes(address: number, bytes: ArrayLike<number>): void {
    for (let at = 0; at < bytes.length; at++) this.poke(address + at, bytes[at]!);
  }

  /** Holds down a key, or a chord such as `caps+6`. */
  press(chord: string): void {
    this.board.keyboard.set(chord, true);
  }

  /** With no name, lets every key go. */
  release(chord?: string): void {
    if (chord === undefined) this.board.keyboard.rows.fill(0);
    else this.board.keyboard.set(chord, false);
  }

  /**
   * Calls the watcher before each instruction at the address, whatever bank is paged there. It may change anything, take
   * or restore a snapshot, or `stop`. Gives a function that removes it.
   */
  watch(address: number, watcher: Watcher): () => void {
    this.setWatchers(address, [...this.watchers.get(address) ?? [], watcher]);
    return () => this.setWatchers(address, this.watchers.get(address)?.filter((other) => other !== watcher) ?? []);
  }

  /** For a watcher: ends `runFrame` before the instruction. The next `runFrame` starts with it, and does not watch again. */
  stop(): void {
    this.stopping = true;
  }

  /** Runs to the end of the frame. False if it did not get there: the machine was stopped, has reset or has crashed. */
  runFrame(): boolean {
    const { cpu, board } = this;
    const frameLength = board.timing.frame;
    if (this.progress.frameHasEnded) this.ay.written = 0;
    this.progress.frameHasEnded = this.stopping = false;
    do {
      if (this.progress.hasReset || this.progress.crash !== undefined) return false;
      this.advance();
      if (this.stopping) return false;
    } while (cpu.time < frameLength);
    board.listener?.frameEnded();
    cpu.uninterruptibleAt = cpu.uninterruptibleAt === cpu.time ? cpu.time - frameLength : -1;
    cpu.time -= frameLength;
    this.progress.frames++;
    this.progress.frameHasEnded = true;
    return true;
  }

  /** Ends early, with false, where `runFrame` does. */
  runFrames(count: number): boolean {
    for (let frame = 0; frame < count; frame++) if (!this.runFrame()) return false;
    return true;
  }

  snapshot(): Snapshot {
    return {
      progress: { ...this.progress },
      board: this.board.save(),
      ram: this.sharedRam.copy(),
      tape: { blocks: this.tape.blocks, position: this.tape.position },
      dos: this.dos?.save(),
    };
  }

  /** Watchers, callbacks and the tracer are the host's, and stay as they are. */
  restore(snapshot: Snapshot): void {
    this.progress = { ...snapshot.progress };
    this.board.restore(snapshot.board);
    this.sharedRam.restore(snapshot.ram);
    Object.assign(this.tape, snapshot.tape);
    if (snapshot.dos) this.dos?.restore(snapshot.dos);
  }

  private setWatchers(address: number, watchers: Watcher[]): void {
    if (watchers.length > 0) this.watchers.set(address, watchers);
    else this.watchers.delete(address);
    this.cpu.traps[address] = Number(watchers.length > 0 || address < BANK_SIZE);
  }

  /** Does the next thing: an interrupt, a wait, the watchers, a ROM call, or as many instructions as it can. */
  private advance(): void {
    const { cpu, progress, tracer, board: { timing } } = this;
    const { pc, time } = cpu;
    if (time >= timing.frame) return;
    const watched = progress.watchedAt === pc;
    const interruptOffered = time < timing.interrupt;
    progress.watchedAt = -1;
    if (interruptOffered && !watched && acceptsInterrupt(cpu)) {
      takeInterrupt(cpu);
      tracer?.("interrupt", cpu.time - time);
    } else if (cpu.halted) {
      waitHalted(cpu, timing.frame);
      tracer?.("halt", cpu.time - time);
    } else if (!watched && cpu.traps[pc] && this.watchers.has(pc)) {
      progress.watchedAt = pc;
      for (const watcher of this.watchers.get(pc)!) if (cpu.pc === pc) watcher(this);
    } else {
      if (pc < BANK_SIZE && this.board.rom) this.answerRomCall();
      else runInstructions(cpu, interruptOffered || tracer ? 0 : timing.frame);
      tracer?.(pc, cpu.time - time);
    }
  }

  private answerRomCall(): void {
    const { board, progress, cpu: { pc } } = this;
    progress.hasReset = pc === 0;
    if (progress.hasReset) return;
    try {
      if (board.rom === "48K BASIC" && answerTapeCall(board, this.tape)) return;
      if (board.rom === "+3DOS" && this.dos?.answer()) return;
      progress.crash = `jumped to ${hex(pc)} in the ${board.rom} ROM`;
    } catch (thrown) {
      if (!(thrown instanceof Crash)) throw thrown;
      progress.crash = thrown.message;
    }
  }
}
