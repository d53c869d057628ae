// Made-up texts for the tests: seeded, and of any size.

export function glyphsOf(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function randomNumbers(seed: number): () => number {
  let state = seed % 0x7ffffffe + 1;
  return () => (state = state * 48271 % 0x7fffffff) / 0x7fffffff;
}

/** Fragments in one invented language, whose words are as unevenly used as real ones. */
export function prose(glyphs: number, seed = 1, fragmentLength = 200): Uint8Array[] {
  const forWords = randomNumbers(7), random = randomNumbers(seed);
  const pick = (from: string) => from[Math.floor(forWords() ** 2 * from.length)]!;
  const syllable = () => pick("tnsrldcmpbgvfhqz") + pick("eaoiu\x15\x16") + (forWords() < 0.3 ? pick("nsrl") : "");
  const words = Array.from({ length: 1500 }, (_, rank) => Array.from({ length: 1 + rank % 3 }, syllable).join(""));
  const fragments: Uint8Array[] = [];
  for (let left = glyphs; left > 0;) {
    let text = "";
    for (const length = 2 * fragmentLength * random(); text.length <= length;) {
      text += words[Math.floor(words.length ** random()) - 1] + (random() < 0.9 ? " " : random() < 0.6 ? ", " : ".\r");
    }
    fragments.push(glyphsOf(text));
    left -= text.length;
  }
  return fragments;
}

/** Glyphs from 1 to `alphabet`, all equally likely. */
export function noise(glyphs: number, alphabet: number): Uint8Array {
  const random = randomNumbers(alphabet);
  return new Uint8Array(glyphs).map(() => 1 + Math.floor(random() * alphabet));
}
