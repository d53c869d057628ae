// Makes standalone executables in dist/: for the systems named as arguments, or else for all.
import { walkSync } from "@std/fs";

const SYSTEMS: Record<string, string> = {
  "linux-x64": "x86_64-unknown-linux-gnu",
  "linux-arm64": "aarch64-unknown-linux-gnu",
  "macos-x64": "x86_64-apple-darwin",
  "macos-arm64": "aarch64-apple-darwin",
  "windows-x64": "x86_64-pc-windows-msvc",
};

// Everything else is imported, and so embedded unasked.
const workers = [...walkSync("lib", { includeDirs: false })].filter(({ name }) => /(^|_)worker\.ts$/.test(name));

for (const system of Deno.args.length > 0 ? Deno.args : Object.keys(SYSTEMS)) {
  const target = SYSTEMS[system];
  if (target === undefined) {
    console.error(`error: there is no system '${system}': use ${Object.keys(SYSTEMS).join(", ")}`);
    Deno.exit(2);
  }
  const args = [
    ...["compile", "-A", "--no-check", "--exclude-unused-npm", "--target", target, "--output", `dist/cyd-${system}`],
    ...workers.flatMap(({ path }) => ["--include", path]),
    "main.ts",
  ];
  const { code } = await new Deno.Command(Deno.execPath(), { args }).spawn().status;
  if (code !== 0) Deno.exit(code);
}
