import type { Flags } from "../flags/mod.ts";
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";

export const STANDARD_FLAGS = {
  help: { names: ["-h", "--help"], help: "show this help" },
  version: { names: ["-V", "--version"], help: "show cyd's version" },
} as const satisfies Flags;

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function overview(): string {
  const commands = columns(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]));
  return `cyd compiles gamebooks for the ZX Spectrum.\n\nUsage: cyd COMMAND [flags]\n\n${commands}\n\n` +
    "'cyd COMMAND --help' tells more.";
}

export function usageLine(name: string, { operands }: Command): string {
  return `Usage: cyd ${name} [flags] ${operands}`.trim();
}

export function commandHelp(name: string, command: Command): string {
  const rows = Object.values<Flags[string]>({ ...command.flags, ...STANDARD_FLAGS }).flatMap(
    ({ names, value, help }) => {
      const spelling = names.slice(0, 2).join(", ");
      const row: [string, string] = [`${spelling}${spelling.endsWith("-") ? "" : " "}${value ?? ""}`, help ?? ""];
      return help ? [row] : [];
    },
  );
  return `${usageLine(name, command)}\n\n${command.about}\n\n${columns(rows)}`;
}
