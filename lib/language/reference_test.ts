import { assert, assertEquals } from "@std/assert";
import commands from "../../docs/language-commands.md" with { type: "text" };
import language from "../../docs/language.md" with { type: "text" };
import versions from "../../docs/language-versions.md" with { type: "text" };
import grammar from "./cyd.peggy" with { type: "text" };
import { LIMITS } from "./limits.ts";
import { REFERENCE } from "./reference.ts";
import { read } from "./test_support.ts";

const docs = [language, commands, versions].join("\n");

Deno.test("the reference has exactly the grammar's keywords", () => {
  const inGrammar = new Set([...grammar.matchAll(/"([A-Z]{2,})"/g)].map(([, word]) => word));
  assertEquals([...REFERENCE.keys()].sort(), [...inGrammar].sort());
  for (const { keyword, signature, help } of REFERENCE.values()) {
    assert(signature.includes(keyword) && help.endsWith("."));
  }
});

Deno.test("the docs show every keyword in code", () => {
  const shown = new Set(docs.match(/```[^]*?```|`[^`]+`/g)!.join(" ").match(/[A-Z]+/g));
  assertEquals([...REFERENCE.keys()].filter((keyword) => !shown.has(keyword)), []);
});

Deno.test("the docs state every limit", () => {
  const table = language.slice(language.indexOf("## Limits"));
  for (const limit of Object.values(LIMITS)) assert(table.includes(`| ${limit.toLocaleString("en")} `), String(limit));
});

Deno.test("the docs' examples build without a warning", () => {
  const examples = [...docs.matchAll(/```cyd\n([^]*?)```/g)].map(([, example]) => example!);
  assert(examples.length > 5);
  for (const example of examples) assertEquals(read(example).diagnostics, [], example);
});
