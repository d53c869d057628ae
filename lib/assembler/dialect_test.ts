import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { assemble } from "./mod.ts";
import { bytesOf, including } from "./test_support.ts";

Deno.test("labels are case-sensitive, and locals belong to the label above", () => {
  const source = "one: nop\n.in nop\nN EQU .in+1\nOne\n.in: db .in, one.in, N, One";
  const { bytes, symbols, labels } = assemble(source, { file: "a.asm", origin: 8, symbols: { GIVEN: 1 } });
  assertEquals([...bytes], [0, 0, 10, 9, 10, 10]);
  assertEquals(Object.fromEntries(symbols), { one: 8, "one.in": 9, N: 10, One: 10, "One.in": 10 });
  assertEquals([...labels], ["one", "one.in", "One", "One.in"]);
});

Deno.test("numeric labels are found backwards and forwards", () => {
  assertEquals(bytesOf("1: jr 1f\n1 djnz 1b\n dw 1B, 1F\n1: ld a,1b"), [0x18, 0, 0x10, 0xFE, 2, 0, 8, 0, 0x3E, 1]);
});

Deno.test("a module's names hide the outer ones, even from above their definition", () => {
  const source = "x nop\n MODULE m\n db x, @x, y\n IF x == 4\n db 9\n ELSE\n db 8\n ENDIF\nx ENDMODULE\ny db m.x";
  assertEquals(bytesOf(source), [0, 5, 0, 5, 8, 5]);
});

Deno.test("an operation may stand in column 0, and a label may be named like one", () => {
  assertEquals(bytesOf("\r\nT:\tDB -1 ; 'ñ\r\nDW 1,T\r\nret\r\nword dw end\r\nend\r\n"), [255, 1, 0, 0, 0, 201, 8, 0]);
  assertEquals(bytesOf("IF 0\n nop\nELSE\nld a,b : inc a\nENDIF"), [0x78, 0x3C]);
});

Deno.test("indented labels are optional", () => {
  const source = "  top:\n  N EQU 3\n  .x: ld a,N\n  1: ; here\nnext\n  exx: jr 1b\n  M = 2\n  db top.x, M, next";
  assertEquals(bytesOf(source, { indentedLabels: true }), [0x3E, 3, 0xD9, 0x18, 0xFD, 0, 2, 2]);
});

Deno.test("comments and colons end a statement, except in strings", () => {
  const source = `\uFEFF db ";:", '//', "/*" // x\n ex af,af' : db 1 /* a\n/* b */ ; */ db 4/2 ; it's /*\n db 3\x1A`;
  assertEquals(bytesOf(source), [59, 58, 47, 47, 47, 42, 8, 1, 2, 3]);
  assertEquals(bytesOf(`${"\n;\n".repeat(100)}x db x+1`), [1]);
});

Deno.test("data directives", () => {
  assertEquals(bytesOf(` DEFM "a,\\"", 'b'+1, "", "é"\n .word -2\n dz "a"\n dc "ab"`), [
    ...[97, 44, 34, 99, 0xC3, 0xA9],
    ...[0xFE, 0xFF, 97, 0, 97, 0xE2],
  ]);
  assertEquals(bytesOf(" ds 1\n block 2,7\n align 4,9\n align 4\n db $, $"), [0, 7, 7, 9, 4, 4]);
  const includeBytes = () => new Uint8Array([1, 2, 3]);
  assertEquals(bytesOf(` incbin "x"\n incbin "x",1\n incbin "x",1,1`, { includeBytes }), [1, 2, 3, 2, 3, 2]);
});

Deno.test("ORG is obeyed or ignored, and DISP moves only the labels", () => {
  const source = " org 10\n db $\n org 13\n db $\n org 9\n db $";
  const { origin, bytes } = assemble(source, { file: "a.asm", origin: 100 });
  assertEquals([origin, ...bytes], [9, 9, 10, 0, 0, 13]);
  assertEquals(bytesOf(source, { origin: 100, org: "ignore" }), [100, 101, 102]);
  assertEquals(bytesOf(" nop\n DISP 200\nx jr x\n db x\n ENT\n db $\n END\n junk"), [0, 0x18, 0xFE, 200, 4]);
  assertEquals(bytesOf(" org $FFFF\n db 1"), [1]);
});

Deno.test("conditionals take one branch and do not read the others", () => {
  const source =
    " IF N == 0\n db 10\n IF 1\n ELSE\n ?? '\n ENDIF\n ELSEIF N == 1 ; endif\n db 11\n else\n db 12\n endif";
  for (const N of [0, 1, 2]) assertEquals(bytesOf(source, { symbols: { N } }), [10 + N]);
  assertEquals(bytesOf(" IFN 1 : db ':' : ELSE : db 2 : ENDIF\n IF 0\n cp ';' : ENDIF : db 3"), [2, 3]);
  assertEquals(bytesOf(" DEFINE D\n IFDEF D\n db 1\n ENDIF\n UNDEFINE D\n IFNDEF D\n db 2\nx ENDIF\n db x"), [1, 2, 2]);
});

