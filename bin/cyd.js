#!/usr/bin/env node
// What npm puts on the PATH: it runs cyd on the Deno that npm installed beside it.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");

function denoBinary() {
  try {
    // Finds the binary even where npm ran no install scripts. The package's own launcher would swallow signals.
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

const run = ["run", "-A", "--quiet", "--config", join(root, "deno.json"), join(root, "main.ts")];
const child = spawn(denoBinary(), [...run, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { DENO_NO_UPDATE_CHECK: "1", ...process.env },
});
// Windows sends Ctrl-C to both processes, and has no gentle way to pass it on.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => process.platform === "win32" || child.kill(signal));
}
child.on("error", (problem) => {
  console.error(`error: Deno could not be started (${problem.message}); install cyd again with npm`);
  process.exit(1);
});
child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
