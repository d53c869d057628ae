// The 128 bytes with which +3DOS starts a file whose exact length it knows.
import { ascii } from "./disk_format.ts";

export const FILE_HEADER_SIZE = 128;
const SIGNATURE = "PLUS3DOS\x1a\x01\x00";
const LENGTH = 11;
const BASIC_HEADER = 15;

function checksum(file: Uint8Array): number {
  return file.subarray(0, FILE_HEADER_SIZE - 1).reduce((sum, byte) => sum + byte) & 255;
}

/** Makes a file's first 128 bytes a header that gives its length. What they say to BASIC is kept. */
export function sealHeader(file: Uint8Array): void {
  file.set(ascii(SIGNATURE));
  new DataView(file.buffer, file.byteOffset).setUint32(LENGTH, file.length, true);
  file[FILE_HEADER_SIZE - 1] = checksum(file);
}

/** The file's length, header included; undefined if it has no header. */
export function lengthInHeader(file: Uint8Array): number | undefined {
  const signed = ascii(SIGNATURE).subarray(0, 9).every((byte, at) => file[at] === byte);
  if (!signed || file[FILE_HEADER_SIZE - 1] !== checksum(file)) return undefined;
  return new DataView(file.buffer, file.byteOffset).getUint32(LENGTH, true);
}

/** A BASIC program with no variables, as a file that runs itself from the given line. */
export function basicFile(program: Uint8Array, autostartLine: number): Uint8Array {
  const file = new Uint8Array(FILE_HEADER_SIZE + program.length);
  const words = [program.length, autostartLine, program.length];
  file.set([0, ...words.flatMap((word) => [word & 255, word >> 8])], BASIC_HEADER);
  file.set(program, FILE_HEADER_SIZE);
  sealHeader(file);
  return file;
}