Deno.test("the layout may depend on labels further on", () => {
  const jump = (gap: number) => bytesOf(` IF far-$ < 130\n jr far\n ELSE\n jp far\n ENDIF\n ds ${gap}\nfar`);
  assertEquals(jump(5).slice(0, 2), [0x18, 5]);
  assertEquals(jump(200).slice(0, 3), [0xC3, 203, 0]);
  assertEquals(bytesOf(" ds 6/SIZE, SIZE\nSIZE EQU last-first\nfirst dw 0,0\n db 1,1\nlast"), [6, 0, 0, 0, 0, 1, 1]);
});

Deno.test("only a layout that looks ahead takes a second pass", () => {
  assertEquals(assemble(" jp x\nN EQU x+1\n dw N\nx ASSERT N", { file: "a.asm" }).passes, 1);
  assertEquals(assemble(" ds N\nN EQU 2", { file: "a.asm" }).passes, 2);
});

Deno.test("a macro hides an instruction from its definition on", () => {
  assertEquals(bytesOf(" exa\n MACRO exa\n db 1\n ENDM\n exa"), [8, 1]);
});

Deno.test("macros have parameters and their own local labels", () => {
  const source = `
 MACRO wait count, op
.again op
 djnz .again
 db count, "count"
 jr .out
.out ENDM
list MACRO items, bit
 db items
 bit bit,a
 ENDM
top wait 3, inc a
.again wait .again, nop
 list <1,2>, 0`;
  const text = [...new TextEncoder().encode("count")];
  assertEquals(bytesOf(source), [
    ...[0x3C, 0x10, 0xFD, 3, ...text, 0x18, 0],
    ...[0, 0x10, 0xFD, 11, ...text, 0x18, 0],
    ...[1, 2, 0xCB, 0x47],
  ]);
  const countdown = " MACRO down n\n IF n\n REPT n\n db n\n ENDM\n down n-1\n ENDIF\n ENDM\n down 2";
  assertEquals(bytesOf(countdown), [2, 2, 1]);
});

Deno.test("repeats nest, and a variable has the value it had on its line", () => {
  assertEquals(bytesOf(" DUP 2,i\n REPT 2,j\n db i*2+j+z\n ENDR\n EDUP\nz EQU 1"), [1, 2, 3, 4]);
  assertEquals(bytesOf("v = 1\n DUP 3 : db v\nv DEFL v*2\n EDUP : DUP 0 : junk : EDUP"), [1, 2, 4]);
});

Deno.test("DEFINE replaces whole names as text", () => {
  assertEquals(bytesOf(" DEFINE A1 1+B1\n DEFINE B1 2\n DEFINE CLEAR xor a\n db A1*3, $A1\n CLEAR"), [7, 0xA1, 0xAF]);
});

Deno.test("each file's own bytes are counted", () => {
  const options = including({ "b.asm": ' dw 1\n INCLUDE "c.asm"\n db 2', "c.asm": " db 3" });
  const { bytes, sizes } = assemble(' include "b.asm"\n nop\n include c.asm', { file: "a.asm", ...options });
  assertEquals([...bytes], [1, 0, 3, 2, 0, 3]);
  assertEquals(Object.fromEntries(sizes), { "a.asm": 1, "b.asm": 3, "c.asm": 2 });
});

Deno.test("random nests of blocks give the bytes of their model", () => {
  type Block = { lines: string[]; bytes: number[] };
  const { block } = fc.letrec<{ block: Block }>((tie) => ({
    block: fc.oneof(
      { maxDepth: 4 },
      fc.nat(255).map((byte) => ({ lines: [`db ${byte}`], bytes: [byte] })),
      fc.tuple(tie("block"), tie("block")).map(([a, b]) => ({
        lines: [...a.lines, ...b.lines],
        bytes: [...a.bytes, ...b.bytes],
      })),
      fc.tuple(fc.constantFrom("0", "1", "NO", "YES"), tie("block"), tie("block")).map(([test, a, b]) => ({
        lines: [`IF ${test}`, ...a.lines, "ELSE", ...b.lines, "ENDIF"],
        bytes: test === "1" || test === "YES" ? a.bytes : b.bytes,
      })),
      fc.tuple(fc.nat(3), tie("block")).map(([count, body]) => ({
        lines: [`DUP ${count}`, ...body.lines, "EDUP"],
        bytes: Array.from({ length: count }, () => body.bytes).flat(),
      })),
    ),
  }));
  const separators = fc.array(fc.constantFrom("\n ", " : ", "\r\n\n\t", " ; else\n ", " /* \nendif */\n "), {
    minLength: 1,
  });
  fc.assert(
    fc.property(block, separators, ({ lines, bytes }, between) => {
      const text = lines.map((line, i) => between[i % between.length] + line).join("");
      assertEquals(bytesOf(`${text}\nYES EQU 1\nNO EQU 0`), bytes);
    }),
    { seed: 81, numRuns: 300 },
  );
});
