// Lends glyph codes that the story cannot otherwise draw to the characters that the original lacks.
import { sameShape } from "../font/mod.ts";
import type { Alphabet } from "./alphabet.ts";
import { type Drawing, findDrawing } from "./drawn_codes.ts";
import type { Report } from "./report.ts";
import type { Story } from "./story.ts";

/** CHARSET adds this to a code. */
const NARROW = 128;

type Run = [first: number, last: number];
/** Narrow forms are idle in a story without CHARSET, and so are the blank codes, so these go before any letter. */
const WITHOUT_CHARSET: Run[] = [[144, 254], [1, 9], [11, 12], [14, 31], [33, 126]];
/** The narrow forms of codes below 16 would fall on the bullets and the wait icon. */
const WITH_CHARSET: Run[] = [[16, 31], [33, 126]];

/** Gives every foreign character its code in `alphabet.codes`, and returns those that the font must draw. */
export function lendCodes(story: Story, alphabet: Alphabet, report: Report): Map<number, string> {
  const drawing = findDrawing(story);
  const taken = new Set([...drawing.kept, ...alphabet.codes.values()]);
  const repainted = new Set(alphabet.codes.values());
  alphabet.used.forEach((isUsed, code) => isUsed && taken.add(code));

  let needy = [...alphabet.foreign.keys()];
  if (needy.length > freeCodes(taken, drawing).length) {
    needy = needy.filter((character) => {
      const twin = sameShape(character)?.charCodeAt(0);
      if (twin === undefined || repainted.has(twin)) return true;
      alphabet.codes.set(character, twin);
      taken.add(twin);
      return false;
    });
  }

  const free = freeCodes(taken, drawing);
  if (needy.length > free.length) {
    const character = needy[free.length]!;
    const message = `no glyph code is left for '${character}': the story needs ${needy.length} extra characters, ` +
      `and has room for ${free.length}`;
    report.error(message, alphabet.foreign.get(character)!, shortageHint(drawing));
  }
  // In alphabetical order, moving text about changes no code.
  const lent = new Map(needy.slice(0, free.length).sort().map((character, index) => [free[index]!, character]));
  for (const [code, character] of lent) alphabet.codes.set(character, code);
  return new Map([...namedCodes(alphabet, drawing, report), ...lent]);
}

/** The codes of the charset's own characters that the story uses, so that the font can give them narrow forms. */
function namedCodes({ named, codes }: Alphabet, { narrow }: Drawing, report: Report): [number, string][] {
  return [...named].flatMap(([character, span]) => {
    const code = codes.get(character)!;
    if (!narrow || WITH_CHARSET.some(([first, last]) => code >= first && code <= last)) return [[code, character]];
    const message = `'${character}' has code ${code} in the charset, so CHARSET 1 will draw another glyph for it`;
    report.warn("no-narrow-form", message, span, "give it a code from 16 to 126");
    return [];
  });
}

function freeCodes(taken: Set<number>, { narrow, likely }: Drawing): number[] {
  const free = (narrow ? WITH_CHARSET : WITHOUT_CHARSET)
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index))
    .filter((code) => !taken.has(code) && !(narrow && taken.has(code + NARROW)));
  const isLikely = (code: number) => likely.has(code) || (narrow && likely.has(code + NARROW));
  return [...free.filter((code) => !isLikely(code)), ...free.filter(isLikely)];
}

function shortageHint({ narrow, computed }: Drawing): string {
  if (narrow && computed) {
    return "a computed CHAR keeps codes 32 to 126, and CHARSET those above: do without one of them";
  }
  return narrow ? "use fewer different characters, or do without CHARSET" : "use fewer different characters";
}
