import type { Step } from "../../language/story.ts";
import { isBundled } from "../../language/mod.ts";
import type { StoryProbe } from "../../play/mod.ts";

/** The step to name to the author for one that is running. In a bundled library, that is the author's call to it. */
export function blamedStep(steps: readonly Step[], probe: StoryProbe, step: number): number {
  const isAuthors = (index = -1) => steps[index] !== undefined && !isBundled(steps[index].span.file);
  return probe.authorsStep(step, isAuthors)!;
}
