// Bundles the scripts of the web player and the preview. They hold the emulator, so a change to that needs this too.
import { fromFileUrl } from "@std/path";

export const PAGES = ["web", "preview"];

export function bundlePath(page: string): URL {
  return new URL(`../templates/player/${page}.generated.js`, import.meta.url);
}

export async function bundle(page: string): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      "bundle",
      "--quiet",
      "--minify",
      "--platform=browser",
      "--format=iife",
      `lib/preview/browser/${page}_main.ts`,
    ],
    cwd: fromFileUrl(new URL("..", import.meta.url)),
  }).output();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

if (import.meta.main) { for (const page of PAGES) await Deno.writeTextFile(bundlePath(page), await bundle(page)); }
