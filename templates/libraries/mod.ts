/** The libraries that INCLUDE LIB finds in every project, by file name. */
export const bundledLibraries: Record<string, string> = {};
