import { assert, assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../diagnostics/mod.ts";
import { readTokens, suggestTokens, tokensJson, trainCodec } from "./mod.ts";
import { prose } from "./test_texts.ts";

const read = (text: string) => readTokens({ path: "tokens.json", bytes: new TextEncoder().encode(text) });

Deno.test("tokens are read as glyph codes, without those that mean nothing", () => {
  assertEquals(read("[]"), []);
  assertEquals(read('\ufeff["the ", "ci\\u0018n", "", "\\r- ", "a\u00f1o", "\u20ac"]'), ["the ", "ci\x18n", "\r- "]);
});

Deno.test("nested tokens are spelled out, and circles are left out", () => {
  assertEquals(read('["\\u0081e", "th", "\\u0080n", "\\u0082 ", "x\\u0084"]'), ["the", "th", "then", "then "]);
});

Deno.test("a wrong tokens file is an error that names it", () => {
  const wrong = [
    ["[", "not valid JSON"],
    ['{"a": 1}', "must be a list"],
    ['["a", 2]', "abbreviation 2 is not a string"],
    [JSON.stringify(Array(129).fill("ab")), "the most is 128"],
  ] as const;
  for (const [text, cause] of wrong) {
    const thrown = assertThrows(() => read(text), InputError, cause) as InputError;
    assertEquals(thrown.diagnostics[0]?.file, "tokens.json");
  }
});

Deno.test("a token that is not a string is shown where it stands", () => {
  const { line, column } = assertThrows(() => read('["a,\\"", “[b,”,\n "c", 4]'), InputError).diagnostics[0]!;
  assertEquals([line, column], [2, 7]);
});

Deno.test("tokens are written in ASCII", () => {
  assertEquals(tokensJson(['"a" ', "ci\x18n\r\x7f"]), '["\\"a\\" ", "ci\\u0018n\\r\\u007f"]\n');
});

Deno.test("suggested tokens are valid for the original, and shorten the text", () => {
  const story = prose(20_000), foreign = story.slice(0, 30).map((fragment) => fragment.map((glyph) => glyph + 128));
  const tokens = suggestTokens(trainCodec([...story, ...foreign], { maxTableBytes: 14_000, effort: "normal" }));
  assertEquals(new Set(tokens).size, 128);
  assertEquals(read(tokensJson(tokens)), tokens);
  const text = story.map((fragment) => String.fromCharCode(...fragment)).join("\0");
  const share = tokens.reduce((shorter, token) => shorter.replaceAll(token, "\x80"), text).length / text.length;
  assert(share < 0.6, `${share}`);
});
