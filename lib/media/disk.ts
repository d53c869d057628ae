// Files to a +3 disk image, and back.
import { fail } from "../diagnostics/mod.ts";
import {
  ascii,
  blocksToImage,
  type DiskSize,
  ENTRY_SIZE,
  EXTENT_SIZE,
  FORMATS,
  imageToBlocks,
  RECORD_SIZE,
  sizeOfImage,
  UNUSED,
} from "./disk_format.ts";

export { type DiskSize, RECORD_SIZE, UNUSED } from "./disk_format.ts";
export { basicFile, FILE_HEADER_SIZE, lengthInHeader, sealHeader } from "./disk_header.ts";

export interface DiskFile {
  /** Such as `001.CSC` or `DISK`. Case does not matter. */
  name: string;
  bytes: Uint8Array;
}

export interface DiskSpace {
  /** In bytes, with each file rounded up to whole blocks. */
  capacity: number;
  used: number;
  entries: number;
  maxEntries: number;
}

/** Offsets in a directory entry. */
const ENTRY = { name: 1, extension: 9, extentLow: 12, extentHigh: 14, records: 15, blocks: 16 };
const FILE_NAME = /^[A-Z0-9"#$'@^_{}~`]{1,8}(\.[A-Z0-9"#$'@^_{}~`]{1,3})?$/i;

/** Whether +3DOS can open a file of this name. */
export function isDiskName(name: string): boolean {
  return FILE_NAME.test(name);
}

function extentCount(bytes: Uint8Array): number {
  return Math.max(1, Math.ceil(bytes.length / EXTENT_SIZE));
}

export function diskSpace(files: readonly DiskFile[], size: DiskSize): DiskSpace {
  const { blockSize, blocks, directoryBlocks } = FORMATS[size];
  return {
    capacity: (blocks - directoryBlocks) * blockSize,
    used: files.reduce((sum, { bytes }) => sum + Math.ceil(bytes.length / blockSize) * blockSize, 0),
    entries: files.reduce((sum, { bytes }) => sum + extentCount(bytes), 0),
    maxEntries: directoryBlocks * blockSize / ENTRY_SIZE,
  };
}

function checkFiles(files: readonly DiskFile[], size: DiskSize): void {
  const names = new Set<string>();
  for (const { name } of files) {
    if (!isDiskName(name)) fail(`a +3 disk cannot hold a file named '${name}'`);
    if (names.has(name.toUpperCase())) fail(`two files on the disk are named '${name}'`);
    names.add(name.toUpperCase());
  }
  const { capacity, used, entries, maxEntries } = diskSpace(files, size);
  if (used > capacity) fail(`the files are ${used - capacity} bytes too large for the disk`);
  if (entries > maxEntries) fail(`the files need ${entries} directory entries, and the disk has ${maxEntries}`);
}

/** Each file lies in one piece, in the order given. */
export function writeDisk(files: readonly DiskFile[], size: DiskSize): Uint8Array {
  checkFiles(files, size);
  const format = FORMATS[size];
  const { blockSize, pointerSize } = format;
  const blocks = new Uint8Array(format.blocks * blockSize).fill(UNUSED);
  let nextBlock = format.directoryBlocks;
  let nextEntry = 0;
  for (const { name, bytes } of files) {
    const [stem = "", extension = ""] = name.toUpperCase().split(".");
    blocks.set(bytes, nextBlock * blockSize);
    for (let extent = 0; extent < extentCount(bytes); extent++) {
      const length = Math.min(EXTENT_SIZE, bytes.length - extent * EXTENT_SIZE);
      const entry = new Uint8Array(ENTRY_SIZE);
      entry.set(ascii(stem.padEnd(8) + extension.padEnd(3)), ENTRY.name);
      entry[ENTRY.extentLow] = extent & 31;
      entry[ENTRY.extentHigh] = extent >> 5;
      entry[ENTRY.records] = Math.ceil(length / RECORD_SIZE);
      for (let index = 0; index * blockSize < length; index++, nextBlock++) {
        entry.set([nextBlock & 255, nextBlock >> 8].slice(0, pointerSize), ENTRY.blocks + index * pointerSize);
      }
      blocks.set(entry, nextEntry++ * ENTRY_SIZE);
    }
  }
  return blocksToImage(blocks, format);
}

function entryName(entry: Uint8Array): string {
  // The top bits of a name are the file's attributes.
  const part = (from: number, to: number) => String.fromCharCode(...entry.slice(from, to).map((c) => c & 127)).trim();
  const extension = part(ENTRY.extension, ENTRY.extentLow);
  return part(ENTRY.name, ENTRY.extension) + (extension && `.${extension}`);
}

/** A disk knows lengths only in records, so each file comes back padded to a multiple of 128 bytes. */
export function readDisk(image: Uint8Array): { size: DiskSize; files: DiskFile[] } {
  const size = sizeOfImage(image) ?? fail("this is not a whole 180K or 720K +3 disk image");
  const format = FORMATS[size];
  const { blockSize, pointerSize } = format;
  const blocks = imageToBlocks(image, format);
  const entries = new Map<string, Uint8Array[]>();
  for (let at = 0; at < format.directoryBlocks * blockSize; at += ENTRY_SIZE) {
    const entry = blocks.subarray(at, at + ENTRY_SIZE);
    if (entry[0] === 0) entries.set(entryName(entry), [...entries.get(entryName(entry)) ?? [], entry]);
  }
  const start = (entry: Uint8Array) => (entry[ENTRY.extentHigh]! * 32 + entry[ENTRY.extentLow]!) * EXTENT_SIZE;
  const end = (entry: Uint8Array) => start(entry) + entry[ENTRY.records]! * RECORD_SIZE;
  const files = [...entries].map(([name, extents]) => {
    const damaged = () => fail(`the disk's directory is damaged at '${name}'`);
    const length = Math.max(...extents.map(end));
    if (length > blocks.length) damaged();
    const bytes = new Uint8Array(length);
    for (const entry of extents) {
      for (let at = start(entry), pointer = ENTRY.blocks; at < end(entry); at += blockSize, pointer += pointerSize) {
        const block = entry[pointer]! | (pointerSize === 2 ? entry[pointer + 1]! << 8 : 0);
        if (pointer >= ENTRY_SIZE || block < format.directoryBlocks || block >= format.blocks) damaged();
        bytes.set(blocks.subarray(block * blockSize, block * blockSize + Math.min(blockSize, length - at)), at);
      }
    }
    return { name, bytes };
  });
  return { size, files };
}
