// The +3DOS entry points: registers in, registers out, and everything spoiled that the real ones spoil.
import { BANK_SIZE, type Board } from "../board.ts";
import { fillWithNoise } from "../noise.ts";
import { Crash } from "./crash.ts";
import { DOS_ERROR, DosFiles, type DosOutcome, type OpenFile } from "./dos_files.ts";
import { DOS_STACK_BYTES, DosRules } from "./dos_rules.ts";
import type { Drive, DriveState } from "./drive.ts";

const CALL = {
  open: 0x0106,
  close: 0x0109,
  abandon: 0x010c,
  read: 0x0112,
  write: 0x0115,
  seek: 0x0136,
  moveCache: 0x013f,
  setPrompts: 0x014e,
  motorOff: 0x019c,
};
const ENTRY_POINTS = Object.values(CALL);
/** Opening a file waits here for an interrupt, so that the game's handler gets to run under DOS as on a real +3. */
const OPEN_AFTER_INTERRUPT = 0x2106;

const BUFFER_BANKS = [1, 3, 4, 6];
const BUFFER_SIZE = 512;
const BUFFERS_IN_BANK = BANK_SIZE / BUFFER_SIZE;
const NAME_END = 0xff;
const LONGEST_PATH = 32;
const SPOILED = 0xa5a5;

interface Settings {
  readonly firstCacheBuffer: number;
  readonly cacheBuffers: number;
  readonly prompts: boolean;
}

export interface DosState {
  drive: DriveState;
  open: readonly (OpenFile | undefined)[];
  settings: Settings;
}

export class Dos {
  /** As a game's loader leaves them. */
  private settings: Settings = { firstCacheBuffer: 0x7e, cacheBuffers: 2, prompts: false };
  private readonly files: DosFiles;
  private readonly rules: DosRules;

  constructor(private readonly board: Board, readonly drive: Drive) {
    this.files = new DosFiles(drive);
    this.rules = new DosRules(board);
  }

  save(): DosState {
    const { files, writeProtected, motorOn } = this.drive;
    return { drive: { files, writeProtected, motorOn }, open: [...this.files.open], settings: this.settings };
  }

  restore({ drive, open, settings }: DosState): void {
    Object.assign(this.drive, drive);
    this.files.open = [...open];
    this.settings = settings;
  }

  /** Answers the call at PC. False if there is no such call. */
  answer(): boolean {
    const cpu = this.board.cpu;
    const entry = cpu.pc === OPEN_AFTER_INTERRUPT ? CALL.open : cpu.pc;
    if (!ENTRY_POINTS.includes(entry)) return false;
    this.rules.check();
    if (cpu.pc === CALL.open && cpu.interruptMode === 2) {
      cpu.pc = OPEN_AFTER_INTERRUPT;
      cpu.halted = true;
      return true;
    }
    for (let depth = 1; depth <= DOS_STACK_BYTES - 2; depth++) cpu.poke(cpu.sp - depth, SPOILED & 255);
    const number = cpu.b;
    const error = this.perform(entry);
    if (error === DOS_ERROR.writeProtected && this.settings.prompts) {
      throw new Crash("left +3DOS to ask the player about an error");
    }
    cpu.af =
      cpu.bc =
      cpu.hl =
      cpu.ix =
        SPOILED;
    if (error !== DOS_ERROR.endOfFile) cpu.de = SPOILED;
    if (error !== undefined) cpu.a = error;
    // Two calls cannot fail, and do not trouble to say so.
    cpu.carry = error === undefined && entry !== CALL.setPrompts && entry !== CALL.motorOff;
    cpu.zero = entry === CALL.open && this.files.open[number]?.changed === true;
    this.rules.restorePaging();
    cpu.pc = cpu.pop();
    return true;
  }

  private perform(entry: number): DosOutcome {
    const { files, board: { cpu } } = this;
    switch (entry) {
      case CALL.open:
        this.spoilCache();
        return files.openFile(cpu.b, this.pathAt(cpu.hl), cpu.c, cpu.e, cpu.d);
      case CALL.close:
        return files.close(cpu.b);
      case CALL.abandon:
        return files.abandon(cpu.b);
      case CALL.seek:
        return files.seek(cpu.b, cpu.e << 16 | cpu.hl);
      case CALL.read:
        return this.read(cpu.de || 0x10000);
      case CALL.write:
        return this.write(cpu.de || 0x10000);
      case CALL.moveCache:
        if (cpu.d + cpu.e > BUFFER_BANKS.length * BUFFERS_IN_BANK) return DOS_ERROR.badParameter;
        this.settings = { ...this.settings, firstCacheBuffer: cpu.d, cacheBuffers: cpu.e };
        return undefined;
      case CALL.setPrompts:
        this.settings = { ...this.settings, prompts: cpu.a !== 0 };
        return undefined;
      default:
        this.drive.motorOn = false;
        return undefined;
    }
  }

  private pathAt(address: number): string {
    let path = "";
    for (let at = address; path.length < LONGEST_PATH; at++) {
      if (at >= 0xc000) throw new Crash("gave +3DOS a file name at or above 0xC000");
      const byte = this.board.cpu.peek(at);
      if (byte === NAME_END) break;
      path += String.fromCharCode(byte);
    }
    return path;
  }

  private read(length: number): DosOutcome {
    const cpu = this.board.cpu;
    const bytes = this.files.read(cpu.b, length);
    if (!bytes) return DOS_ERROR.notOpen;
    this.pageForTransfer();
    bytes.forEach((byte, at) => cpu.poke(cpu.hl + at & 0xffff, byte));
    this.spoilCache();
    cpu.de = length - bytes.length;
    return bytes.length < length ? DOS_ERROR.endOfFile : undefined;
  }

  private write(length: number): DosOutcome {
    const cpu = this.board.cpu;
    this.spoilCache();
    this.pageForTransfer();
    return this.files.write(cpu.b, new Uint8Array(length).map((_, at) => cpu.peek(cpu.hl + at & 0xffff)));
  }

  private pageForTransfer(): void {
    const board = this.board;
    board.page("paging", board.latches.paging & ~7 | board.cpu.c & 7);
  }

  private spoilCache(): void {
    const { firstCacheBuffer, cacheBuffers } = this.settings;
    for (let buffer = firstCacheBuffer; buffer < firstCacheBuffer + cacheBuffers; buffer++) {
      const bank = BUFFER_BANKS[Math.floor(buffer / BUFFERS_IN_BANK)]!;
      const start = bank * BANK_SIZE + buffer % BUFFERS_IN_BANK * BUFFER_SIZE;
      fillWithNoise(this.board.ram.subarray(start, start + BUFFER_SIZE));
    }
  }
}
