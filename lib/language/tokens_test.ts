import { assertEquals } from "@std/assert";
import { read } from "./test_support.ts";
import { tokensOf } from "./tokens.ts";

function coloured(text: string): string {
  const lines = text.split("\n");
  return tokensOf(read(text), "main.cyd").map(({ kind, defines, span: { line, column, length } }) =>
    `${kind}${defines ? "!" : ""}:${lines[line - 1]!.slice(column - 1, column - 1 + length)}`
  ).join(" ");
}

Deno.test("a word is coloured by what the story makes of it", () => {
  assertEquals(
    coloured("END[[#next : GOTO next : PRINT XPOS() + [x]]]/* a */"),
    "text:END delimiter:[[ operator:# label!:next keyword:GOTO label:next keyword:PRINT function:XPOS operator:+ " +
      "unknown:x delimiter:]] text:/* a */",
  );
});

Deno.test("comments and assembly are cut at line ends", () => {
  assertEquals(
    coloured('[[/* a\n]] */ ASM f\n ret\nENDASM\nDATA "b", 0x1]]'),
    'delimiter:[[ comment:/* a comment:]] */ keyword:ASM routine!:f assembly: ret keyword:ENDASM keyword:DATA string:"b" ' +
      "number:0x1 delimiter:]]",
  );
});
