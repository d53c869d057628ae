// The 48K BASIC ROM's tape routines. They take no time, and spoil what the real ones spoil.
import type { Board } from "../board.ts";
import type { Cpu } from "../z80/mod.ts";
import { Crash } from "./crash.ts";
import type { Tape } from "./tape.ts";

const SAVE = 0x04c2;
const SAVE_WITHOUT_EXIT = 0x04c6;
const EXIT = 0x053f;
const LOAD = 0x0556;
const LOAD_WITHOUT_EXIT = 0x0562;
export const AWAITING_BLOCK = 0x056b;

const BORDER_VARIABLE = 0x5c48;
const CARRY = 0x01;
const ZERO = 0x40;
const [BLUE, RED, YELLOW] = [1, 2, 6];

/** Takes the next step of the routine at PC. False if there is no such routine. */
export function answerTapeCall(board: Board, tape: Tape): boolean {
  const cpu = board.cpu;
  switch (cpu.pc) {
    case SAVE:
      cpu.push(EXIT);
      cpu.pc = SAVE_WITHOUT_EXIT;
      break;
    case SAVE_WITHOUT_EXIT: {
      const block = breakIsDown(board) ? undefined : takeBlock(cpu);
      finish(board, block !== undefined, YELLOW);
      if (block) tape.record(block);
      break;
    }
    case LOAD:
      cpu.zero = false;
      [cpu.af, cpu.altAf] = [cpu.altAf, cpu.af];
      cpu.iff1 = cpu.iff2 = false;
      cpu.push(EXIT);
      cpu.pc = LOAD_WITHOUT_EXIT;
      break;
    case LOAD_WITHOUT_EXIT:
      if (cpu.iff1) throw new Crash("entered the tape loader with interrupts on");
      board.write(0xfe, RED);
      cpu.pc = AWAITING_BLOCK;
      break;
    case AWAITING_BLOCK:
      if (breakIsDown(board)) finish(board, false, RED);
      else if (tape.position < tape.blocks.length) finish(board, loadBlock(cpu, tape.blocks[tape.position++]!), BLUE);
      else cpu.time = Math.max(cpu.time, board.timing.frame);
      break;
    case EXIT:
      if (breakIsDown(board)) throw new Crash("fell into BASIC when BREAK was pressed in a tape routine");
      board.write(0xfe, cpu.peek(BORDER_VARIABLE) >> 3 & 7);
      cpu.iff1 = cpu.iff2 = true;
      cpu.pc = cpu.pop();
      break;
    default:
      return false;
  }
  return true;
}

function breakIsDown(board: Board): boolean {
  return (board.keyboard.read(0x7f) & 1) === 0;
}

function parity(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum ^ byte, 0);
}

function takeBlock(cpu: Cpu): Uint8Array {
  const block = new Uint8Array(cpu.de + 2);
  block[0] = cpu.a;
  for (let at = 0; at < cpu.de; at++) block[at + 1] = cpu.peek(cpu.ix + at & 0xffff);
  block[cpu.de + 1] = parity(block);
  cpu.ix = cpu.ix + cpu.de + 1 & 0xffff;
  cpu.de = 0xffff;
  return block;
}

/** As in the ROM, carry clear in F′ verifies, and zero set there takes the flag for data. */
function loadBlock(cpu: Cpu, block: Uint8Array): boolean {
  let at = 0;
  if ((cpu.altAf & ZERO) === 0 && block[at++] !== cpu.altAf >> 8) return false;
  for (; cpu.de > 0; cpu.de--, cpu.ix = cpu.ix + 1 & 0xffff) {
    const byte = block[at++];
    if (byte === undefined) return false;
    if (cpu.altAf & CARRY) cpu.poke(cpu.ix, byte);
    else if (cpu.peek(cpu.ix) !== byte) return false;
  }
  return at < block.length && parity(block.subarray(0, at + 1)) === 0;
}

function finish(board: Board, success: boolean, stripe: number): void {
  const cpu = board.cpu;
  board.write(0xfe, stripe);
  cpu.af =
    cpu.altAf =
    cpu.bc =
    cpu.hl =
      0xa5a4;
  cpu.carry = success;
  cpu.iff1 = cpu.iff2 = false;
  cpu.pc = cpu.pop();
}
