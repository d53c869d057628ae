import { MAX_OFFSET } from "./zx0_format.ts";

/** Lists *runs*: stretches that equal the bytes some offset back, and cannot be lengthened at either end. */
export class RunFinder {
  /** The runs last found, nearest offset first: those of two bytes or more, and the offsets of those of one. */
  readonly offsets: Int32Array;
  readonly ends: Int32Array;
  count = 0;
  readonly singles: Int32Array;
  singleCount = 0;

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
    this.singles = new Int32Array(size);
    this.bytes = new Int16Array(size + 1).fill(256);
    this.bytes.set(data);
    this.sameByte = new Int32Array(size);
    this.otherContext = new Int32Array(size);
    this.streak = new Int32Array(size + 1);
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

  /** Finds the runs that start at a place after the first. */
  find(start: number): void {
    const { bytes, sameByte, otherContext, streak, offsets, ends, singles } = this;
    const context = bytes[start - 1]!, second = bytes[start + 1]!, furthest = Math.max(0, start - MAX_OFFSET);
    let count = 0, singleCount = 0;
    for (let source = otherContext[start]!; source >= furthest;) {
      if (source > 0 && bytes[source - 1] === context) {
        source = otherContext[source]!;
        continue;
      }
      // Written to both lists and kept in one, as a branch here could not be predicted.
      const isSingle = -(bytes[source + 1]! ^ second) >>> 31;
      offsets[count] = singles[singleCount] = start - source;
      count += 1 - isSingle;
      singleCount += isSingle;
      source = sameByte[source]!;
    }
    const ownStreak = streak[start + 1]!;
    for (let index = 0; index < count; index++) {
      const offset = offsets[index]!;
      let end = start + 1 + Math.min(ownStreak, streak[start + 1 - offset]!);
      while (bytes[end] === bytes[end - offset]) end += Math.min(streak[end]!, streak[end - offset]!);
      ends[index] = end;
    }
    this.count = count;
    this.singleCount = singleCount;
  }
}
