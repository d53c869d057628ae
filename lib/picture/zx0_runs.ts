import { MAX_OFFSET } from "./zx0_format.ts";

/** Lists *runs*: stretches that equal the bytes some offset back, and cannot be lengthened at either end. */
export class RunFinder {
  /** The runs last found, nearest offset first. */
  readonly offsets: Int32Array;
  readonly ends: Int32Array;

  /** The bytes, then a value that matches nothing. */
  private readonly bytes: Int16Array;
  /** By place: the nearest earlier place with the same byte, and the nearest of those that follows another byte. */
  private readonly sameByte: Int32Array;
  private readonly otherContext: Int32Array;
  /** By place: how many equal bytes start there. */
  private readonly streak: Int32Array;

  constructor(data: Uint8Array) {
    const size = data.length;
    this.offsets = new Int32Array(size);
    this.ends = new Int32Array(size);
    this.bytes = new Int16Array(size + 1).fill(-1);
    this.bytes.set(data);
    this.sameByte = new Int32Array(size);
    this.otherContext = new Int32Array(size);
    this.streak = new Int32Array(size);
    const latest = new Int32Array(256).fill(-1);
    for (let place = 0; place < size; place++) {
      const earlier = this.sameByte[place] = latest[data[place]!]!;
      latest[data[place]!] = place;
      const sameContext = earlier > 0 && data[earlier - 1] === data[place - 1];
      this.otherContext[place] = sameContext ? this.otherContext[earlier]! : earlier;
    }
    for (let place = size - 1; place >= 0; place--) {
      this.streak[place] = data[place] === this.bytes[place + 1] ? this.streak[place + 1]! + 1 : 1;
    }
  }

  /** Finds the runs that start at a place after the first, and returns how many there are. */
  find(start: number): number {
    const { bytes, sameByte, otherContext, streak, offsets, ends } = this;
    const context = bytes[start - 1]!, furthest = Math.max(0, start - MAX_OFFSET), ownStreak = streak[start]!;
    let count = 0;
    for (let source = otherContext[start]!; source >= furthest;) {
      if (source > 0 && bytes[source - 1] === context) {
        source = otherContext[source]!;
        continue;
      }
      const offset = start - source;
      let end = start + Math.min(ownStreak, streak[source]!);
      while (bytes[end] === bytes[end - offset]) end += Math.min(streak[end]!, streak[end - offset]!);
      offsets[count] = offset;
      ends[count++] = end;
      source = sameByte[source]!;
    }
    return count;
  }
}
