/** Thrown by an answered ROM call where a real Spectrum would go wrong. The machine turns it into its `crash`. */
export class Crash extends Error {}

export function hex(word: number): string {
  return `0x${word.toString(16).toUpperCase().padStart(4, "0")}`;
}
