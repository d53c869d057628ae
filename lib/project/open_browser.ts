import { systemOpener } from "./emulator.ts";

/** Hands an address or a file to the system's browser, and does not wait. False if there is nothing to hand it to. */
export function openBrowser(target: string): boolean {
  const { program, args } = systemOpener(target);
  try {
    new Deno.Command(program, { args, stdin: "null", stdout: "null", stderr: "null", detached: true }).spawn().unref();
    return true;
  } catch {
    return false;
  }
}
