// Puts a linked game on its tape or disk, behind a loader.
import { basicFile, basicLoader, type DiskFile, writeTape } from "../media/mod.ts";
import type { Game } from "./game.ts";
import { CHUNK_SIZE } from "./interpreter.ts";
import { BANK_SIZE, type Block, ramOffset } from "./memory.ts";
import type { Parts } from "./parts.ts";
import { assetsOf } from "./place_assets.ts";
import { wordBytes } from "./story_bytes.ts";
import { assembleOwn } from "./z80_sources.ts";

const SCREEN = 0x4000;
/** A smaller gap loads sooner than a new block's leader would. The loader itself lies in a gap of this size. */
const BRIDGED_GAP = 512;
const BLOCK_LIST_END = [0, 0, 0, 0, 0];

export function fillRam(blocks: Block[]): Uint8Array {
  const ram = new Uint8Array(8 * BANK_SIZE);
  for (const { bank, address, bytes } of blocks) {
    const inFirstBank = BANK_SIZE - address % BANK_SIZE;
    for (let done = 0, size = inFirstBank; done < bytes.length; done += size, size = BANK_SIZE) {
      ram.set(bytes.subarray(done, done + size), ramOffset({ bank, address: address + done }));
    }
  }
  return ram;
}

function concatenate(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

/** The loading screen, and then memory in as few blocks as is worth while. */
function loadedBlocks(blocks: Block[], screen?: Uint8Array): Block[] {
  const runs: (Omit<Block, "bytes"> & { end: number; pieces: Uint8Array[] })[] = [];
  for (const { bank, address, bytes } of blocks.toSorted((a, b) => a.bank - b.bank || a.address - b.address)) {
    let run = runs.at(-1);
    if (run?.bank !== bank || address - run.end >= BRIDGED_GAP) {
      runs.push(run = { bank, address, end: address, pieces: [] });
    }
    run.pieces.push(new Uint8Array(address - run.end), bytes);
    run.end = address + bytes.length;
  }
  const merged = runs.map(({ bank, address, pieces }) => ({ bank, address, bytes: concatenate(pieces) }));
  return screen ? [{ bank: 0, address: SCREEN, bytes: screen }, ...merged] : merged;
}

function loaderFor(blocks: Block[], entry: number, { settings }: Parts): Uint8Array {
  const list = blocks.flatMap(({ bank, address, bytes }) => [bank, ...wordBytes(address), ...wordBytes(bytes.length)]);
  const symbols = {
    ENTRY: entry,
    DISK: Number(settings.target === "plus3"),
    BANKED: Number(settings.target !== "48k"),
  };
  const { bytes } = assembleOwn("loaders/loader.asm", symbols, {}, {
    blocks: Uint8Array.from([...list, ...BLOCK_LIST_END]),
  });
  return basicLoader(bytes);
}

export function makeTape(parts: Parts, name: string, memory: Block[], entry: number): Uint8Array {
  const blocks = loadedBlocks(memory, parts.loadingScreen);
  return writeTape(name, loaderFor(blocks, entry, parts), blocks.map(({ bytes }) => bytes));
}

/** `chunks` is the story, if it is paged. */
export function makeDiskFiles(parts: Parts, memory: Block[], entry: number, chunks: Game["code"]): DiskFile[] {
  const blocks = loadedBlocks(memory, parts.loadingScreen), story = new Uint8Array(chunks.length * CHUNK_SIZE);
  chunks.forEach(({ bytes }, chunk) => story.set(bytes, chunk * CHUNK_SIZE));
  return [
    { name: "DISK", bytes: basicFile(loaderFor(blocks, entry, parts), 1) },
    { name: "GAME.BIN", bytes: concatenate(blocks.map(({ bytes }) => bytes)) },
    ...chunks.length > 0 ? [{ name: "STORY.DAT", bytes: story }] : [],
    ...assetsOf(parts).map(({ list, number, bytes }) => (
      { name: `${String(number).padStart(3, "0")}.${list === "pictures" ? "CSC" : "BIN"}`, bytes }
    )),
  ];
}
