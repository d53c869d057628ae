import { join } from "@std/path";
import { statOf } from "../lib/project/mod.ts";

/** The full path of a program on PATH, for a test that runs only where it is installed. */
export function findProgram(name: string): string | undefined {
  const folders = Deno.env.get("PATH")?.split(Deno.build.os === "windows" ? ";" : ":") ?? [];
  return folders.map((folder) => join(folder, name)).find((path) => statOf(path)?.isFile);
}
