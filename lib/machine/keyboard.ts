/** Eight half-rows of five keys, in the order of the address lines and data bits. */
export const KEY_NAMES: readonly string[] =
  "caps z x c v a s d f g q w e r t 1 2 3 4 5 0 9 8 7 6 p o i u y enter l k j h space sym m n b".split(" ");

/** Whether this is a key's name, or several joined by `+`. */
export function isChord(chord: string): boolean {
  return chord.split("+").every((name) => KEY_NAMES.includes(name));
}

export class Keyboard {
  /** For each half-row, a bit for each key that is down. */
  readonly rows = new Uint8Array(8);

  set(chord: string, down: boolean): void {
    if (!isChord(chord)) throw new RangeError(`no key named '${chord}'`);
    for (const name of chord.split("+")) {
      const key = KEY_NAMES.indexOf(name);
      const row = Math.floor(key / 5);
      const bit = 1 << key % 5;
      this.rows[row] = down ? this.rows[row]! | bit : this.rows[row]! & ~bit;
    }
  }

  /** Five bits, 0 for a key that is down in any half-row whose bit in the port's high byte is 0. */
  read(highByte: number): number {
    let down = 0;
    for (let row = 0; row < 8; row++) if ((highByte >> row & 1) === 0) down |= this.rows[row]!;
    return ~down & 31;
  }
}
