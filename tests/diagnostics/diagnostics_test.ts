// Each script here notes what is wrong with it, on the line where it is wrong:
//   /* error: «the text marked» the message = the hint */
// The hint may be left out, and `warning` takes the place of `error` for a warning.
import { assertEquals } from "@std/assert";
import { read } from "../../lib/language/test_support.ts";

const NOTE = /\/\* ((?:error|warning): .*?) \*\//g;
const folder = new URL(".", import.meta.url);

for (const { name } of Deno.readDirSync(folder)) {
  if (!name.endsWith(".cyd")) continue;
  Deno.test(`diagnostics of ${name}`, () => {
    const text = Deno.readTextFileSync(new URL(name, folder));
    const lines = text.split("\n");
    const noted = lines.flatMap((line, index) => [...line.matchAll(NOTE)].map(([, note]) => `${index + 1} ${note}`));
    const found = read(text).diagnostics.map(({ severity, line, column, length, message, hint }) => {
      const marked = lines[line! - 1]!.slice(column! - 1, column! - 1 + length!);
      const plain = `${line} ${severity}: «${marked}» ${message}`;
      return noted.includes(plain) || hint === undefined ? plain : `${plain} = ${hint}`;
    });
    assertEquals(found, noted);
  });
}
