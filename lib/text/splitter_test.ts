import { assertEquals } from "@std/assert";
import { withEnd } from "./codec.ts";
import { chooseContexts } from "./contexts.ts";
import type { Dictionary } from "./dictionary.ts";
import { Draft } from "./draft.ts";
import { growFromSingles, settle } from "./search.ts";
import { mostEntries, Splitter } from "./splitter.ts";
import { glyphsOf, prose } from "./test_texts.ts";

/** Tries every entry of every state at every position. */
function fewestBits({ entries, firstState }: Dictionary, text: string): number {
  const known = new Map<number, number>();
  function from(position: number, state: number): number {
    if (position === text.length) return 0;
    let least = known.get(position << 8 | state);
    if (least !== undefined) return least;
    least = Infinity;
    for (const entry of entries) {
      if (entry.state !== state || !text.startsWith(entry.text, position)) continue;
      if (entry.kind !== "literal") {
        least = Math.min(least, entry.bits + from(position + entry.text.length, entry.next));
      } else if (text[position] !== "\0") least = Math.min(least, entry.bits + 8 + from(position + 1, entry.next));
    }
    known.set(position << 8 | state, least);
    return least;
  }
  return from(0, firstState);
}

Deno.test("the split is the cheapest in bits", () => {
  const story = prose(60_000).map(withEnd), draft = new Draft(story, chooseContexts(story, 60));
  const limits = { price: 16, mostEntries: 5000 };
  growFromSingles(draft, limits);
  settle(draft, limits, 1);
  const splitter = new Splitter(draft);
  for (const glyphs of [...prose(1000, 5, 30), glyphsOf("Xylophones, 7 (or \xff)!")].map(withEnd)) {
    const split = new Uint16Array(mostEntries(glyphs.length));
    const used = Array.from(split.subarray(0, splitter.split(glyphs, split, 0)), (index) => draft.entries[index]!);
    const bits = used.reduce((sum, entry) => sum + entry.bits + (entry.kind === "literal" ? 8 : 0), 0);
    assertEquals(bits, fewestBits(draft, String.fromCharCode(...glyphs)));
  }
});
