import { memoryCache } from "../cache/mod.ts";
import type { Compilation } from "../compile/mod.ts";
import { compilerFor } from "../project/compiler.ts";
import type { Project } from "../project/mod.ts";
import { progressDisplay } from "./terminal.ts";

/** Compiles the project's first target, and writes nothing. */
export async function buildInMemory({ sources, settings, warnings }: Project): Promise<Compilation> {
  const { progress, done } = progressDisplay();
  const compiler = await compilerFor(settings);
  const compilation = await compiler(sources, settings, memoryCache(), progress).finally(done);
  return { ...compilation, diagnostics: warnings.concat(compilation.diagnostics) };
}
