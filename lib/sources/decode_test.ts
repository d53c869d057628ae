import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { rawBytes, utf16 } from "../../tests/cli/folder.ts";
import { InputError } from "../diagnostics/mod.ts";
import { decodeText, readJson, type SourceFile } from "./mod.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);
const file = (bytes: Uint8Array) => ({ path: "f", bytes });

function assertRefused(read: (file: SourceFile) => unknown, bytes: Uint8Array, place: string, cause: string) {
  const { line, column, message, hint } = assertThrows(() => read(file(bytes)), InputError).diagnostics[0]!;
  assertEquals(line ? `${line}:${column}` : "", place, message);
  assertStringIncludes(`${message} ${hint}`, cause);
}

Deno.test("text is the same however it was saved", () => {
  const text = "¿Qué año?\n«SÍ» – no\n";
  const forms = [
    utf8(`\ufeff${text}`),
    utf8(text.replaceAll("\n", "\r\n") + "\x1a"),
    utf8(text.replaceAll("\n", "\r").normalize("NFD")),
    utf8(text.replace("\n", "\n\ufeff")),
    ...(["le", "be"] as const).flatMap((order) => [utf16(text, order), utf16(`\ufeff${text}`, order)]),
    // "Í»" happens to be valid UTF-8 as well.
    rawBytes(text.replace("–", "\x96")),
  ];
  for (const bytes of forms) assertEquals(decodeText(file(bytes)), text);
});

Deno.test("a double accent that stands for a quote stays apart from the letter before it", () => {
  assertEquals(decodeText(file(utf8("\u030fAdi\u00f3s, amigo\u030b"))), "\u030fAdi\u00f3s, amigo\u030b");
  assertEquals(decodeText(file(utf8("ke\u0301so\u030b"))), "k\u00e9s\u0151");
});

Deno.test("a stray zero, or a first letter þ, does not make a file UTF-16", () => {
  assertEquals(decodeText(file(rawBytes("a\0bc"))), "a\0bc");
  assertEquals(decodeText(file(rawBytes("þa"))), "þa");
});

Deno.test("what would be misread is refused, with its place", () => {
  assertRefused(decodeText, rawBytes("a\xc3\xb1o\r\nca\xf1a"), "2:3", "mixes encodings");
  assertRefused(decodeText, rawBytes("\xef\xbb\xbfca\xf1a"), "1:3", "mixes encodings");
  assertRefused(decodeText, rawBytes("la\ncanci\xa2n"), "2:6", "another code page");
  assertRefused(decodeText, rawBytes("- \xcf\xf0\xe8\xe2\xe5\xf2"), "1:3", "another code page");
  assertRefused(decodeText, rawBytes("ping\x81ino"), "1:5", "another code page");
  assertRefused(decodeText, utf16("\ufeffab\ncd").slice(0, -1), "2:2", "UTF-16, but is damaged");
  assertRefused(decodeText, rawBytes("\xff\xfe\0\0a\0\0\0"), "", "UTF-32");
  assertRefused(decodeText, rawBytes("{\\rtf1 Once}"), "", "word processor");
});

Deno.test("JSON may have a byte order mark and a word processor's quotes", () => {
  assertEquals(readJson(file(utf8('\ufeff{“id”:\u00a01, "say": "“a”\u00a0"}'))), { id: 1, say: "“a”\u00a0" });
});

Deno.test("a mistake in JSON has a line, a column and a cause", () => {
  assertRefused(readJson, utf8(""), "1:1", "the file ends");
  assertRefused(readJson, utf8("[1,\n 2,\n]"), "3:1", "no comma after it");
  assertRefused(readJson, utf8('{"a": 1,}'), "1:9", "no comma after it");
  assertRefused(readJson, utf8('[{"a": 1}\n {"a": 2}]'), "2:2", "expected ',' or ']'");
  assertRefused(readJson, utf8('{"a": True}'), "1:7", "expected a value");
  assertRefused(readJson, utf8("{'a': 1}"), "1:2", "double quotes");
  assertRefused(readJson, utf8('["a\n]'), "1:4", "the line ends");
  assertRefused(readJson, utf8('["a\\x"]'), "1:4", "backslash");
  assertRefused(readJson, utf8("[] // none"), "1:4", "no comments");
});

Deno.test("damaged JSON is read, or refused no earlier than the line that was damaged", () => {
  const damage = fc.constantFrom("", ",", '"', "]", "}", ":", "x", "0", "\\");
  const property = fc.property(fc.jsonValue(), fc.nat(), damage, (value: unknown, where: number, put: string) => {
    const sound = JSON.stringify(value, null, 1);
    const before = sound.slice(0, where % sound.length);
    try {
      readJson(file(utf8(before + put + sound.slice(before.length + 1))));
      return true;
    } catch (problem) {
      return problem instanceof InputError && problem.diagnostics[0]!.line! >= before.split("\n").length;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
