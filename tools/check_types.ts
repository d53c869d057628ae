// Type-checks every source file, whether or not main.ts reaches it. Tests and their helpers are only linted.
import { walkSync } from "@std/fs";

const NOT_SOURCE = [/_test\.ts$/, /(^|[\\/])(tests|testing|node_modules|dist|\.git)([\\/]|$)/];

const files = [...walkSync(".", { includeDirs: false, exts: [".ts"], skip: NOT_SOURCE })].map(({ path }) => path);
const checker = new Deno.Command(Deno.execPath(), { args: ["check", "--quiet", ...files] });
Deno.exit((await checker.spawn().status).code);
