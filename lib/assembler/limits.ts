/** Bounds, far above any real program, that turn a runaway source into an error. */
export const LIMITS = {
  sourceLength: 4_000_000,
  /** Includes, macros and DUPs inside one another. */
  nesting: 64,
  repeats: 65_536,
  expressionTokens: 1000,
  expressionNesting: 100,
  nameLength: 250,
  /** Characters of a statement once DEFINEs and macro arguments are put in. */
  expansionLength: 65_536,
  passes: 16,
  errors: 100,
  /** Characters of source processed, over all repeats and passes. */
  work: 16_000_000,
} as const;
