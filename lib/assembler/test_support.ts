import { assertEquals } from "@std/assert";
import { assemble, type AssemblyOptions } from "./mod.ts";

type TestOptions = Partial<AssemblyOptions>;

/** The bytes of a source that must have no errors. */
export function bytesOf(source: string, options: TestOptions = {}): number[] {
  const { bytes, diagnostics } = assemble(source, { file: "a.asm", ...options });
  assertEquals(diagnostics, [], source.slice(0, 200));
  return [...bytes];
}

/** Each error as `file:line:column message`. */
export function errorsOf(source: string, options: TestOptions = {}): string[] {
  return assemble(source, { file: "a.asm", ...options }).diagnostics
    .map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
}

export function including(files: Record<string, string>): TestOptions {
  return { include: (path) => Object.hasOwn(files, path) ? { path, text: files[path]! } : undefined };
}
