// Latin and Cyrillic share many shapes. Such a letter takes the alphabet of its word, or else of its row, or the screen.
import type { Match } from "./match_row.ts";

const CYRILLIC = /\p{Script=Cyrillic}/u, LATIN = /\p{Script=Latin}/u;

function mayBe(alphabet: RegExp, { glyphs }: Match): boolean {
  return glyphs.some(({ text }) => alphabet.test(text));
}

/** Above 0 when more of the letters can only be Cyrillic than can only be Latin. */
function leaning(matches: Match[]): number {
  return matches.reduce((sum, match) => sum + Number(mayBe(CYRILLIC, match)) - Number(mayBe(LATIN, match)), 0);
}

function words(row: Match[]): Match[][] {
  const found: Match[][] = [];
  row.forEach((match, at) => row[at - 1]?.end === match.start ? found.at(-1)!.push(match) : found.push([match]));
  return found;
}

export function inOwnAlphabets(rows: Match[][]): Match[][] {
  const screenLeaning = leaning(rows.flat());
  return rows.map((row) =>
    words(row).flatMap((word) => {
      const foreign = (leaning(word) || leaning(row) || screenLeaning) > 0 ? LATIN : CYRILLIC;
      return word.map((match) =>
        mayBe(LATIN, match) && mayBe(CYRILLIC, match)
          ? { ...match, glyphs: match.glyphs.filter(({ text }) => !foreign.test(text)) }
          : match
      );
    })
  );
}
