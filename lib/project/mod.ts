// build.ts and watch.ts are entries too: they load the compiler, which not every command needs.
export { DiskSources } from "./disk_sources.ts";
export { attempt, statOf } from "./file_errors.ts";
export { PROJECT_FILE } from "./ini.ts";
export {
  COMPILER_FLAGS,
  DEFAULT_MAX_ERRORS,
  MACHINES,
  mapPaths,
  type Options,
  OUTPUT_FLAG,
  type OutputTarget,
  PROJECT_FLAGS,
  TARGETS,
  toSettings,
} from "./options.ts";
export { basename, dirname, extname, join, relative, resolve } from "./paths.ts";
export { findProject, openProject, type Project, type ProjectPlace, readProject, SETTINGS_FILE } from "./project.ts";
export { VERSION } from "./version.ts";
export { type OutputFile, writeAtomically } from "./write.ts";
