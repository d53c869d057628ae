import { assertEquals } from "@std/assert";
import { lowers, read, storyOf } from "./test_support.ts";

// Values.
lowers("PRINT @0 << @1 + @2 * @3 | @4 & !@5", "PRINT (@0 << (@1 + (@2 * (@3 | (@4 & !@5)))))");
lowers(
  "PRINT @0 - 1 + 2 : PRINT 63 - @0 : PRINT 300 - 100 + @0",
  "PRINT ((@0 - 1) + 2); PRINT (63 - @0); PRINT (200 + @0)",
);
lowers(
  "PRINT 1 - 2 + 5 : PRINT 1 << 100 >> 98 : PRINT 1 + 2 & 2 : PRINT 1000 / 7 % 100",
  "PRINT 4; PRINT 4; PRINT 3; PRINT 42",
);
lowers(
  "PRINT @@255 + 1 : PRINT !1 + 2 : PRINT ATTRVAL(15, 7, 301, 1) + 1",
  "PRINT (255 + 1); PRINT (!1 + 2); PRINT (255 + 1)",
);
lowers("PRINT B : CONST B = A - 99999 : CONST A = 100000 : DECLARE B + 1 AS v : PRINT @v", "PRINT 1; PRINT @2");
lowers(
  "AT MIN(@0, 1), MAX(@0, 1) : AT POSX(), posy() : PRINT NUMOPTIONS",
  "AT (@0 larger 1) (@0 smaller 1); AT XPOS() YPOS(); PRINT NUMOPTIONS()",
);
lowers(
  "DIM a(5) : AT RANDOM(LASTPOS(a)), RANDOM(2, 3) : AT RANDOM(), INKEY()",
  "AT RANDOM(0,4) RANDOM(2,3); AT RANDOM(0,255) INKEY(0)",
);
lowers(
  "PRINT ATTRMASK(1, 2, 3, 0) : PRINT ATTRVAL(@0, @1, 1, 0)",
  "PRINT 71; PRINT (((@0 & 7) | ((@1 & 7) << 3)) | 64)",
);
lowers("PRINT ATTRMASK(0, @0, 0, @1)", "PRINT (((@0 & 1) * 56) | ((@1 & 1) << 7))");

// Conditions.
lowers("DO UNTIL (@0 & 1 = 1 AND @1 <> 1 OR (@2) >= 1)", ".1:; unless ((@0 & 1)=1 and (@1<>1 or @2>=1)) .1");
lowers("DO UNTIL (NOT @0 < 1 AND NOT (@1 > 1) OR @2 <= 1)", ".1:; unless not((@0<1 and not((@1>1 or @2<=1)))) .1");

// Assignments.
lowers("SET 1 AS 2 : SET [@@1] TO 3 : SET 1 + 1 TO 4 : LET 5 - 2 = 5", "@1 = 2; @1 = 3; @2 = 4; @3 = 5");
lowers("DIM a(2) : LET a(@0) += 1 : LET [1] -= 2 : SET a(1) TO 3", "a(@0) += 1; [@1] -= 2; a(1) = 3");
lowers("SET 254 TO {@1, @0} : LET [7] = {1, 2}", "@254 = @1; @255 = @0; [@7] = 1; [@8] = 2");
lowers('SET 0 TO DWORD 0xFF000102 : LET 9 = "a¡"', "@0 = 2; @1 = 1; @2 = 0; @3 = 255; @9 = 97; @10 = 17");
lowers("SWAP 0, [1] : READ [2]", "swap @0 [@1]; [@2] = READ()");
lowers("ENUM Rooms {\n A, B = 3 + 4\n, C\n} : SET 0 TO {A, B, C}", "@0 = 0; @1 = 7; @2 = 8");

// Commands and menus.
lowers("WAIT 258 : PAUSE 65535 : TYPERATE 1", "WAIT 2 1; PAUSE 255 255; TYPERATE 1 0");
lowers("WINDOW 1001 : CHARSET 8 : WINDOW @@9 : CHARSET @0", "WINDOW 1; CHARSET 0; WINDOW 1; CHARSET @0");
lowers(
  "MENUCONFIG 2, 3 : MENUCONFIG 2, 3, 4 : MENUCONFIG 2, 3, 4, 0",
  "MENUCONFIG 2 3 0 1; MENUCONFIG 2 3 4 1; MENUCONFIG 2 3 4 0",
);
lowers(
  "PUTATTR 1 AT 2, 3 : PUTATTR 1, 4 AT 2, 3 : BLIT @1, 2, 3, 4 AT 5, 6",
  "PUTATTR 1 255 2 3; PUTATTR 1 4 2 3; BLIT @1 2 3 4 5 6",
);
lowers(
  "DECLARE 9 AS v : RAMLOAD v, 2 : SAVE @0 : SAVE 1, v : SAVE 1, 2, 3",
  "RAMLOAD 9 2; SAVE @0 0 0; SAVE 1 9 0; SAVE 1 2 3",
);
lowers("BACKSPACE : TAB @0 : MENUKEY 4, 'm' : MENUJOY @1", "BACKSPACE 1; TAB @0; MENUKEY 4 109; MENUJOY @1");
lowers("#a : OPTION GOTO a : OPTION VALUE(@0) GOSUB a : CHOOSE", "a:; option goto a; option @0 gosub a; choose");
lowers("#a : choose if wait 500 then gosub a : choose if changed then gosub a", "a:; choose 500 gosub a; choose a");

