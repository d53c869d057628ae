import type { Progress } from "../compile/compilation.ts";

type Stream = typeof Deno.stdout;

const STYLES = { bold: "1", faint: "2", red: "1;31", green: "32", yellow: "1;33", blue: "34" };
const SLOW_MS = 1000;
const ERASE_LINE = "\r\x1b[K";

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_, text) => text;

function isScreen(stream: Stream): boolean {
  return stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

/** Colours text for a terminal, and leaves it alone for a pipe or under NO_COLOR. */
export function painter(stream: Stream): Paint {
  return isScreen(stream) && !Deno.noColor ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : plain;
}

/** An author's text cannot be allowed to steer the terminal. Lengths are kept, so columns still hold. */
export function harmless(text: string): string {
  return text.replaceAll("\t", " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

function write(stream: Stream, text: string): void {
  try {
    for (let rest = new TextEncoder().encode(text); rest.length > 0;) rest = rest.subarray(stream.writeSync(rest));
  } catch (problem) {
    // The reader has seen enough, as with `| head`.
    if (!(problem instanceof Deno.errors.BrokenPipe)) throw problem;
  }
}

export function print(text: string): void {
  write(Deno.stdout, `${text}\n`);
}

export function printError(text: string): void {
  write(Deno.stderr, `${text}\n`);
}

/**
 * Shows what a build is busy with, until `done`. No timer fires during a long computation, so a terminal is told at
 * once, on a line that is then erased. A log is told only when the work is seen to have taken a second.
 */
export function progressDisplay(): { progress: Progress; done(): void } {
  const isErasable = isScreen(Deno.stderr);
  const untold: string[] = [];
  let started: number | undefined;
  const tellIfSlow = () => {
    if (started !== undefined && performance.now() - started > SLOW_MS) untold.splice(0).forEach(printError);
  };
  return {
    progress(activity) {
      started ??= performance.now();
      const line = `${harmless(activity)}…`;
      if (isErasable) write(Deno.stderr, ERASE_LINE + line);
      else untold.push(line);
      tellIfSlow();
    },
    done() {
      if (isErasable && started !== undefined) write(Deno.stderr, ERASE_LINE);
      tellIfSlow();
      untold.length = 0;
      started = undefined;
    },
  };
}
