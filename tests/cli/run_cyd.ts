import { assert, assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import type { Folder } from "./folder.ts";

export const CHECKOUT = fromFileUrl(new URL("../..", import.meta.url));

export function cydCommand(folder: Folder, args: string[]): Deno.Command {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--quiet", join(CHECKOUT, "main.ts"), ...args],
    cwd: folder.root,
    stdout: "piped",
    stderr: "piped",
  });
}

/** Runs cyd as a user does, in `folder`. A single string is split at its spaces. */
export async function cyd(folder: Folder, args: string | string[]) {
  const output = await cydCommand(folder, typeof args === "string" ? args.split(" ") : args).output();
  const [stdout = "", stderr = ""] = [output.stdout, output.stderr].map((bytes) => new TextDecoder().decode(bytes));
  assert(!/Uncaught|internal error|\n\s+at /.test(stderr), stderr);
  assert(!(stdout + stderr).includes("\x1b"), "a pipe was sent an escape sequence");
  return { status: output.code, stdout, stderr };
}

export async function succeeds(folder: Folder, args: string | string[]) {
  const result = await cyd(folder, args);
  assertEquals(result.status, 0, result.stderr + result.stdout);
  return result;
}

export async function refuses(folder: Folder, args: string | string[], status: number, message: string) {
  const result = await cyd(folder, args);
  assertEquals(result.status, status, `${args}: ${result.stderr}`);
  assert(result.stderr.includes(message), `${args}: ${result.stderr}`);
}