// Blocks.
lowers(
  "IF @0=1 THEN elseif @0=2 THEN END ELIF @0=3 THEN ELSE ENDIF",
  "unless @0=1 .1; goto .2; .1:; unless @0=2 .3; end; goto .2; .3:; unless @0=3 .4; goto .2; .4:; .2:",
);
lowers("IF @0=1 THEN ELSE IF @0=2 THEN ENDIF ENDIF", "unless @0=1 .1; goto .2; .1:; unless @0=2 .3; .3:; .2:");
lowers("WHILE (@0 < 3) CLEAR WEND : WHILE () WEND", ".1:; unless @0<3 .2; CLEAR; goto .1; .2:; .3:; goto .3; .4:");
lowers(
  "FOR 0 = 1 TO @1 STEP 4 NEWLINE NEXT 0",
  "@0 = 1; if @0>@1 .1; .2:; NEWLINE 1; if @0>251 .1; @0 += 4; unless @0>@1 .2; .1:",
);
lowers("FOR 0 = 2 TO 0 STEP -1 NEXT", "@0 = 2; if @0<0 .1; .2:; if @0<1 .1; @0 -= 1; unless @0<0 .2; .1:");
lowers(
  "SELECT INKEY() CASE 1, 2 END CASE 3 CASE ELSE CLEAR ENDSELECT",
  "if INKEY(0)=1 .1; unless INKEY(0)=2 .2; .1:; end; goto .3; .2:; unless INKEY(0)=3 .4; goto .3; .4:; CLEAR; .3:",
);

// DATA and native code.
lowers("DATA 0 REPEAT 300 : #a : RESTORE a : RESTORE : DATA 1", "a:; RESTORE 44 1; RESTORE 0 0");
lowers("ASM f\n ret ; ]]\n ENDASM ]] ignored\nCALL f : PRINT CALL f + 1", "call f; PRINT (call(f) + 1)");

Deno.test("lists expand to bytes", () => {
  const data = (list: string) => [...storyOf(`[[DATA ${list}`).data];
  assertEquals(data('1..2 REPEAT 2, 258, "a"'), [1, 2, 1, 2, 2, 1, 97]);
  assertEquals(data("3..1,\n 65536, WORD 5\n, 7 REPEAT 2 REPEAT 2, 9 REPEAT 0,\n]]"), [
    3,
    2,
    1,
    0,
    0,
    1,
    0,
    5,
    0,
    7,
    7,
    7,
    7,
  ]);
  assertEquals(data('"" REPEAT 1 << 2000, 1 REPEAT 1 << 2000 REPEAT 0, 4294967295'), [255, 255, 255, 255]);
  const { arrays } = storyOf("[[DIM a(3) = {258} : DIM b() = {0..255} : DIM c(1)");
  assertEquals(arrays.map(({ values }) => [values.length, ...values.slice(0, 3)]), [[3, 2, 1, 0], [256, 0, 1, 2], [
    1,
    0,
  ]]);
});

Deno.test("native blocks keep their source and its place", () => {
  const main = '[[\nASM g EXPORTS a, b USES g\na: ret\nb: ret\nENDASM\nIMPORT g FROM "g.asm"';
  const { natives } = storyOf({ "main.cyd": main, "z80/g.asm": " ret" }, { importFolders: ["z80"] });
  assertEquals(natives.map(({ span: _, ...block }) => block), [
    { name: "g_a_0", source: "a: ret\nb: ret\n", file: "main.cyd", firstLine: 3, exports: ["a", "b"], uses: ["g"] },
    { name: "g", source: " ret", file: "z80/g.asm", firstLine: 1, exports: [], uses: [] },
  ]);
});

Deno.test("steps have their places, and say whether they are implied", () => {
  const { steps } = storyOf("ab[[WHILE ()\n  INK  2 WEND");
  const places = steps.map(({ kind, span, implied }) =>
    `${kind} ${span.line}:${span.column}+${span.length}${implied ? "?" : ""}`
  );
  assertEquals(places, ["text 1:1+2", "label 1:5+8?", "command 2:3+6", "jump 2:10+4?", "label 2:10+4?"]);
});

Deno.test("names, uses of variables and blocks are known in spite of errors", () => {
  const { story, names, variableUses, blocks } = read(
    "[[DECLARE 7 AS v : CONST K = 300\nIF @v = 1 THEN\nSET 5 TO {1, @@v} : OOPS\nELSE\nLET v += [9]\nENDIF",
  );
  assertEquals(story, undefined);
  assertEquals(
    [...names.values()].map((
      it,
    ) => [it.name, it.kind, it.value, it.span.column, [...it.references].map(({ line }) => line)]),
    [["v", "variable", 7n, 16, [2, 3, 5]], ["K", "constant", 300n, 26, []]],
  );
  assertEquals(
    variableUses.map(({ access, name, index, count }) => `${access} ${name ?? ""}${index}x${count}`),
    ["read v7x1", "address v7x1", "write 5x2", "update v7x1", "read 9x1"],
  );
  assertEquals(blocks.map(({ kind, open, parts, close }) => [kind, open.line, parts[0]?.line, close?.line]), [[
    "if",
    2,
    4,
    6,
  ]]);
});

Deno.test("a silenced warning is left out", () => {
  assertEquals(read("[[PRINT @0 - 1 + 2").diagnostics.map(({ code }) => code), ["constant-grouping"]);
  assertEquals(read("[[PRINT @0 - 1 + 2", { silenced: ["constant-grouping"] }).diagnostics, []);
});
