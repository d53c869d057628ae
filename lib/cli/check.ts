import { memoryCache } from "../cache/mod.ts";
import { checkStory } from "../compile/mod.ts";
import { PROJECT_FLAGS } from "../project/mod.ts";
import { defineCommand, JSON_FLAG, PATH_OPERAND } from "./command.ts";
import { count, report } from "./report.ts";
import { harmless, print } from "./terminal.ts";
import { withProject } from "./with_project.ts";

export const command = defineCommand({
  ...PATH_OPERAND,
  about: "Reports the errors and warnings of the project at PATH, and writes nothing.",
  flags: { ...JSON_FLAG, ...PROJECT_FLAGS },
  run: ([path], flags) =>
    withProject(path, flags, async ({ sources, settings, options, warnings }) => {
      const started = performance.now();
      const diagnostics = warnings.concat((await checkStory(sources, settings, memoryCache())).diagnostics);
      const outcome = { diagnostics, sources, ms: performance.now() - started };
      const status = report(outcome, { json: flags.json, maxErrors: options.maxErrors });
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const tally = `${count(errors, "error")}, ${count(diagnostics.length - errors, "warning")}`;
      if (!flags.json) print(`${harmless(settings.main)}: ${tally}`);
      return status;
    }),
});
