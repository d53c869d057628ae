import { isBundled, type Step, type Story } from "../language/mod.ts";
import type { Outline } from "./news.ts";

function startsPassage(step: Step | undefined): step is Step & { kind: "label" } {
  return step?.kind === "label" && !step.implied && !isBundled(step.span.file);
}

export function outlineOf(story: Story): Outline {
  const files = new Map<string, number>(), passages = [""];
  const steps = story.steps.map((step): Outline["steps"][number] => {
    const { file, line } = step.span;
    if (!files.has(file)) files.set(file, files.size);
    if (startsPassage(step)) passages.push(step.name);
    return [files.get(file)!, line, passages.length - 1];
  });
  const variables = story.variables.filter(({ span }) => !isBundled(span.file)).map(({ name, index }) => ({
    name,
    index,
  }));
  const libraries = [...files].flatMap(([file, index]) => isBundled(file) ? index : []);
  return { files: [...files.keys()], libraries, passages, steps, variables };
}

/** What a step does, without what an edit elsewhere may change: its place, and the names of labels made for blocks. */
function essence(step: Step | undefined): string | undefined {
  if (step?.kind === "text") return step.text;
  return JSON.stringify(
    step,
    (key, value) => key === "span" || typeof value === "string" && value[0] === "." ? 0 : value,
  );
}

/** The first step of `now` that is new or changed, or else the one beside something removed. */
export function editedStep({ steps: before }: Story, { steps: now }: Story): number | undefined {
  const longest = Math.max(before.length, now.length);
  let first = 0;
  while (first < longest && essence(before[first]) === essence(now[first])) first++;
  if (first === longest || now.length === 0) return undefined;
  const removed = before.length - now.length;
  const lostItsEnd = removed > 0 && startsPassage(now[first]) &&
    essence(now[first]) === essence(before[first + removed]);
  return first === now.length || lostItsEnd && first > 0 ? first - 1 : first;
}
