import projectFile from "../../templates/project/cyd_project.ini" with { type: "text" };
// npm leaves any file called .gitignore out of a package.
import ignoreFile from "../../templates/project/gitignore" with { type: "text" };
import story from "../../templates/project/story.cyd" with { type: "text" };
import { fail } from "../diagnostics/mod.ts";
import { DiskSources } from "./disk_sources.ts";
import { attempt, causeOf } from "./file_errors.ts";
import { PROJECT_FILE } from "./ini.ts";
import type { OutputTarget } from "./options.ts";
import { basename, join, resolve } from "./paths.ts";
import { writeAtomically } from "./write.ts";

/** Writes a new project, named after its folder. Gives the names of the files written. */
export function createProject(folder: string, target: OutputTarget): string[] {
  const root = resolve(folder);
  const name = basename(root).normalize("NFC").replace(/[\\\p{Cc}"“”]/gu, "").replace(/^[.\s]+|\s+$/g, "") || "story";
  const files = new Map([
    [`${name}.cyd`, story],
    [PROJECT_FILE, projectFile.replace(/\{(name|target)\}/g, (_, key) => key === "name" ? name : target)],
    [".gitignore", ignoreFile],
  ]);
  const sources = new DiskSources(root);
  const exists = (file: string) => attempt(() => Deno.lstatSync(sources.locate(file))) !== undefined;
  // A fresh repository often has one, which is no reason to refuse.
  if (exists(".gitignore")) files.delete(".gitignore");
  const taken = [...files.keys()].filter(exists);
  if (taken.length > 0) {
    fail(`this folder already has ${taken.join(" and ")}`, { file: folder }, "nothing was changed: choose another");
  }
  try {
    for (const assets of ["IMAGES", "TRACKS"]) Deno.mkdirSync(sources.locate(assets), { recursive: true });
  } catch (problem) {
    fail(`a project cannot be made here: ${causeOf(problem)}`, { file: folder });
  }
  writeAtomically(...[...files].map(([file, content]) => ({ path: join(root, file), content })));
  return [...files.keys()];
}
