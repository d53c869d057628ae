import { assert, assertEquals, assertNotEquals } from "@std/assert";
import fc from "fast-check";
import { deserializeCodec, type TextCodec, trainCodec } from "./mod.ts";
import { glyphsOf, noise, prose } from "./test_texts.ts";

const NORMAL = { maxTableBytes: 14_000, effort: "normal" } as const;
const THOROUGH = { ...NORMAL, effort: "thorough" } as const;
const STORY = prose(20_000);

function sizeOf(fragments: Uint8Array[]): number {
  return fragments.reduce((size, fragment) => size + fragment.length, 0);
}

/** Also checks that every fragment comes back. */
function packedSize(codec: TextCodec, fragments: Uint8Array[]): number {
  const packed = fragments.map((fragment) => codec.encode(fragment));
  assertEquals(packed.map((bytes) => codec.decode(bytes).join()), fragments.map((fragment) => fragment.join()));
  return codec.tableBytes + sizeOf(packed);
}

Deno.test("prose packs to under two fifths, and smaller with more effort", () => {
  const normal = packedSize(trainCodec(STORY, NORMAL), STORY);
  assert(normal < 0.4 * sizeOf(STORY), `${normal}`);
  assert(packedSize(trainCodec(STORY, THOROUGH), STORY) < normal);
});

Deno.test("an old dictionary packs new text in the same language, and any other glyphs", () => {
  const codec = trainCodec(STORY, NORMAL), sequel = prose(5000, 2);
  assert(packedSize(codec.covering(sequel), sequel) - codec.tableBytes < 0.4 * sizeOf(sequel));
  const anyText = fc.uint8Array({ min: 1, max: 255, minLength: 1, maxLength: 60 });
  fc.assert(fc.property(anyText, (text) => void packedSize(codec.covering([text]), [text])), { seed: 1 });
});

Deno.test("a fragment can be cut anywhere", () => {
  const codec = trainCodec(STORY, NORMAL), fragment = STORY.find((each) => each.length > 150)!;
  for (let cut = 1; cut < fragment.length; cut++) packedSize(codec, [fragment.slice(0, cut), fragment.slice(cut)]);
});

Deno.test("any mix of repeated pieces comes back, within the room for tables", () => {
  const pieces = fc.array(fc.uint8Array({ min: 1, max: 255, minLength: 1, maxLength: 30 }), { minLength: 1 });
  const plan = fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 20 }), { maxLength: 60, size: "max" });
  const property = fc.property(pieces, plan, fc.nat(900), (pieces, plan, maxTableBytes) => {
    const fragments = plan.map((picks) => new Uint8Array(picks.flatMap((pick) => [...pieces[pick % pieces.length]!])));
    const codec = trainCodec(fragments, { maxTableBytes, effort: "thorough" });
    assert(codec.tableBytes <= maxTableBytes);
    assert(packedSize(codec, fragments) <= sizeOf(fragments) + fragments.length);
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});

Deno.test("less room for tables gives smaller tables and larger text", () => {
  const sizes = [0, 40, 300, 1000].map((maxTableBytes) => {
    const codec = trainCodec(STORY, { ...NORMAL, maxTableBytes });
    assert(codec.tableBytes <= maxTableBytes, `${codec.tableBytes} bytes in ${maxTableBytes}`);
    return packedSize(codec, STORY);
  });
  for (let step = 1; step < sizes.length; step++) assert(sizes[step]! < sizes[step - 1]!, sizes.join());
});

Deno.test("no text, little text and noise get no tables", () => {
  for (const fragments of [[], [glyphsOf("Hello.")], [noise(8000, 255)]]) {
    for (const options of [NORMAL, THOROUGH]) {
      const codec = trainCodec(fragments, options);
      assertEquals(packedSize(codec, fragments), sizeOf(fragments) + fragments.length);
    }
  }
});

Deno.test("a short story is packed only when room matters more than speed", () => {
  const story = prose(2000);
  assertEquals(trainCodec(story, NORMAL).tableBytes, 0);
  assert(packedSize(trainCodec(story, THOROUGH), story) < 0.7 * sizeOf(story));
});

Deno.test("runs, repeats, tiny fragments and large alphabets pack", () => {
  const cases: [Uint8Array[], number][] = [
    [[glyphsOf("=".repeat(20_000))], 0.02],
    [Array.from({ length: 1000 }, () => glyphsOf("You cannot go that way.\r")), 0.06],
    [prose(20_000, 1, 3), 0.6],
    [[noise(20_000, 16)], 0.54],
    [STORY.map((fragment, index) => fragment.map((glyph) => glyph + index % 2 * 128)), 0.5],
    [[noise(3000, 255), ...STORY], 0.52],
  ];
  for (const [fragments, ratio] of cases) {
    const share = packedSize(trainCodec(fragments, NORMAL), fragments) / sizeOf(fragments);
    assert(share < ratio, `${share} is not under ${ratio}`);
  }
});

Deno.test("a story too long to train on whole is sampled from end to end", () => {
  const ending = prose(100_000, 3, 20_000).map((fragment) => fragment.map((glyph) => glyph + 128));
  const codec = trainCodec([...prose(420_000), ...ending], NORMAL), last = ending.slice(-2);
  const share = (packedSize(codec, last) - codec.tableBytes) / sizeOf(last);
  assert(share < 0.6, `${share}`);
});

Deno.test("training is repeatable, and the id follows the dictionary", () => {
  const story = prose(3000), codec = trainCodec(story, THOROUGH);
  assertEquals(trainCodec(story, THOROUGH).serialize(), codec.serialize());
  assertNotEquals(trainCodec(prose(3000, 2), THOROUGH).id, codec.id);
});

Deno.test("a stored codec is the same codec, and a damaged one is refused", () => {
  for (const codec of [trainCodec(STORY, NORMAL), trainCodec([], NORMAL)]) {
    const stored = codec.serialize(), copy = deserializeCodec(stored)!;
    assertEquals([copy.id, copy.assembly, copy.encode(STORY[0]!)], [codec.id, codec.assembly, codec.encode(STORY[0]!)]);
    for (let at = 0; at < stored.length; at += 7) {
      assertEquals(deserializeCodec(stored.slice(0, at)), undefined);
      assertEquals(deserializeCodec(stored.with(at, stored[at]! ^ 4)), undefined);
    }
  }
});
