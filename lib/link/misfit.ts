import type { Settings } from "../compile/settings.ts";
import { type Diagnostic, error, grouped } from "../diagnostics/mod.ts";
import type { Misfit } from "./attempt.ts";
import type { Expense } from "./game.ts";

const LISTED = 4;
const DOES_NOT_FIT = "the game does not fit";

function describe({ group, name, bytes }: Expense): string {
  const what = group === "text" || group === "commands" ? `the ${group} of ${name}` : name;
  return `${what} (${grouped(bytes)} bytes)`;
}

export function explainMisfit(misfit: Misfit, { target, disk720, main }: Settings): Diagnostic {
  const { room, shortfall, extraFiles, expenses, fitsLargerDisk } = misfit;
  const place = room === "disk" ? `on a ${disk720 ? "720K" : "180K"} disk` : `in ${target === "48k" ? "48K" : "128K"}`;
  const excess = shortfall > 0
    ? `it is ${grouped(shortfall)} bytes too large`
    : `it has ${grouped(extraFiles!)} more files than the directory holds`;
  const largest = expenses.toSorted((a, b) => b.bytes - a.bytes).slice(0, LISTED).map(describe).join(", ");
  const remedy = fitsLargerDisk
    ? "; a 720K disk would hold it (-720, or disk_720 in cyd_project.ini)"
    : { "48k": "; the 128k target holds far more", "128k": "; the plus3 target holds far more", plus3: "" }[target];
  return error(`${DOES_NOT_FIT} ${place}: ${excess}`, { file: main }, `largest are ${largest}${remedy}`);
}

export function isMisfit({ message }: Diagnostic): boolean {
  return message.startsWith(DOES_NOT_FIT);
}
