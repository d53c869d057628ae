import { runCommandLine } from "./lib/cli/mod.ts";

Deno.exit(await runCommandLine(Deno.args));
