import { assertEquals } from "@std/assert";
import { generateParser } from "./generate_parser.ts";
import generated from "./parser.generated.js" with { type: "text" };
import { errorsOf, lowers, read, stepsOf } from "./test_support.ts";

Deno.test("the generated parser is not stale (run `deno task grammar`)", () => {
  assertEquals(generated === generateParser(), true);
});

Deno.test("text is kept whole, and an empty block ends a fragment", () => {
  assertEquals(stepsOf(" a /* # [ ]] \\ [[]] [[ ]]\r\n"), String.raw`" a /* # [ ]] \\ "; " "; "\n"`);
  assertEquals(stepsOf(""), "");
  assertEquals(stepsOf("[[]][["), "");
});

lowers("IF@ 0=1THEN PRINT@0 ENDIF", "unless @0=1 .1; PRINT @0; .1:");
lowers(":: CLEAR :\n: END :]]", "CLEAR; end");
lowers("SET /* ]] \n [[ */ 1 TO/**/2 /* /* */", "@1 = 2");
lowers(
  "PRINT 007 : PRINT 0XfF : PRINT 0B11 : PRINT 'ñ' : PRINT ']'",
  "PRINT 7; PRINT 255; PRINT 3; PRINT 26; PRINT 93",
);
lowers("SET 0 TO [@1]]]x", '@0 = [@1]; "x"');
lowers("PRINT [[@1]]]]]", 'PRINT [[@1]]; "]"');
lowers("#a : label A : gOtO A : Gosub a : return", "a:; A:; goto A; gosub a; return");
lowers("#__LABEL_0 : #endgame : #constructor", "__LABEL_0:; endgame:; constructor:");
lowers("SET 0 TO {\n 1,\n 2\n , 3,\n}", "@0 = 1; @1 = 2; @2 = 3");
lowers("SET\u00a00 TO @1 \u2013 \u2018a\u2019 : LET 2 = \u201cb\u201d", "@0 = (@1 - 97); @2 = 98");

Deno.test("a string ends on its own line, and before ]]", () => {
  assertEquals(errorsOf('[[DATA "one\nDATA "two]]"'), ["unterminated string", "unterminated string"]);
});

const loose = { strictColons: false };
lowers(
  "INK 2 CLEAR #a NEWLINE PRINT 1 NEWLINE 2 RAMSAVE END",
  "INK 2; CLEAR; a:; NEWLINE 1; PRINT 1; NEWLINE 2; RAMSAVE 0 0; end",
  loose,
);
lowers("NEWLINE READ 0 RESTORE SWAP 1, 2", "NEWLINE 1; @0 = READ(); RESTORE 0 0; swap @1 @2", loose);

// New keywords give way to names.
lowers("CONST next = 3 : NEWLINE next", "NEWLINE 3");
lowers("NEWLINE data CONST data = 2", "NEWLINE 2", loose);
lowers("CONST word = 3 : SET 0 TO word - 1 : SET 1 TO WORD word", "@0 = 2; @1 = 3; @2 = 0");
lowers("DIM word(2) : DIM posx(1) : SET 0 TO word(1) + posx(0) + posx()", "@0 = ((word(1) + posx(0)) + XPOS())");
lowers("CONST call = 1 : DECLARE 2 AS for : PRINT call : RAMSAVE for", "PRINT 1; RAMSAVE 2 0");
lowers("#include : #repeat : GOTO include : REPEAT UNTIL ()", "include:; repeat:; goto include; .1:; goto .1");

Deno.test("a name in one file turns a new keyword into a name in another", () => {
  const files = { "main.cyd": '[[NEWLINE next : INCLUDE "names.cyd"', "names.cyd": "[[CONST next = 4" };
  assertEquals(stepsOf(files), "NEWLINE 4");
});

// The early dialect.
lowers("SET 1 + 2 : SET 1 - @2 : SET 1 AND 1 + @2", "@1 += 2; @1 -= @2; @1 = (@1 & (1 + @2))");
lowers(
  "SET 1 OR 4 : SET NOT 1 : SET 1 TO RANDOM : INKEY 2",
  "@1 = (@1 | 4); @1 = !@1; @1 = RANDOM(0,255); @2 = INKEY(0)",
);
lowers("# one ]] two\n-- three\nINK 2 * 7 / 4 # four", "INK 3");
lowers("IF 3 < @7 THEN GOTO x : CLEAR : #x", "unless @3<@7 .1; goto x; .1:; CLEAR; x:");
lowers("IF @3 = 1 THEN RETURN]]a", 'unless @3=1 .1; return; .1:; "a"');
lowers("IF 3 < 7 THEN GOTO x ENDIF : #x", "unless 3<7 .1; goto x; .1:; x:");
lowers("SET 0 + 1 : LABEL Loop : GOTO Loop", "@0 += 1; Loop:; goto Loop");

Deno.test("only early forms, or the setting, make a story early", () => {
  for (const code of ["SET 0 + 1", "SET NOT 0", "INKEY 0", "SET 0 TO RANDOM", "# a", "-- a", "IF 0 = 1 THEN RETURN"]) {
    assertEquals(read(`[[${code}`).dialect, "early", code);
  }
  for (const code of ["IF @0 = 1 THEN RETURN", "PRINT 2 * 3", "SET 1 + 1 TO 2", "SET 0 + 1 : IF @0 = 1 THEN ENDIF"]) {
    assertEquals(read(`[[${code}`).dialect, "1.3", code);
  }
  assertEquals(read("[[CLEAR", { dialect: "early" }).story?.dialect, "early");
  assertEquals(read("[[SET 0 + 1", { dialect: "1.3" }).story?.dialect, "1.3");
  assertEquals(read("[[DECLARE 0 AS a : # a").diagnostics.map(({ code }) => code), ["early-dialect"]);
});

Deno.test("an ENDIF in any file makes every IF need one", () => {
  const files = { "main.cyd": '[[IF @0 = 1 THEN RETURN\nINCLUDE "b.cyd"', "b.cyd": "[[IF @0 = 2 THEN ENDIF" };
  assertEquals(errorsOf(files), ["this IF has no ENDIF"]);
});
