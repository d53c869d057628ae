// fast-png misreads interlaced files with several pixels to a byte, and inflates without limit. So the data is inflated
// here, and each interlace pass (a plain file has one) goes to fast-png as a plain PNG of its own.

import { decode, type DecodedPng } from "fast-png";
import { Buffer } from "node:buffer";
import { deflateSync, inflateSync } from "node:zlib";
import { fail } from "../../diagnostics/mod.ts";
import type { SourceFile } from "../../sources/mod.ts";
import { isPng } from "../png_signature.ts";
import { type Chunk, readChunks, writeChunks } from "./chunks.ts";
import { drawRaster, type Raster, rgbOf } from "./raster.ts";

const MAX_PIXELS = 25_000_000;
const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];

/** A pass's first column and line, and its steps across and down. */
type Pass = [left: number, top: number, across: number, down: number];
const PLAIN: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [
  0,
  1,
  1,
  2,
]];

/** Transparency is laid over black, the colour of an empty screen. */
function toRaster({ width, height, depth, channels, data, palette, transparency }: DecodedPng): Raster {
  const top = 2 ** depth - 1, lineBytes = Math.ceil(width * depth / 8);
  function sample(x: number, y: number, channel: number): number {
    if (depth >= 8) return data[(y * width + x) * channels + channel]!;
    return data[y * lineBytes + (x * depth >> 3)]! >> 8 - depth - (x * depth & 7) & top;
  }
  if (palette !== undefined && channels === 1) {
    const colours = palette.map(([red = 0, green = 0, blue = 0, alpha = 255]) =>
      rgbOf(red * alpha / 255, green * alpha / 255, blue * alpha / 255)
    );
    return drawRaster(width, height, (x, y) => colours[sample(x, y, 0)] ?? 0);
  }
  const step = channels >= 3 ? 1 : 0, hasAlpha = channels % 2 === 0;
  return drawRaster(width, height, (x, y) => {
    const red = sample(x, y, 0), green = sample(x, y, step), blue = sample(x, y, 2 * step);
    if (red === transparency?.[0] && green === transparency[step] && blue === transparency[2 * step]) return 0;
    const scale = 255 / top * (hasAlpha ? sample(x, y, channels - 1) / top : 1);
    return rgbOf(red * scale, green * scale, blue * scale);
  });
}

function decodeChunks(chunks: Chunk[]): Raster {
  if (chunks[0]?.type !== "IHDR" || chunks[0].data.length !== 13) throw new Error("it has no header");
  const header = Buffer.from(chunks[0].data);
  const width = header.readUInt32BE(0), height = header.readUInt32BE(4);
  if (width * height === 0 || width * height > MAX_PIXELS) {
    throw new Error(`it is ${width}×${height}, and a picture must have from 1 to ${MAX_PIXELS} pixels`);
  }
  const pixelBits = header[8]! * (CHANNELS_BY_COLOUR_TYPE[header[9]!] ?? 0);
  const colourChunks = chunks.filter(({ type }) => type === "PLTE" || type === "tRNS");
  if (pixelBits === 0 || pixelBits > 64 || header[12]! > 1) throw new Error("its header is wrong");
  if (header[9] === 3 && colourChunks[0]?.type !== "PLTE") throw new Error("its palette is missing");
  const passes = (header[12] === 1 ? ADAM7 : PLAIN).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across), lines = Math.ceil((height - top) / down);
    return { left, top, across, down, columns, lines, size: lines * (1 + Math.ceil(columns * pixelBits / 8)) };
  }).filter(({ columns, lines }) => columns > 0 && lines > 0);

  const size = passes.reduce((sum, pass) => sum + pass.size, 0);
  const packed = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  let filtered: Uint8Array = inflateSync(packed, { maxOutputLength: 2 * size });
  if (filtered.length < size) throw new Error("some of its pixels are missing");

  const pixels = new Int32Array(width * height);
  for (const { left, top, across, down, columns, lines, size } of passes) {
    header.writeUInt32BE(columns, 0);
    header.writeUInt32BE(lines, 4);
    header[12] = 0;
    const pass = toRaster(decode(writeChunks([
      { type: "IHDR", data: header },
      ...colourChunks,
      { type: "IDAT", data: deflateSync(filtered.subarray(0, size), { level: 0 }) },
      { type: "IEND", data: new Uint8Array() },
    ])));
    pass.pixels.forEach((rgb, place) => {
      pixels[(top + Math.floor(place / columns) * down) * width + left + place % columns * across] = rgb;
    });
    filtered = filtered.subarray(size);
  }
  return { width, height, pixels };
}

export function decodePng({ path, bytes }: SourceFile): Raster {
  if (!isPng(bytes)) fail("this is not a PNG file, despite its name", { file: path }, "export the picture as PNG");
  try {
    return decodeChunks(readChunks(bytes));
  } catch (cause) {
    fail(`this PNG cannot be read: ${(cause as Error).message}`, { file: path });
  }
}
