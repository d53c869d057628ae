// A game as JSON, on its way to a browser. This file runs at both ends.
import type { GameMap } from "../link/game.ts";
import type { Model } from "../machine/mod.ts";
import type { PlayableGame } from "../play/mod.ts";

/** Each string is deflated bytes, in base 64. */
export interface PackedGame {
  model: Model;
  entry: number;
  ram: string;
  disk?: string;
  font: { shapes: string; widths: string; characters: [number, string][] };
  map: GameMap;
}

/** How many arguments one call can safely take. */
const PIECE = 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE));
  }
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

async function through(bytes: Uint8Array, filter: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Response(bytes.slice()).body!.pipeThrough(filter)).arrayBuffer());
}

async function pack(bytes: Uint8Array): Promise<string> {
  return toBase64(await through(bytes, new CompressionStream("deflate")));
}

function unpack(text: string): Promise<Uint8Array> {
  return through(fromBase64(text), new DecompressionStream("deflate"));
}

export async function packGame({ image: { model, entry, ram, disk }, font, map }: PlayableGame): Promise<PackedGame> {
  return {
    model,
    entry,
    ram: await pack(ram),
    disk: disk && await pack(disk),
    font: { shapes: await pack(font.shapes), widths: await pack(font.widths), characters: [...font.characters] },
    map,
  };
}

export async function unpackGame({ model, entry, ram, disk, font, map }: PackedGame): Promise<PlayableGame> {
  const [memory, drive, shapes, widths] = await Promise.all([
    unpack(ram),
    disk === undefined ? undefined : unpack(disk),
    unpack(font.shapes),
    unpack(font.widths),
  ]);
  return {
    image: { model, entry, ram: memory, disk: drive },
    font: { shapes, widths, characters: new Map(font.characters) },
    map,
  };
}
