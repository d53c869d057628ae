import fc from "fast-check";

export const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

export function listOf<T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength, maxLength });
}

/** Bytes made of fixed and random parts, in order. */
export function sequence(...parts: (number | fc.Arbitrary<number | number[]>)[]): fc.Arbitrary<number[]> {
  return fc.tuple(...parts.map((part) => typeof part === "number" ? fc.constant(part) : part)).map((all) => all.flat());
}

/** The file with a few of its bytes overwritten. */
export function damaged(file: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const edits = listOf(fc.noBias(fc.tuple(fc.nat(), between(0, 255))), 1, 4);
  return fc.tuple(file, edits).map(([bytes, edits]) =>
    edits.reduce((edited, [at, byte]) => edited.with(at % bytes.length, byte), bytes)
  );
}
