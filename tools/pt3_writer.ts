/** A sample's lines are four bytes each, and an ornament's are one. */
export interface Pt3Loop {
  loop: number;
  lines: number[][];
}

export interface Pt3Tune {
  /** By default 6. */
  version?: number;
  title?: string;
  author?: string;
  table?: number;
  speed: number;
  /** Pattern numbers. */
  positions: number[];
  loop?: number;
  /** Each pattern's three streams, without their closing 0. */
  patterns: number[][][];
  samples: Record<number, Pt3Loop>;
  ornaments?: Record<number, Pt3Loop>;
}

/** Lays a tune out as a PT3 file. */
export function writePt3(tune: Pt3Tune): Uint8Array {
  const field = (text = "") => text.padEnd(32).slice(0, 32);
  const heading = `ProTracker 3.${tune.version ?? 6} compilation of ${field(tune.title)} by ${field(tune.author)} `;
  const bytes = [...new TextEncoder().encode(heading), tune.table ?? 2, tune.speed, tune.positions.length];
  bytes.push(tune.loop ?? 0, ...Array(98).fill(0), ...tune.positions.map((pattern) => 3 * pattern), 0xff);
  const append = (pointer: number, data: number[]) => {
    bytes.splice(pointer, 2, bytes.length, bytes.length >> 8);
    bytes.push(...data);
  };
  const patternTable = bytes.length;
  append(103, Array(6 * tune.patterns.length).fill(0));
  for (const [n, stream] of tune.patterns.flat().entries()) append(patternTable + 2 * n, [...stream, 0]);
  for (const [table, loops] of [[105, tune.samples], [169, tune.ornaments ?? {}]] as const) {
    for (const [number, { loop, lines }] of Object.entries(loops)) {
      append(table + 2 * Number(number), [loop, lines.length, ...lines.flat()]);
    }
  }
  return Uint8Array.from(bytes);
}
