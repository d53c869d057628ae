import { fail } from "../diagnostics/mod.ts";
import { attempt, causeOf, statOf } from "./file_errors.ts";
import { basename, dirname, join } from "./paths.ts";

export interface OutputFile {
  path: string;
  content: Uint8Array | string;
}

/**
 * Replaces files whole or not at all, making their folders. All are written under other names before any is renamed,
 * so a full disk leaves the old set complete.
 */
export function writeAtomically(...files: OutputFile[]): void {
  const shared = files.find(({ path }, index) => files.findIndex((other) => other.path === path) < index);
  if (shared) fail("two outputs would both be written to this file", { file: shared.path });
  const drafts: { draft: string; destination: string }[] = [];
  let current = "";
  try {
    for (const { path, content } of files) {
      current = path;
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      // Renaming would put a plain file in the place of a link, or of a device such as /dev/null.
      if (statOf(path)?.isFile === false) {
        Deno.writeFileSync(path, bytes);
        continue;
      }
      const destination = attempt(() => Deno.realPathSync(path)) ?? path;
      const draft = join(dirname(destination), `.${basename(destination)}.${Deno.pid}-${drafts.length}.tmp`);
      Deno.mkdirSync(dirname(destination), { recursive: true });
      drafts.push({ draft, destination });
      Deno.writeFileSync(draft, bytes);
    }
    for (const { draft, destination } of drafts) Deno.renameSync(draft, current = destination);
  } catch (problem) {
    for (const { draft } of drafts) attempt(() => Deno.removeSync(draft));
    fail(`this file cannot be written: ${causeOf(problem)}`, { file: current });
  }
}
