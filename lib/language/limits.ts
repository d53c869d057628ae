/** Each is far above any real story, and keeps a runaway one from taking all the time, memory or stack. */
export const LIMITS = {
  /** Characters of the whole story, a file counting each time that it is included. */
  storyLength: 8_000_000,
  includes: 10_000,
  includeDepth: 100,
  blockDepth: 1000,
  /** Brackets, `!` and NOT inside one another. */
  bracketDepth: 100,
  /** Operators in one statement that are left for run time. */
  operators: 1000,
  constantBits: 4096,
  errors: 500,
} as const;
