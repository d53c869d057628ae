import type { BuildResult } from "../project/build.ts";
import { findProject } from "../project/mod.ts";
import { openBrowser } from "../project/open_browser.ts";
import { type BuildListener, watchProject } from "../project/watch.ts";
import { BUILD_FLAGS, MAX_BUILD_WARNINGS, nearPath } from "./build_output.ts";
import { defineCommand, PATH_OPERAND } from "./command.ts";
import { freeBytes } from "./memory_table.ts";
import { count, report } from "./report.ts";
import { painter, print, printError, progressDisplay } from "./terminal.ts";

function statusLine({ games, diagnostics, ms }: BuildResult): string {
  const paint = painter(Deno.stdout);
  const now = new Date();
  const clock = [now.getHours(), now.getMinutes(), now.getSeconds()].map((part) => `${part}`.padStart(2, "0"));
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const built = games.map(({ path, game }) => `${nearPath(path)} (${count(freeBytes(game.memory), "byte")} free)`);
  const outcome = errors > 0
    ? `${paint("red", count(errors, "error"))}; nothing was written`
    : `${paint("green", "built")} ${built.join(", ")} in ${ms} ms${warnings ? `, ${count(warnings, "warning")}` : ""}`;
  return `${paint("faint", clock.join(":"))} ${outcome}`;
}

/** Prints each build. A warning is drawn once, and after that only counted, even if its line moves. */
function terminalListener(json?: boolean): (result: BuildResult) => void {
  let known = new Set<string>();
  return (result) => {
    const style = { json, maxErrors: result.project?.options.maxErrors, maxWarnings: MAX_BUILD_WARNINGS };
    if (json) return void report(result, style);
    const names = result.diagnostics.map(({ file, message }) => `${file}:${message}`);
    const fresh = result.diagnostics.filter(({ severity }, at) => severity === "error" || !known.has(names[at]!));
    if (result.ok) known = new Set(names);
    report({ ...result, diagnostics: fresh }, style);
    print(statusLine(result));
  };
}

/** A signal is handled between builds' writes, never during one, so nothing is left half written. */
function exitOnInterrupt(): void {
  const signals = Deno.build.os === "windows" ? ["SIGINT"] as const : ["SIGINT", "SIGTERM"] as const;
  for (const signal of signals) Deno.addSignalListener(signal, () => Deno.exit(0));
}

async function startPreview(flags: { port?: number; noOpen?: boolean; json?: boolean }): Promise<BuildListener> {
  const { PreviewServer } = await import("../preview/server.ts");
  const { address, publish } = new PreviewServer(flags.port);
  (flags.json ? printError : print)(`Preview: ${address}`);
  if (!flags.noOpen) openBrowser(address);
  return publish;
}

export const command = defineCommand({
  ...PATH_OPERAND,
  about: "Builds the project at PATH, and again whenever one of its files is saved. Ctrl-C ends it.\n" +
    "A preview in the browser plays the game, and returns to the same place after each build.",
  flags: {
    port: { names: ["--port"], value: "N", range: [0, 65535], help: "the preview's port" },
    noOpen: { names: ["--no-open"], help: "do not open the preview in a browser" },
    noPreview: { names: ["--no-preview"], help: "only build" },
    ...BUILD_FLAGS,
  },
  async run([path = "."], flags) {
    const place = findProject(path);
    const { progress, done } = progressDisplay();
    exitOnInterrupt();
    const preview = flags.noPreview ? [] : [await startPreview(flags)];
    await watchProject({ ...place, flags, progress, listeners: [done, terminalListener(flags.json), ...preview] });
    return 0;
  },
});
