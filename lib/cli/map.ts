import { mapDot, mapPage, mapStory } from "../analysis/map/mod.ts";
import { memoryCache } from "../cache/mod.ts";
import { readScripts } from "../compile/mod.ts";
import { hasErrors } from "../diagnostics/mod.ts";
import { UsageError } from "../flags/mod.ts";
import { extname, join, PROJECT_FLAGS, resolve, writeAtomically } from "../project/mod.ts";
import { nearPath } from "./build_output.ts";
import { defineCommand, JSON_FLAG, PATH_OPERAND } from "./command.ts";
import { count, report } from "./report.ts";
import { print } from "./terminal.ts";
import { withProject } from "./with_project.ts";

export const command = defineCommand({
  ...PATH_OPERAND,
  about: "Draws the story at PATH as a graph: one HTML page, or a .dot file for Graphviz.",
  flags: {
    out: { names: ["-o", "--out"], value: "FILE", help: "a .html or .dot file (OUTPUT/NAME-map.html)" },
    ...JSON_FLAG,
    ...PROJECT_FLAGS,
  },
  run([path], { out, ...flags }) {
    const extension = out === undefined ? ".html" : extname(out).toLowerCase();
    if (![".html", ".htm", ".dot", ".gv"].includes(extension)) throw new UsageError(`'${out}' must be .html or .dot`);
    return withProject(path, flags, async ({ sources, settings, options, outputFolder }) => {
      const started = performance.now(), style = { json: flags.json, maxErrors: options.maxErrors };
      const { reading: { story }, diagnostics } = await readScripts(sources, settings, memoryCache());
      if (!story || hasErrors(diagnostics)) {
        return report({ diagnostics, sources, ms: performance.now() - started }, style);
      }

      const map = mapStory(story), title = settings.name;
      const output = out === undefined ? join(outputFolder, `${title}-map.html`) : resolve(out);
      const content = extension.startsWith(".htm") ? await mapPage(map, { title }) : mapDot(map, title);
      writeAtomically({ path: output, content });
      const marked = (mark: "ending" | "unreachable") => map.passages.filter((passage) => passage[mark]).length;
      const tally = [count(map.passages.length, "passage"), count(marked("ending"), "ending")];
      if (!flags.json) print(`${nearPath(output)}: ${tally.join(", ")}, ${marked("unreachable")} unreachable`);
      return report({ diagnostics: [], outputs: [output], ms: performance.now() - started }, style);
    });
  },
});
