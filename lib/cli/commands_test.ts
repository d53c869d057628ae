import { assertEquals } from "@std/assert";
import { WARNING_CODES } from "../diagnostics/mod.ts";
import { COMMANDS } from "./commands.ts";

const readDoc = (name: string) => Deno.readTextFileSync(new URL(`../../docs/${name}.md`, import.meta.url));

Deno.test("the docs list every flag that a command's help does", async () => {
  const sections = readDoc("commands").split("\n## "), missing: string[] = [];
  const section = (heading: string) => sections.find((text) => text.startsWith(`${heading}\n`)) ?? "";
  for (const [name, [, load]] of Object.entries(COMMANDS)) {
    const { flags } = (await load()).command;
    const text = section(name) + ("dialect" in flags ? section("Flags for a project") : "");
    for (const { names, help } of Object.values(flags)) {
      const isListed = names.some((one) => new RegExp(`\`${one}(CODE)?[ \`]`).test(text));
      if (help && !isListed) missing.push(`${name} ${names[0]}`);
    }
  }
  assertEquals(missing, []);
});

Deno.test("the docs name every kind of warning", () => {
  const text = readDoc("checking") + readDoc("testing");
  assertEquals(WARNING_CODES.filter((code) => !text.includes(`\`${code}\``)), []);
});
