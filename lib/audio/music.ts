import { type Diagnostic, fail, InputError } from "../diagnostics/mod.ts";
import type { SourceFile, Sources } from "../sources/mod.ts";
import { pt3Player, wyzPlayer } from "./players.ts";
import { checkPt3 } from "./pt3_check.ts";
import { readWyzInstruments } from "./wyz_instruments.ts";
import { readWyzSong } from "./wyz_song.ts";

export interface Track {
  number: number;
  path: string;
  /** What `music_load` takes, at any address. */
  bytes: Uint8Array;
}

export interface Music {
  kind: "pt3" | "wyz";
  tracks: Track[];
  /** The player, with its tables and RAM: `music_load`, `music_play`, `music_loop`, `music_frame`, `music_silence`. */
  assembly: string;
}

const BANK_SIZE = 16384;

function findTracks(sources: Sources, folder: string, extension: string): Track[] {
  const names = sources.list(folder) ?? fail("the tracks folder does not exist", { file: folder });
  const tracks: Track[] = [];
  for (const name of names) {
    if (!/^\d{3}\./.test(name) || name.slice(4).toLowerCase() !== extension) continue;
    const path = `${folder || "."}/${name}`;
    const file = sources.read(path) ?? fail("this track cannot be read", { file: path });
    const number = Number(name.slice(0, 3));
    if (number > 255) continue;
    if (tracks.some((track) => track.number === number)) {
      fail(`two files are track ${number}: their names differ only in case`, { file: file.path });
    }
    tracks.push({ number, ...file });
  }
  return tracks;
}

function withinBank(path: string, bytes: Uint8Array): Uint8Array {
  if (bytes.length <= BANK_SIZE) return bytes;
  const message = `this track is too large: it takes ${bytes.length} bytes, and the most is ${BANK_SIZE}`;
  fail(message, { file: path }, "shorten it, or split it in two");
}

/** Reports every bad track, not only the first. */
function convertEach(tracks: Track[], convert: (file: SourceFile) => Uint8Array): Track[] {
  const faults: Diagnostic[] = [];
  const converted = tracks.flatMap((track) => {
    try {
      withinBank(track.path, track.bytes);
      return { ...track, bytes: withinBank(track.path, convert(track)) };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      faults.push(...fault.diagnostics);
      return [];
    }
  });
  if (faults.length > 0) throw new InputError(faults);
  return converted;
}

/** The checked tracks in a folder, and a player for them. Undefined when it has none of the chosen kind. */
export function loadMusic(sources: Sources, folder: string, wyz: boolean): Music | undefined {
  const files = findTracks(sources, folder, wyz ? "mus" : "pt3");
  if (files.length === 0) return undefined;
  if (!wyz) {
    const modules = convertEach(files, (file) => {
      checkPt3(file);
      return file.bytes;
    });
    const { assembly, tracks } = pt3Player(modules.map(({ bytes }) => bytes));
    return { kind: "pt3", tracks: modules.map((module, n) => ({ ...module, bytes: tracks[n]! })), assembly };
  }
  const path = `${folder || "."}/instruments.asm`;
  const instruments = readWyzInstruments(
    sources.read(path) ?? fail(
      "WYZ songs need instruments.asm beside them, and it is missing",
      { file: path },
      "rename the .mus.asm file that WYZTracker exports with a song",
    ),
  );
  const tracks = convertEach(files, (file) => readWyzSong(file, instruments));
  return { kind: "wyz", tracks, assembly: wyzPlayer(instruments) };
}
