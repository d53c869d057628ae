export interface SourceFile {
  /** The file's own spelling, tidied, so that one file always has one path. Messages show it. */
  path: string;
  bytes: Uint8Array;
}

/**
 * All that the compiler can see. Paths are absolute or relative to the project's root, may hold `..` and `\`, and are
 * matched in any letter case.
 */
export interface Sources {
  read(path: string): SourceFile | undefined;
  /** The names of the files in a folder, sorted. */
  list(folder: string): string[] | undefined;
}
