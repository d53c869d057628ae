// Writes the module that imports z80src as text, so that a bundle or an executable carries it.

const Z80SRC = new URL("../z80src/", import.meta.url);
export const LIST = new URL("../lib/link/z80_files.generated.ts", import.meta.url);

/** The players in sound/ are lib/audio's to import. */
function findFiles(folder = ""): string[] {
  return [...Deno.readDirSync(new URL(folder, Z80SRC))].flatMap(({ name, isDirectory }) => {
    if (isDirectory) return name === "sound" ? [] : findFiles(`${folder}${name}/`);
    return name.endsWith(".asm") ? [folder + name] : [];
  }).sort();
}

export function listZ80Files(): string {
  const files = findFiles();
  return [
    "// Written by `deno task z80-files`.",
    ...files.map((file, index) => `import file${index} from "../../z80src/${file}" with { type: "text" };`),
    "export const Z80_FILES: Record<string, string> = {",
    ...files.map((file, index) => `  "${file}": file${index},`),
    "};\n",
  ].join("\n");
}

if (import.meta.main) Deno.writeTextFileSync(LIST, listZ80Files());
