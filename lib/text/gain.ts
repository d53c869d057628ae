// What an entry saves, by the entropy of its state before and after.

const TABLE_SIZE = 2048;
let table: Float64Array | undefined;

function xLogX(x: number): number {
  if (x >= TABLE_SIZE) return x * Math.log2(x);
  table ??= new Float64Array(TABLE_SIZE).map((_, n) => n && n * Math.log2(n));
  return x > 0 ? table[x]! : 0;
}

/** The bits spent on telling `part` of `whole` things from the rest. */
export function choiceBits(part: number, whole: number): number {
  return xLogX(whole) - xLogX(part) - xLogX(whole - part);
}

/**
 * The bits saved by writing `count` pairs with one code each. The right half is no longer chosen from its state, but
 * the pair must be told from its left half alone. The other counts include the pairs.
 */
export function pairGain(count: number, leftCount: number, rightCount: number, rightStateCount: number): number {
  const rightBits = choiceBits(count, rightStateCount) - choiceBits(count, rightCount);
  // No real code is shorter than a bit.
  return Math.max(count, rightBits) - choiceBits(count, leftCount);
}
