/** Every kind of warning, by the stable name that turns it off. */
// deno-fmt-ignore
export const WARNING_CODES = [
  // Of the scripts.
  "array-index", "constant-grouping", "early-dialect", "gosub", "hidden-end", "list-swap", "menu", "min-max",
  "mixed-logic", "never-true", "no-narrow-form", "select-repeats", "shared-vars", "unreachable", "unused",
  // Of pictures, sound and memory.
  "left-out", "missing-effect", "missing-picture", "missing-track", "no-music", "picture-colours", "picture-flash",
  "picture-size", "picture-twice",
  // Of the project.
  "backup", "emulator", "settings",
  // Of `cyd test`.
  "never-run", "no-ending", "not-followed", "not-reached",
] as const;

export type WarningCode = typeof WARNING_CODES[number];
