import fc from "fast-check";
import { between, listOf, sequence } from "./arbitraries.ts";

export interface WyzTune {
  tempo?: number;
  /** The header's second byte. By default three channels, looping, with drums on A. */
  flags?: number;
  /** A, B, C and drums, without terminators. Those left out are unused. */
  streams: number[][];
  loops?: number[];
}

export function writeMus({ tempo = 1, flags = 0x31, streams, loops = [0, 0, 0, 0] }: WyzTune): Uint8Array {
  const body = [0, 1, 2, 3].flatMap((n) => [...streams[n] ?? [0xc1], 0]);
  return Uint8Array.from([tempo, flags, 0, 0, ...loops.flatMap((loop) => [loop, loop >> 8]), ...body, 0]);
}

/** As the tracker writes it. Note n has the period 4500 - 71 n. An empty instrument is an unused number. */
export function writeInstruments(instruments: number[][], drums: number[][] = []): string {
  const table = (label: string, list: number[][]) => list.map((data, n) => data.length ? label + n : 0).join() || "0";
  const data = (label: string, list: number[][]) =>
    list.flatMap((data, n) => data.length ? [`;Instrumento 'Año's'`, `${label}${n}:\tDB\t${data}`] : []);
  const notes = (line: number) => Array.from({ length: 10 }, (_, n) => 4500 - 71 * (2 + 10 * line + n));
  return [
    "",
    `TABLA_PAUTAS: DW ${table("PAUTA_", instruments)}`,
    `TABLA_SONIDOS: DW ${table("SONIDO", drums)}`,
    ...data("PAUTA_", instruments),
    ...data("SONIDO", drums),
    "DATOS_NOTAS: DW 0,0",
    ...[0, 1, 2, 3, 4, 5].map((line) => `DW ${notes(line)}`),
  ].join("\r\n");
}

const byte = between(0, 255);
const timed = (value: fc.Arbitrary<number>) => fc.tuple(between(0, 3), value).map(([long, value]) => long << 6 | value);
const pause = sequence(fc.constantFrom(0x01, 0x41, 0x81, 0xc1, 0x7e, 0xbe, 0xfe, 0x40, 0x80, 0xc0));
const drum = sequence(0x7f, timed(between(0, 2)));
const note = sequence(timed(between(2, 61)));
const modifier = fc.oneof(between(0, 31), between(0, 31), between(0, 31), byte);
const setUp = fc.oneof(sequence(), sequence(0x3f, between(0, 3), modifier), sequence(0xbf, between(0, 31)));
const melodic = sequence(setUp, fc.oneof(note, note, note, note, pause, drum));

const stream = (event: fc.Arbitrary<number[]>) =>
  fc.tuple(listOf(event, 1, 3), listOf(event, 0, 10)).map(([intro, repeated]) => ({
    bytes: [...intro, ...repeated].flat(),
    loop: intro.flat().length,
  }));

export const anyMus: fc.Arbitrary<Uint8Array> = fc.tuple(
  between(2, 5),
  fc.constantFrom(0x31, 0x33, 0x35, 0x32),
  fc.tuple(stream(melodic), stream(melodic), stream(melodic), stream(fc.oneof(drum, pause))),
).map(([tempo, flags, streams]) =>
  writeMus({ tempo, flags, streams: streams.map(({ bytes }) => bytes), loops: streams.map(({ loop }) => loop) })
);

const step = sequence(fc.noBias(between(0, 127)), fc.oneof(between(-12, 12), between(-128, 127)));
const instrument = sequence(step, step, step, step, between(0x81, 0x84));
const record = fc.oneof(
  sequence(between(0, 254), byte, fc.oneof(fc.constant(0), between(0, 127))),
  sequence(between(0, 254), byte, between(128, 255), byte, byte, fc.constantFrom(0, 1, 8, 13)),
);
const drumEffect = sequence(record, record, record, 255);

/** Instrument 0 does not loop, so it runs on into the next, and number 2 is unused. */
export const anyInstruments: fc.Arbitrary<string> = fc
  .tuple(fc.tuple(sequence(step, 0, 129), instrument, sequence(), instrument), listOf(drumEffect, 3, 3))
  .map(([instruments, drums]) => writeInstruments(instruments, drums));
