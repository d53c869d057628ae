import { UsageError } from "../flags/mod.ts";
import { PROJECT_FLAGS, TARGETS } from "../project/mod.ts";
import { createProject } from "../project/create.ts";
import { defineCommand } from "./command.ts";
import { commandLine } from "./command_line.ts";
import { isTargetWord, readTarget } from "./target_word.ts";
import { harmless, print } from "./terminal.ts";

export const command = defineCommand({
  operands: "FOLDER",
  // The original's --new takes the target after the folder.
  operandCount: [1, 2],
  about: "Writes a small game and its settings into FOLDER. It never replaces a file.",
  flags: { target: { names: ["--target"], value: "T", choices: TARGETS, help: PROJECT_FLAGS.target.help } },
  run([folder = "", word], flags) {
    if (word !== undefined && !isTargetWord(word)) throw new UsageError(`'${word}' is one argument too many`);
    const named = word === undefined ? undefined : readTarget(word, TARGETS);
    const target = flags.target ?? named ?? "128k";
    const written = createProject(folder, target);
    print(harmless(`Wrote ${written.join(", ")} in ${folder}`));
    print(harmless(`Next, run: ${commandLine("watch", folder)}`));
    return 0;
  },
});
