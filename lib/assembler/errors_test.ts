import { assert, assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { assemble } from "./mod.ts";
import { bytesOf, errorsOf, including } from "./test_support.ts";

Deno.test("each mistake gives one error, at its place", () => {
  const errors = {
    " nop\n  ld a, nowhere+1": "2:9 'nowhere' is not defined",
    " ld hl,constructor": "1:8 'constructor' is not defined",
    "x nop\nx nop": "2:1 'x' is already defined",
    "high nop": "1:1 'high' is an operator, so it cannot be a label",
    "9z nop": "1:1 '9z' cannot be a label",
    " nop : frob a": "1:8 unknown instruction 'frob'",
    " ld (hl),(hl)": "1:5 the Z80 has no instruction 'ld (hl),(hl)'",
    " push": "1:2 PUSH needs an operand",
    " ld a,": "1:2 an operand is missing",
    " ld a,256": "1:7 256 does not fit in a byte",
    " dw 1, 65536": "1:8 65536 does not fit in a word",
    " ld a,(ix+128)": "1:10 an index offset is -128 to 127, not 128",
    " jr far\n ds 128\nfar": "1:5 a relative jump reaches -128 to 127 bytes, and this one needs 128",
    " bit 8,a": "1:6 a bit number is 0 to 7, not 8",
    " rst 7": "1:6 RST takes a multiple of 8 from 0 to 56, not 7",
    " im 3": "1:5 an interrupt mode is 0, 1 or 2, not 3",
    " jp 1b": "1:5 there is no label 1 before this line",
    " db 12x": "1:5 '12x' is not a number",
    " db 1 2": "1:7 unexpected '2'",
    " db (1": "1:5 ')' is missing in '(1'",
    " db 1+": "1:5 a value is missing at the end of '1+'",
    " db 1/0": "1:2 division by zero",
    ' db "abc': "1:5 this string has no closing quote",
    ' db "\\q"': "1:6 unknown escape '\\q'",
    " nop /* x": "1:6 this comment has no end",
    "x EQU 1+\n db x,x": "1:7 a value is missing at the end of '1+'",
    "x EQU y\n db x": "1:7 'y' is not defined",
    " db x\nx EQU y": "2:7 'y' is not defined",
    "x EQU x+1": "1:7 'x' is defined in terms of itself",
    " EQU 1": "1:2 EQU needs a name before it",
    " IF 1\n nop": "1:2 IF has no ENDIF",
    " IF 0\n nop": "1:2 IF has no ENDIF",
    " IF what\n ENDIF": "1:5 'what' is not defined",
    " IF 1+\n junk\n ELSE\n junk\n ENDIF": "1:5 a value is missing at the end of '1+'",
    " IF 0\n ELSE\n ELSE\n ENDIF": "3:2 ELSE cannot follow ELSE",
    " IF 0\n ELSE IF 1\n ENDIF": "2:7 unexpected 'IF 1'",
    " ENDIF": "1:2 ENDIF has no IF",
    " DUP 2\n nop": "1:2 DUP has no EDUP",
    " DUP 9\n db 300\n EDUP": "2:5 300 does not fit in a byte",
    " MACRO m a\n ENDM\n m": "3:2 the macro 'm' takes 1 argument, not 0",
    " ds -1": "1:5 a size is 0 to 65536, not -1",
    " align 3": "1:8 an alignment is a power of two, not 3",
    " ASSERT x < 1\n nop\nx": "1:9 assertion failed: x < 1",
    ' ASSERT 0, "too big"': "1:9 assertion failed: too big",
    ' INCLUDE "gone.asm"': "1:11 cannot find the file 'gone.asm'",
    ' SAVEBIN "x",0,1': "1:2 SAVEBIN is not allowed here",
    " dw 0\n org 1\n nop": "3:2 this overwrites code assembled before an ORG",
    " org $FFFF\n dw 0\n dw 0": "2:2 the code runs past the end of memory, at 65535",
    " IF x == 0\n nop\n ENDIF\nx": "1:2 this depends on a label that it moves, and the addresses never settle",
  };
  for (const [source, expected] of Object.entries(errors)) {
    assertEquals(errorsOf(source), [`a.asm:${expected}`], source);
  }
});

Deno.test("errors come in order, and name the author's file and line", () => {
  const source = ' jp gone\n/*\n*/ org 5\n INCLUDE "b.asm"\nGIVEN nop';
  const options = {
    ...including({ "b.asm": "\n frob" }),
    firstLine: 10,
    org: "refuse",
    symbols: { GIVEN: 0 },
  } as const;
  assertEquals(errorsOf(source, options), [
    "a.asm:10:5 'gone' is not defined",
    "a.asm:12:4 ORG is not allowed here",
    "a.asm:14:1 'GIVEN' is already defined",
    "b.asm:2:2 unknown instruction 'frob'",
  ]);
});

Deno.test("an error in a macro names its use too", () => {
  const [only, ...others] = assemble(" MACRO m n\n db n\n ENDM\n m 1\n m 999", { file: "a.asm" }).diagnostics;
  assertEquals([only?.line, only?.hint, others], [2, "In the macro 'm', used at a.asm:5.", []]);
});

Deno.test("a runaway source meets a limit", () => {
  const runaways: [string, RegExp][] = [
    [" MACRO m\n m\n m\n ENDM\n m", /nest at most 64/],
    [' INCLUDE "self"', /nest at most 64/],
    [" MACRO m x\n m x+x+x\n ENDM\n m 1", /expands to more than/],
    [" DEFINE X X X\n db X", /expands to more than/],
    [" DEFINE X Y\n DEFINE Y X\n db X", /made of itself/],
    [" DUP 65537\n EDUP", /a repeat count is 0 to 65536/],
    [" DUP 65536\n DUP 65536\n EDUP\n EDUP", /expands too far/],
    [` db ${"(".repeat(200)}1${")".repeat(200)}`, /nest at most 100/],
    [` db ${"x+".repeat(50_000)}1`, /at most 1000 parts/],
    [" ".repeat(4_000_001), /longer than/],
  ];
  for (const [source, expected] of runaways) {
    assertMatch(errorsOf(source, including({ self: ' INCLUDE "self"' })).join("\n"), expected);
  }
  assertEquals(errorsOf(" frob\n".repeat(500)).length, 100);
});

Deno.test("long chains of constants and deep conditionals need no limit", () => {
  const chain = Array.from({ length: 10_000 }, (_, i) => `c${i} EQU c${i + 1}+1\n`).join("");
  assertEquals(bytesOf(` dw c0\n${chain}c10000 EQU 0`), [0x10, 0x27]);
  assertEquals(bytesOf(`${" IF 1\n".repeat(10_000)} nop\n${" ENDIF\n".repeat(10_000)}`), [0]);
});

Deno.test("any jumble of words gives bytes or errors with places", () => {
  const words =
    `ld jr db ds a hl (ix+ ( ) [ ] , : ' " \\ ; /* */ x .y 1 1b 1f $ + - / % < > = @ é IF ELSE ENDIF MACRO ENDM DUP EDUP
     EQU DEFINE ORG DISP ENT MODULE ENDMODULE INCLUDE INCBIN ALIGN ASSERT`.split(/\s+/);
  const pieces = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom("", " ", " ", "\n", "\n ")), {
    size: "medium",
  });
  fc.assert(
    fc.property(pieces, fc.boolean(), (parts, indentedLabels) => {
      const source = parts.flat().join(""), lines = source.split("\n");
      for (const { file, line, column } of assemble(source, { file: "a.asm", indentedLabels }).diagnostics) {
        assertEquals(file, "a.asm");
        assert(column! >= 1 && column! <= lines[line! - 1]!.length);
      }
    }),
    { seed: 82, numRuns: 1500 },
  );
});
