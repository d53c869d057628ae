import { crc32 } from "node:zlib";
import { PNG_SIGNATURE } from "../png_signature.ts";

export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** The length, type and checksum around a chunk's data. */
const FRAME_BYTES = 12;

/** The chunks up to the closing one. Damage throws an Error that says what is wrong. */
export function readChunks(png: Uint8Array): Chunk[] {
  const view = new DataView(png.buffer, png.byteOffset, png.length), chunks: Chunk[] = [];
  for (let start = PNG_SIGNATURE.length; chunks.at(-1)?.type !== "IEND";) {
    const end = start + FRAME_BYTES + (start + FRAME_BYTES <= png.length ? view.getUint32(start) : 0);
    if (end > png.length) throw new Error("it is cut short");
    if (crc32(png.subarray(start + 4, end - 4)) !== view.getUint32(end - 4)) throw new Error("a checksum is wrong");
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    chunks.push({ type, data: png.subarray(start + 8, end - 4) });
    start = end;
  }
  return chunks;
}

export function writeChunks(chunks: Chunk[]): Uint8Array {
  const png = new Uint8Array(chunks.reduce((sum, { data }) => sum + FRAME_BYTES + data.length, PNG_SIGNATURE.length));
  const view = new DataView(png.buffer);
  png.set(PNG_SIGNATURE);
  let start = PNG_SIGNATURE.length;
  for (const { type, data } of chunks) {
    const end = start + FRAME_BYTES + data.length;
    view.setUint32(start, data.length);
    png.set(new TextEncoder().encode(type), start + 4);
    png.set(data, start + 8);
    view.setUint32(end - 4, crc32(png.subarray(start + 4, end - 4)));
    start = end;
  }
  return png;
}
