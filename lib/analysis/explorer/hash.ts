/** A 53-bit digest of a run of numbers. */
export class Hash {
  #low = 0x9e3779b9 | 0;
  #high = 0x7f4a7c15;

  add(value: number): this {
    const low = Math.imul(this.#low ^ value, 0x85ebca6b), high = Math.imul(this.#high + value | 0, 0xc2b2ae35);
    this.#low = low ^ low >>> 15;
    this.#high = (high << 13 | high >>> 19) + low | 0;
    return this;
  }

  addAll(values: Uint8Array | Int32Array | readonly number[], start = 0, end = values.length): this {
    for (let at = start; at < end; at++) this.add(values[at]!);
    return this.add(end - start);
  }

  get value(): number {
    return (this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0);
  }
}
