import { compile, type Settings } from "../compile/mod.ts";

/** The web's compiler is loaded only by a build for the web. */
export async function compilerFor({ web }: Settings): Promise<typeof compile> {
  return web ? (await import("../preview/web_build.ts")).compileForWeb : compile;
}
