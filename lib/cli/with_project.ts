import { DiskSources, findProject, type Options, type Project, readProject } from "../project/mod.ts";
import { reportingMistakes } from "./report.ts";

/** Opens the project at PATH for a command. A mistake in its settings, or thrown by `work`, is drawn with its line. */
export function withProject(
  path: string | undefined,
  flags: Options & { json?: boolean },
  work: (project: Project) => number | Promise<number>,
): Promise<number> {
  const { root, script } = findProject(path ?? ".");
  const sources = new DiskSources(root);
  return reportingMistakes(sources, flags, () => work(readProject(sources, script, flags)));
}
