import { assertEquals } from "@std/assert";
import { error, warning } from "../diagnostics/mod.ts";
import { drawDiagnostic } from "./draw_diagnostic.ts";

Deno.test("an error is drawn with its line, its place and its hint", () => {
  const place = { file: "chapters/two.cyd", line: 12, column: 15, length: 5 };
  const drawn = drawDiagnostic(
    error("no label named 'celar'", place, "did you mean 'cellar'?"),
    "[[OPTION GOTO celar]]Go",
  );
  assertEquals(drawn.split("\n"), [
    "error: no label named 'celar'",
    "  ┌─ chapters/two.cyd:12:15",
    "12│ [[OPTION GOTO celar]]Go",
    "  │               ^^^^^",
    "  = did you mean 'cellar'?",
  ]);
});

Deno.test("a long paragraph is cut down to the part around the mistake", () => {
  const place = { file: "a.cyd", line: 1234, column: 501, length: 1 };
  const [, , quoted, marks] = drawDiagnostic(error("x", place), `${"a".repeat(500)}§${"b".repeat(500)}`).split("\n");
  assertEquals(quoted, `1234│ …${"a".repeat(36)}§${"b".repeat(36)}…`);
  assertEquals(marks!.indexOf("^"), quoted!.indexOf("§"));
});

Deno.test("control characters in a story never reach the terminal", () => {
  const drawn = drawDiagnostic(warning("odd", "\x07", { file: "a", line: 1, column: 6, length: 1 }), "\t\x1b[2Jx");
  assertEquals(drawn.split("\n"), ["warning: \ufffd [odd]", "  ┌─ a:1:6", " 1│  \ufffd[2Jx", "  │      ^"]);
});
