// Where things lie in a DSK file. The +3's file system is CP/M's.
export type DiskSize = "180k" | "720k";

export interface DiskFormat {
  cylinders: number;
  sides: number;
  /** How the first sector describes the disk to +3DOS. */
  specification: readonly number[];
  reservedTracks: number;
  blockSize: number;
  blocks: number;
  directoryBlocks: number;
  /** Bytes in a block number. */
  pointerSize: 1 | 2;
}

export const FORMATS: Record<DiskSize, DiskFormat> = {
  "180k": {
    cylinders: 40,
    sides: 1,
    specification: [0x00, 0x00, 0x28, 0x09, 0x02, 0x01, 0x03, 0x02, 0x2a, 0x52],
    reservedTracks: 1,
    blockSize: 1024,
    blocks: 175,
    directoryBlocks: 2,
    pointerSize: 1,
  },
  "720k": {
    cylinders: 80,
    sides: 2,
    specification: [0x03, 0x81, 0x50, 0x09, 0x02, 0x02, 0x04, 0x04, 0x2a, 0x52],
    reservedTracks: 2,
    blockSize: 2048,
    blocks: 355,
    directoryBlocks: 4,
    pointerSize: 2,
  },
};

export const UNUSED = 0xe5;
export const RECORD_SIZE = 128;
export const ENTRY_SIZE = 32;
/** How much of a file one directory entry covers. */
export const EXTENT_SIZE = 0x4000;

const SECTOR_SIZE = 512;
const SECTORS = 9;
const HEADER_SIZE = 256;
const TRACK_SIZE = HEADER_SIZE + SECTORS * SECTOR_SIZE;
const SIGNATURE = "MV - CPCEMU Disk-File\r\nDisk-Info\r\n";
const GEOMETRY = 0x30;

export function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function trackOffset(track: number): number {
  return HEADER_SIZE + track * TRACK_SIZE;
}

/** Where the file system's nth sector lies, counting from the start of block 0. */
function sectorOffset(format: DiskFormat, sector: number): number {
  const track = format.reservedTracks + Math.floor(sector / SECTORS);
  return trackOffset(track) + HEADER_SIZE + sector % SECTORS * SECTOR_SIZE;
}

/** Makes a DSK file from its blocks laid end to end. */
export function blocksToImage(blocks: Uint8Array, format: DiskFormat): Uint8Array {
  const tracks = format.cylinders * format.sides;
  const image = new Uint8Array(trackOffset(tracks));
  image.set(ascii(`${SIGNATURE}cyd`));
  image.set([format.cylinders, format.sides, TRACK_SIZE & 255, TRACK_SIZE >> 8], GEOMETRY);
  const trackSignature = ascii("Track-Info\r\n");
  for (let track = 0; track < tracks; track++) {
    const start = trackOffset(track);
    const place = [Math.floor(track / format.sides), track % format.sides];
    image.set(trackSignature, start);
    image.set([...place, 1, 2, 2, SECTORS, 0x52, UNUSED], start + 0x10);
    for (let sector = 1; sector <= SECTORS; sector++) image.set([...place, sector, 2], start + 0x10 + sector * 8);
    image.fill(UNUSED, start + HEADER_SIZE, start + TRACK_SIZE);
  }
  image.set(format.specification, trackOffset(0) + HEADER_SIZE);
  for (let at = 0; at < blocks.length; at += SECTOR_SIZE) {
    image.set(blocks.subarray(at, at + SECTOR_SIZE), sectorOffset(format, at / SECTOR_SIZE));
  }
  return image;
}

export function imageToBlocks(image: Uint8Array, format: DiskFormat): Uint8Array {
  const blocks = new Uint8Array(format.blocks * format.blockSize);
  for (let at = 0; at < blocks.length; at += SECTOR_SIZE) {
    const start = sectorOffset(format, at / SECTOR_SIZE);
    blocks.set(image.subarray(start, start + SECTOR_SIZE), at);
  }
  return blocks;
}

/** Undefined for anything but a whole DSK file in one of the two formats. */
export function sizeOfImage(image: Uint8Array): DiskSize | undefined {
  if (!ascii(SIGNATURE).every((byte, at) => image[at] === byte)) return undefined;
  return (["180k", "720k"] as const).find((size) => {
    const { cylinders, sides } = FORMATS[size];
    return image[GEOMETRY] === cylinders && image[GEOMETRY + 1] === sides &&
      image.length === trackOffset(cylinders * sides);
  });
}
