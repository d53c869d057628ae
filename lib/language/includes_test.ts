import { assert, assertEquals } from "@std/assert";
import { bundledLibraries } from "../../templates/libraries/mod.ts";
import { memoryCache } from "../cache/mod.ts";
import { defaultSettings } from "../compile/settings.ts";
import { memorySources } from "../sources/mod.ts";
import { readStory } from "./mod.ts";
import { errorsOf, read, stepsOf, storyOf } from "./test_support.ts";

Deno.test("an included file starts as text, and goes in as often as it is named", () => {
  const files = { "main.cyd": `a[[INCLUDE "b.cyd" : include 'B.CYD' // again\n]]c\n`, "b.cyd": "b[[CLEAR]]\n" };
  assertEquals(stepsOf(files), String.raw`"a"; "b"; CLEAR; "\n"; "b"; CLEAR; "\n"; "c\n"`);
  assertEquals(stepsOf(files, { dialect: "1.7" }), String.raw`"a"; "b"; CLEAR; "b"; CLEAR; "c\n"`);
});

Deno.test("INCLUDE in text or in a comment is not obeyed", () => {
  assertEquals(stepsOf('INCLUDE "x"[[/*\nINCLUDE "x"\n*/'), String.raw`"INCLUDE \"x\""`);
});

Deno.test("a block may end in another file", () => {
  assertEquals(stepsOf({ "main.cyd": '[[DO INCLUDE "b"', "b": "[[UNTIL ()" }), ".1:; goto .1");
});

Deno.test("files are sought beside their includer, then in the root, then in the include folders", () => {
  const files = {
    "main.cyd": "[[INCLUDE \u201cch\\one.cyd\u201d",
    "ch/one.cyd": '[[INCLUDE "a" : INCLUDE "b" : INCLUDE "c" : INCLUDE "../a"',
    "ch/a": "beside",
    "a": "up",
    "b": "root",
    "more/b": "hidden",
    "more/c": "folder",
  };
  assertEquals(stepsOf(files, { includeFolders: ["more"] }), '"beside"; "root"; "folder"; "up"');
});

Deno.test("a library goes in once, and is found only by INCLUDE LIB", () => {
  const settings = { libraryFolders: ["libs"] };
  const files = { "main.cyd": '[[INCLUDE LIB "x.cyd" : INCLUDE LIB "x.cyd"', "x.cyd": "no", "libs/x.cyd": "[[#x" };
  assertEquals(stepsOf(files, settings), "x:");
  assertEquals([...read(files, settings).files].map(([path, it]) => [path, it.library, it.bundled]), [
    ["main.cyd", false, false],
    ["libs/x.cyd", true, false],
  ]);
  const { diagnostics } = read({ "main.cyd": '[[INCLUDE "old/x.cyd" : GOTO x', "libs/x.cyd": "[[#x" }, settings);
  assertEquals(diagnostics.map(({ hint }) => hint), ['there is a library of that name: write INCLUDE LIB "x.cyd"']);
});

Deno.test("the story jumps over a bundled library, whose ENDIFs are not the story's", () => {
  bundledLibraries["sample.cyd"] = "[[#sample : IF @0 = 1 THEN RETURN ENDIF]]\n";
  try {
    const main = '[[INCLUDE LIB "sample.cyd" : IF @0 = 2 THEN GOSUB sample';
    const expected = 'goto .1; sample:; unless @0=1 .2; return; .2:; "\\n"; .1:; unless @0=2 .3; gosub sample; .3:';
    assertEquals(stepsOf(main), expected);
    assertEquals(storyOf(main).steps[1]!.span.file, "<lib>/sample.cyd");
    assertEquals(read('[[#sample : INCLUDE LIB "sample.cyd"').diagnostics.map(({ file }) => file), ["main.cyd"]);
  } finally {
    delete bundledLibraries["sample.cyd"];
  }
});

Deno.test("a cycle, a missing script and an unreadable file are errors", () => {
  assertEquals(errorsOf({ "main.cyd": '[[INCLUDE "a"', "a": '[[INCLUDE "main.cyd"' }), ["main.cyd includes itself"]);
  assertEquals(errorsOf({}), ["the story's main script does not exist"]);
  const { story, diagnostics } = read({ "main.cyd": '[[INCLUDE "a" : GOTO inA', "a": "PK\x03\x04" });
  assertEquals([story, diagnostics.map(({ file }) => file)], [undefined, ["a"]]);
});

Deno.test("only a changed file is parsed again", () => {
  const cache = memoryCache();
  const build = (main: string) =>
    readStory(memorySources({ "main.cyd": main, "b": "[[NEWLINE next" }), defaultSettings("main.cyd", "x"), cache);
  const [first, second] = [1, 2].map((value) => build(`[[INCLUDE "b" : CONST next = ${value}`));
  assert(first!.files.get("b")!.script === second!.files.get("b")!.script);
  assert(first!.files.get("main.cyd")!.script !== second!.files.get("main.cyd")!.script);
  assertEquals(
    second!.story!.steps,
    storyOf({ "main.cyd": '[[INCLUDE "b" : CONST next = 2', "b": "[[NEWLINE next" }).steps,
  );
  assertEquals(build('[[INCLUDE "b"').diagnostics.map(({ message }) => message), ["this NEXT has no FOR"]);
});

Deno.test("a missing file's hint names only a file that is like it", () => {
  const hint = (name: string) =>
    read({ "main.cyd": `[[INCLUDE "${name}"`, "cave.cyd": "", "b.cyd": "" }).diagnostics[0]!.hint;
  for (const name of ["cave", "cvae.cyd", "cave.txt"]) assertEquals(hint(name), 'did you mean "cave.cyd"?');
  for (const name of ["a", "a.cyd", "mian.cyd"]) assertEquals(hint(name), undefined);
});
