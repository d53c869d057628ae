import { isBundled } from "../../language/mod.ts";
import type { Flow } from "../flow/mod.ts";
import type { Warn } from "./warn.ts";

/** A CHOOSE that cannot have an option, and options that no CHOOSE can offer. */
export function warnOfMenus({ steps, reached, menus: { offered, loose } }: Flow, warn: Warn): void {
  if (loose.size > 0) return;
  const paired = new Set([...offered.values()].flatMap((options) => [...options]));
  let isTold = false;
  steps.forEach(({ kind, span }, index) => {
    if (kind !== "option" && kind !== "text" && kind !== "command") isTold = false;
    if (!reached[index] || isBundled(span.file)) return;
    if (kind === "choose" && !offered.has(index)) {
      warn("menu", "no OPTION can come before this CHOOSE", span, "the game would stop with system error 3");
    } else if (kind === "option" && !paired.has(index) && !isTold) {
      warn("menu", "no CHOOSE can come after this OPTION, so it is never offered", span);
      isTold = true;
    }
  });
}
