import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { Entry, LONGEST_ENTRY, ROOT, stateCapacity } from "./dictionary.ts";
import { type TextCodec, trainCodec } from "./mod.ts";
import { packedCodec } from "./packed_codec.ts";
import { layOut } from "./tables.ts";
import { glyphsOf, noise, prose } from "./test_texts.ts";
import { z80Unpacker } from "./z80_harness.ts";

const OPTIONS = { maxTableBytes: 14_000, effort: "normal" } as const;
const STORY = prose(60_000);
const PACKED = trainCodec(STORY, OPTIONS);
const PLAIN = trainCodec([], OPTIONS);

function oneStateCodec(entries: Entry[]): TextCodec {
  return packedCodec(layOut({ stateCount: 1, firstState: ROOT, wordEndState: ROOT, entries }));
}

function checker(codec: TextCodec, origin?: number, fillLength?: number) {
  const { unpack } = z80Unpacker(codec, origin, fillLength);
  return (fragment: Uint8Array) => {
    const packed = codec.encode(fragment), result = unpack(packed);
    assertEquals(result.glyphs.join(), fragment.join());
    assertEquals(result.bytesRead, packed.length);
    assert(result.overrun < codec.longestExpansion, `wrote ${result.overrun} past the limit`);
    assert(result.stackBytes <= 50, `used ${result.stackBytes} bytes of stack`);
    return result;
  };
}

Deno.test("the Z80 reads what was packed, whatever the glyphs", () => {
  const anyText = fc.uint8Array({ min: 1, max: 255, minLength: 1, maxLength: 200, size: "max" });
  for (const codec of [PACKED, PLAIN]) {
    const check = checker(codec);
    STORY.slice(0, 40).forEach(check);
    fc.assert(fc.property(anyText, (text) => void check(text)), { seed: 1, numRuns: 40 });
  }
});

Deno.test("it can pause after any symbol, and its tables can lie anywhere", () => {
  for (let origin = 0x8000; origin < 0x8100; origin += 37) STORY.slice(0, 3).forEach(checker(PACKED, origin, 1));
  STORY.slice(0, 3).forEach(checker(PLAIN, 0x8000, 1));
});

Deno.test("it reads every entry of a state that is full", () => {
  const entries = [new Entry("literal", ROOT, ROOT, ""), new Entry("end", ROOT, ROOT, "\0")];
  while (entries.length < stateCapacity(1) - 1) {
    entries.push(new Entry("glyph", ROOT, ROOT, String.fromCharCode(entries.length)));
  }
  for (const entry of entries) entry.bits = 8;
  const pair = Entry.pair(entries.at(-2)!, entries.at(-1)!);
  pair.bits = 7;
  const codec = oneStateCodec([pair, ...entries]);
  checker(codec)(new Uint8Array(255).map((_, index) => index + 1));
  checker(codec)(noise(1000, 255));
});

Deno.test("the deepest entry fits the stack", () => {
  const letter = new Entry("glyph", ROOT, ROOT, "a");
  const entries = [new Entry("literal", ROOT, ROOT, ""), new Entry("end", ROOT, ROOT, "\0"), letter];
  while (entries.at(-1)!.text.length < LONGEST_ENTRY) entries.push(Entry.pair(entries.at(-1)!, letter));
  entries[0]!.bits = entries[1]!.bits = 2;
  entries.at(-1)!.bits = 1;
  const codec = oneStateCodec(entries);
  assertEquals(checker(codec)(glyphsOf("a".repeat(5 * LONGEST_ENTRY))).stackBytes, 2 * LONGEST_ENTRY + 2);
});

Deno.test("the sizes that training counts on are right", () => {
  assertEquals(z80Unpacker(PLAIN).size, 23);
  assertEquals(z80Unpacker(PACKED).size, 23 + 103 + PACKED.tableBytes);
});
