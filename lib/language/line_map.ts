import type { Span } from "../diagnostics/mod.ts";

/** Turns offsets in a file's text into lines and columns. */
export class LineMap {
  readonly #starts = [0];

  constructor(readonly file: string, text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
  }

  /** The stretch from `start` to `end`, or to the end of its first line. */
  span(start: number, end: number): Span {
    const starts = this.#starts;
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    const lineEnd = low + 1 < starts.length ? starts[low + 1]! - 1 : end;
    const length = Math.max(1, Math.min(end, lineEnd) - start);
    return { file: this.file, line: low + 1, column: start - starts[low]! + 1, length };
  }
}

/** From the start of one span to the end of another, where they share a line. */
export function joinSpans(first: Span, last: Span): Span {
  return first.line === last.line ? { ...first, length: last.column + last.length - first.column } : first;
}
