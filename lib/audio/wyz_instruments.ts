import { assemble } from "../assembler/mod.ts";
import { fail, hasErrors, InputError } from "../diagnostics/mod.ts";
import { decodeText, type SourceFile } from "../sources/mod.ts";
import { wordAt } from "./bytes.ts";

export interface WyzInstruments {
  path: string;
  instrumentCount: number;
  drumCount: number;
  /** The file's bytes in their own order, since instruments run on into what follows, under the player's labels. */
  assembly: string;
}

const ORIGIN = 0x4000;
const NOTE_TABLE_SIZE = 2 * 62;

function drumEnds(bytes: Uint8Array, start: number): boolean {
  let record = start;
  while (record < bytes.length && bytes[record] !== 0xff) record += (bytes[record + 2] ?? 0) & 0x80 ? 6 : 3;
  return record < bytes.length;
}

/** Reads the `.mus.asm` file that WYZTracker exports beside a song. */
export function readWyzInstruments(file: SourceFile): WyzInstruments {
  const place = { file: file.path };
  // The tracker starts some lines with DW, where an assembler expects a label.
  const source = decodeText(file).replace(/^(?=D[BW][ \t])/gim, " ");
  const { bytes, symbols, labels, diagnostics } = assemble(source, { file: file.path, origin: ORIGIN, org: "ignore" });
  if (hasErrors(diagnostics)) throw new InputError(diagnostics);

  const offsetOf = (label: string) =>
    (symbols.get(label) ?? fail(`the label ${label} is missing`, place, "this should be the song's .mus.asm file")) -
    ORIGIN;
  const labelled = [...labels].map(offsetOf);
  const pointers = new Map<number, number>();
  const readTable = (label: string) => {
    const start = offsetOf(label);
    const end = Math.min(bytes.length, ...labelled.filter((offset) => offset > start));
    return Array.from({ length: (end - start) >> 1 }, (_, n) => {
      if (wordAt(bytes, start + 2 * n) === 0) return undefined;
      const target = wordAt(bytes, start + 2 * n) - ORIGIN;
      if (target < 0 || target >= bytes.length) fail(`entry ${n} of ${label} points outside this file`, place);
      pointers.set(start + 2 * n, target);
      return target;
    });
  };

  const instruments = readTable("TABLA_PAUTAS");
  const drums = readTable("TABLA_SONIDOS");
  const endless = drums.findIndex((start) => start !== undefined && !drumEnds(bytes, start));
  if (endless >= 0) fail(`drum effect ${endless} does not end with 255`, place);
  const notes = offsetOf("DATOS_NOTAS");
  if (notes < 0 || notes + NOTE_TABLE_SIZE > bytes.length) fail("DATOS_NOTAS is cut short: it needs 62 words", place);

  const lines = [
    "wyz_data:",
    `wyz_instruments equ wyz_data+${offsetOf("TABLA_PAUTAS")}`,
    `wyz_drums equ wyz_data+${offsetOf("TABLA_SONIDOS")}`,
    `wyz_notes equ wyz_data+${notes}`,
  ];
  let copied = 0;
  for (const [offset, target] of [...pointers, [bytes.length]].sort(([a], [b]) => a! - b!)) {
    if (offset! > copied) lines.push(` db ${bytes.subarray(copied, offset)}`);
    if (target !== undefined) lines.push(` dw wyz_data+${target}`);
    copied = offset! + 2;
  }
  return { path: file.path, instrumentCount: instruments.length, drumCount: drums.length, assembly: lines.join("\n") };
}
