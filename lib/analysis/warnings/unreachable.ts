import { placeOf, type Span } from "../../diagnostics/mod.ts";
import type { Reading, Step } from "../../language/mod.ts";
import type { Flow } from "../flow/mod.ts";
import { isForeign, keyOf, type Warn } from "./warn.ts";

/** One warning for each stretch of a passage that cannot run and has words in it. */
export function warnOfUnreachableText({ files }: Reading, { steps, reached }: Flow, warn: Warn): void {
  if (!steps.some((step, index) => !reached[index] && isWords(step))) return;
  // Of a file included twice, one copy may run.
  const printed = new Set(
    steps.filter((step, index) => reached[index] && isWords(step)).map(({ span }) => keyOf(span)),
  );
  let cause: Step | undefined;
  steps.forEach((step, index) => {
    if (reached[index] || step.kind === "label" && !step.implied) cause = step;
    else if (cause && isWords(step) && !isForeign(step.span.file, files) && !printed.has(keyOf(step.span))) {
      warn("unreachable", "this text can never be reached", firstWords(step), explain(cause));
      cause = undefined;
    }
  });
}

function isWords(step: Step): step is Step & { kind: "text" } {
  return step.kind === "text" && /\S/.test(step.text);
}

/** Text often starts with the end of a line of code, which would be a poor place to point at. */
function firstWords({ text, span }: Step & { kind: "text" }): Span {
  const words = /\S.*/.exec(text)!, before = text.slice(0, words.index).split("\n");
  const column = before.at(-1)!.length + (before.length === 1 ? span.column : 1);
  return { file: span.file, line: span.line + before.length - 1, column, length: words[0].length };
}

function explain(cause: Step): string | undefined {
  const place = placeOf(cause.span);
  if (cause.kind === "label") return `nothing that can run leads to '${cause.name}' (${place})`;
  if (cause.kind === "choose") return `the CHOOSE at ${place} goes on to its next line only after a GOSUB returns`;
  if (cause.kind === "jump" && cause.call) return `'${cause.label}', called at ${place}, never returns`;
  if (cause.implied) return undefined;
  return `it comes after the ${cause.kind === "jump" ? "GOTO" : cause.kind.toUpperCase()} at ${place}`;
}
