export const MAX_OFFSET = 32640;

/** The value of an offset's high part that ends a stream. */
export const END_MARKER = 256;

/** A stretch of the output that is copied. Whatever lies between two matches is literals. */
export interface Match {
  start: number;
  end: number;
  offset: number;
}

/** The place of a number's highest set bit. */
export function magnitude(value: number): number {
  return 31 - Math.clz32(value);
}

export function offsetHighPart(offset: number): number {
  return (offset + 127) >> 7;
}

export function numberBits(value: number): number {
  return 63 - 2 * Math.clz32(value);
}

export function literalBits(length: number): number {
  return 1 + numberBits(length) + 8 * length;
}

export function repeatBits(length: number): number {
  return 1 + numberBits(length);
}

/** What a new offset costs apart from its length, which takes `numberBits(length - 1)`. */
export function offsetBits(offset: number): number {
  return 8 + numberBits(offsetHighPart(offset));
}
