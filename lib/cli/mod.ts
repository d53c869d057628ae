import { diagnosticsOf, error } from "../diagnostics/mod.ts";
import { alternatives, parseFlags, UsageError } from "../flags/mod.ts";
import { VERSION } from "../project/mod.ts";
import { COMMANDS } from "./commands.ts";
import { commandHelp, overview, STANDARD_FLAGS, usageLine } from "./help.ts";
import { report } from "./report.ts";
import { print, printError } from "./terminal.ts";

function show(text: string): number {
  print(text);
  return 0;
}

function refuse(message: string, hint: string): number {
  report({ diagnostics: [error(message, {}, hint)] });
  return 2;
}

async function runCommand(name: string, args: string[]): Promise<number> {
  const started = performance.now();
  const { command } = await COMMANDS[name]![1]();
  let json = false;
  try {
    const { flags, operands } = parseFlags(args, { ...command.flags, ...STANDARD_FLAGS });
    if (flags.help) return show(commandHelp(name, command));
    if (flags.version) return show(`cyd ${VERSION}`);
    json = "json" in flags;
    const [fewest, most] = command.operandCount;
    if (operands.length < fewest) throw new UsageError(`${name} needs ${command.operands}`);
    if (operands.length > most) throw new UsageError(`'${operands[most]}' is one argument too many`);
    return await command.run(operands, flags);
  } catch (problem) {
    if (problem instanceof UsageError) {
      return refuse(problem.message, `${usageLine(name, command)} (--help tells more)`);
    }
    return report({ diagnostics: diagnosticsOf(problem), ms: performance.now() - started }, { json });
  }
}

/** Gives the exit status: 0 done, 1 the story or its files are wrong, 2 the command line is wrong. */
export async function runCommandLine([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    printError(overview());
    return 2;
  }
  if (name === "help" && args[0] !== undefined) return runCommandLine([args[0], "--help"]);
  if (["help", ...STANDARD_FLAGS.help.names].includes(name)) return show(overview());
  if (["version", ...STANDARD_FLAGS.version.names].includes(name)) return show(`cyd ${VERSION}`);
  if (Object.hasOwn(COMMANDS, name)) return await runCommand(name, args);
  return refuse(`there is no command '${name}'`, `use ${alternatives(Object.keys(COMMANDS))}`);
}
