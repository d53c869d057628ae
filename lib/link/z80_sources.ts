import { assemble, type Assembly } from "../assembler/mod.ts";
import { Z80_FILES } from "./z80_files.generated.ts";

/** Assembles a file of z80src. `texts` and `binaries` are the files that the linker makes for it. */
export function assembleOwn(
  file: string,
  symbols: Record<string, number>,
  texts: Record<string, string>,
  binaries: Record<string, Uint8Array>,
): Assembly {
  const assembly = assemble(Z80_FILES[file]!, {
    file,
    symbols,
    include(name, from) {
      const path = name in texts ? name : new URL(name, `file:///${from}`).pathname.slice(1);
      const text = texts[path] ?? Z80_FILES[path];
      return text === undefined ? undefined : { path, text };
    },
    includeBytes: (name) => binaries[name],
  });
  if (assembly.diagnostics.length === 0) return assembly;
  const faults = assembly.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  throw new Error(`z80src does not assemble:\n${faults.join("\n")}`);
}
