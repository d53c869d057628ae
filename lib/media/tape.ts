const HEADER = 0x00, DATA = 0xff;
const NAME_LENGTH = 10;
const FIRST_LINE = 1;

function word(value: number): number[] {
  return [value & 255, value >> 8];
}

/** A TAP file: a BASIC program that runs itself, then blocks with no headers. */
export function writeTape(name: string, program: Uint8Array, blocks: Uint8Array[]): Uint8Array {
  const title = [...name.normalize("NFD").replace(/\p{M}/gu, "").replace(/[^ -~]/gu, "_").padEnd(NAME_LENGTH)]
    .slice(0, NAME_LENGTH).map((character) => character.charCodeAt(0));
  const header = Uint8Array.of(0, ...title, ...word(program.length), ...word(FIRST_LINE), ...word(program.length));
  const payloads = [header, program, ...blocks];
  const tape = new Uint8Array(payloads.reduce((size, payload) => size + payload.length + 4, 0));
  let offset = 0;
  for (const payload of payloads) {
    const flag = payload === header ? HEADER : DATA;
    tape.set([...word(payload.length + 2), flag], offset);
    tape.set(payload, offset + 3);
    offset += payload.length + 4;
    tape[offset - 1] = payload.reduce((parity, byte) => parity ^ byte, flag);
  }
  return tape;
}
