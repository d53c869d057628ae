import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import type {
  CompletionItem,
  DocumentSymbol,
  Hover,
  Location,
  SemanticTokens,
  WorkspaceEdit,
} from "vscode-languageserver";
import { Folder } from "../cli/folder.ts";
import { Editor } from "./editor.ts";

const MAIN = `[[DECLARE 3 AS gold /* Coins carried. */
CONST PRICE = 5 : DIM bag(2)
#hall]]The hall. cellar[[ OPTION GOTO cellar : CHOOSE
INCLUDE "parts/below.cyd"`;
// The accent is a character of its own, and the emoji two units long.
const CELLAR = `[[#cellar]]So\u0301tano[[ /* 🙂 */ SET gold TO bag(0) + PRICE : CALL peek : GOTO hall\r
ASM tools EXPORTS peek\r
peek: ld a,ARR_bag_LEN ; peek at ARR_bag\r
  ret\r
ENDASM\r
`;

Deno.test("cyd lsp", { sanitizeOps: false, sanitizeResources: false }, async (test) => {
  using folder = new Folder({
    "game/main.cyd": MAIN,
    "game/parts/below.cyd": '[[INCLUDE "cellar.cyd"',
    "game/parts/cellar.cyd": CELLAR,
    "game/notes.cyd": "[[GOTO hall",
  });
  const [main, cellar] = ["game/main.cyd", "game/parts/cellar.cyd"];
  using editor = new Editor(folder);
  const { capabilities } = await editor.start();
  const refusal = (asking: Promise<unknown>) => asking.then(() => "allowed", ({ message }: Error) => message);

  await test.step("an included file is checked as part of its story, unsaved changes and all", async () => {
    editor.type(cellar);
    assertEquals(await editor.diagnostics(cellar), []);
    editor.type(cellar, CELLAR.replace("#cellar", "#celar"));
    assertEquals(await editor.diagnostics(main), ["2:38 no label named 'cellar'"]);
    editor.close(cellar);
    assertEquals(await editor.diagnostics(main), []);
  });

  await test.step("a file that nothing includes stands alone, as does one never saved", async () => {
    for (const name of ["game/notes.cyd", "untitled:One"]) {
      editor.type(name, "[[GOTO hall");
      assertEquals(await editor.diagnostics(name), ["0:7 no label named 'hall'"]);
      editor.close(name);
    }
  });

  await test.step("the project's settings count, and so do changes on disk", async () => {
    editor.type(main, MAIN.replace("#hall", "#porch : #hall"));
    assertEquals(await editor.diagnostics(main), ["2:1 the label 'porch' is never used"]);
    folder.write({ "game/cyd_project.ini": "main = main.cyd\nwarn_unused = no" });
    editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.uri("game/cyd_project.ini"), type: 1 }],
    });
    assertEquals(await editor.diagnostics(main), []);
    folder.write({ "game/cyd_project.ini": "main = main.cyd\nnonsense" });
    editor.type(main);
    assertStringIncludes((await editor.diagnostics("game/cyd_project.ini"))[0]!, "1:0 expected 'key = value'");
    folder.remove("game/cyd_project.ini");
    editor.type(cellar);
  });

  await test.step("hover", async () => {
    const help = async (name: string, before: string) =>
      ((await editor.ask<Hover | null>("hover", name, before))?.contents as { value: string })?.value;
    assertEquals(await help(cellar, "SET go"), "gold: variable 3 (main.cyd:1)\n\nCoins carried.");
    assertEquals(await help(cellar, "GOTO hall"), "hall: label (main.cyd:3)\n\nThe hall. cellar");
    assertStringIncludes(await help(main, "OPT"), "OPTION ⟨VALUE(value)⟩ GOTO label\n\n");
    assertEquals(await help(main, "The hall. cel"), undefined);
  });

  await test.step("definition and references", async () => {
    const places = async (method: string, name: string, before: string, includeDeclaration = false) =>
      (await editor.ask<Location[]>(method, name, before, { context: { includeDeclaration } })).map((it) =>
        editor.show(it)
      );
    assertEquals(await places("definition", main, "GOTO cel"), [`${cellar}:0 cellar`]);
    assertEquals(await places("definition", main, '"parts/'), ["game/parts/below.cyd:0 "]);
    assertEquals(await places("references", main, "AS g"), [`${cellar}:0 gold`]);
    assertEquals(await places("references", cellar, "+ PRICE", true), [`${main}:1 PRICE`, `${cellar}:0 PRICE`]);
  });

  await test.step("rename reaches closed files and assembly, but not text or comments", async () => {
    const renamed = async (before: string, newName: string) => {
      const { changes = {} } = await editor.ask<WorkspaceEdit>("rename", main, before, { newName });
      return Object.entries(changes).flatMap(([uri, edits]) => edits.map(({ range }) => editor.show({ uri, range })));
    };
    editor.close(cellar);
    editor.type(main, `${MAIN} : CALL peek`);
    assertEquals(await renamed("GOTO c", "vault"), [`${cellar}:0 cellar`, `${main}:2 cellar`]);
    assertEquals(await renamed("DIM b", "sack"), [`${main}:1 bag`, `${cellar}:0 bag`, `${cellar}:2 bag`]);
    assertEquals(
      await renamed("CALL p", "look"),
      [1, 0, 2].map((line) => `${cellar}:${line} peek`).concat(`${main}:3 peek`),
    );
    assertStringIncludes(await refusal(renamed("DIM b", "gold")), "already defined");
    assertStringIncludes(await refusal(renamed("DIM b", "Clear")), "a keyword");
    assertStringIncludes(await refusal(renamed("DIM b", "a b")), "a name is");
    editor.type(main, `${MAIN} : PRINT @gold +`);
    assertStringIncludes(await refusal(renamed("AS g", "coins")), "correct the error at main.cyd:4");
  });

  await test.step("completion fits the place", async () => {
    const offered = async (typed: string) => {
      editor.type(main, `${MAIN}\n${typed}`);
      return (await editor.ask<CompletionItem[]>("completion", main, `${MAIN}\n${typed}`)).map(({ label }) => label);
    };
    assertEquals(await offered("IF @gold = 1 THEN goto ce"), ["hall", "cellar"]);
    assertEquals(await offered("/* a */ PRINT @"), ["gold"]);
    assertEquals(await offered("]]text[[SET "), ["gold", "bag"]);
    assertEquals(await offered("CALL "), ["peek"]);
    assertEquals(await offered('INCLUDE "parts/'), ["below.cyd", "cellar.cyd"]);
    assertEquals((await offered('INCLUDE "')).filter((label) => label.endsWith("/")), ["parts/"]);
    const [statements, values] = [await offered("CLEAR : "), await offered("PRINT 1 + ")];
    assert(statements.includes("MENUKEY") && !statements.includes("RANDOM") && !statements.includes("PRICE"));
    assert(["@gold", "PRICE", "bag", "RANDOM"].every((label) => values.includes(label)) && !values.includes("CLEAR"));
    for (const typed of ["]]GOTO ", "/* GOTO ", "/* a\nGOTO ", "LABEL ", 'DATA "a']) {
      assertEquals(await offered(typed), [], typed);
    }
  });

  await test.step("outline and highlighting", async () => {
    editor.type(main);
    const symbols = await editor.ask<DocumentSymbol[]>("documentSymbol", main);
    assertEquals(symbols.map(({ name, range }) => `${name} ${range.end.line}`), [
      "gold 0",
      "PRICE 1",
      "bag 1",
      "hall 3",
    ]);
    editor.type("untitled:Two", "e\u0301[[#a\nINK 1]]INK");
    const { data } = await editor.ask<SemanticTokens>("semanticTokens/full", "untitled:Two");
    const { tokenTypes } = capabilities.semanticTokensProvider!.legend;
    const tokens = data.flatMap((_, at) => at % 5 ? [] : `${data.slice(at, at + 3)} ${tokenTypes[data[at + 3]!]}`);
    assertEquals(tokens, [
      "0,2,2 macro",
      "0,2,1 operator",
      "0,1,1 function",
      "1,0,3 keyword",
      "0,4,1 number",
      "0,1,2 macro",
    ]);
  });

  assertEquals(await editor.stop(), 0);
  assertEquals(folder.list("game"), ["main.cyd", "notes.cyd", "parts"]);
});
