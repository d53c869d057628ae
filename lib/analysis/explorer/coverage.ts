// Which of the author's lines have run.
import { placeOf, type Span } from "../../diagnostics/mod.ts";
import { isBundled, type Step } from "../../language/mod.ts";
import type { GameMap } from "../../link/game.ts";
import { type Flow, spread } from "../flow/mod.ts";
import { expressionsOf, termsOf } from "./operands.ts";

/** A stretch of one file in which nothing ran. */
export interface Stretch {
  start: Span;
  lastLine: number;
  hasText: boolean;
  hasWholeLine: boolean;
}

export interface Coverage {
  lines: number;
  linesRun: number;
  neverRun: Stretch[];
}

/** Where a step is, line by line. Blank text, labels and what the author did not write as such are nowhere. */
export function linesOf(step: Step): Span[] {
  const { span } = step;
  if (step.implied || step.kind === "label" || isBundled(span.file)) return [];
  if (step.kind !== "text") return [span];
  return step.text.split("\n").flatMap((line, index) => {
    const column = (index === 0 ? span.column : 1) + line.search(/\S/), { length } = line.trim();
    return length > 0 ? [{ file: span.file, line: span.line + index, column, length }] : [];
  });
}

function asksForDisk(step: Step): boolean {
  const terms = step.kind === "branch" ? termsOf(...expressionsOf(step)) : [];
  return terms.some((term) => term.kind === "function" && term.name === "ISDISK");
}

export function measureCoverage(flow: Flow, map: GameMap, seen: Uint8Array): Coverage {
  const { steps } = flow, withCode = new Set(map.steps.map(({ step }) => step));
  // A step that needed no code has run if one that ran leads to it.
  const roots = [...steps.keys()].filter((step) => seen[step] || step === 0 && !withCode.has(0));
  const ran = spread(steps.length + 1, roots, (step) => {
    return [...flow.onward(step, true), ...flow.transfers(step).map(({ to }) => to)].filter((to) => !withCode.has(to));
  });

  // What only a tape game runs, or only a disk game, is no fault in the other.
  const diskTests = [...steps.keys()].filter((step) => ran[step] && asksForDisk(steps[step]!));
  const excused = spread(steps.length + 1, diskTests, (step) => {
    return [...flow.onward(step), ...flow.transfers(step).map(({ to }) => to)].filter((to) => !seen[to]);
  });

  const places = steps.map(linesOf);
  const spansRun = places.filter((_, step) => ran[step]).flat(), linesRun = new Set(spansRun.map(placeOf));
  // Of a file included twice, either copy will do, and neither is reported twice.
  const done = new Set(spansRun.map((span) => `${placeOf(span)}:${span.column}`)), stretches: Stretch[] = [];
  let stretch: Stretch | undefined;
  places.forEach((spans, step) => {
    if (excused[step]) stretch = undefined;
    for (const span of excused[step] ? [] : spans) {
      const key = `${placeOf(span)}:${span.column}`;
      if (done.has(key) && !(stretch && !ran[step] && span.line === stretch.lastLine)) stretch = undefined;
      if (done.has(key)) continue;
      done.add(key);
      if (stretch?.start.file !== span.file) {
        stretches.push(stretch = { start: span, lastLine: 0, hasText: false, hasWholeLine: false });
      }
      stretch.lastLine = span.line;
      stretch.hasText ||= steps[step]!.kind === "text";
      stretch.hasWholeLine ||= !linesRun.has(placeOf(span));
    }
  });
  return {
    lines: new Set(places.flat().map(placeOf)).size,
    linesRun: linesRun.size,
    neverRun: stretches.filter(({ hasText, hasWholeLine }) => hasText || hasWholeLine),
  };
}
