import type { Situation } from "./playthrough.ts";

const SYSTEM_ERRORS: Record<number, string> = {
  1: "there is no such picture or track",
  2: "a menu has more than 32 options",
  3: "CHOOSE has no options",
  5: "no track is loaded",
  7: "an index is past the end of its array",
  8: "an option has scrolled out of its window",
  9: "RETURN with no GOSUB",
  10: "too many GOSUBs have not returned",
};
const FILE_NOT_FOUND = 23;

/** Why the game has stopped, in the author's terms, if that is a fault. */
export function describeFault(situation: Situation): string | undefined {
  if (situation.kind === "crashed") return `the emulator had to stop: the game ${situation.cause}`;
  if (situation.kind !== "error") return undefined;
  const { disk, number } = situation;
  if (!disk) return `${SYSTEM_ERRORS[number] ?? "the game stopped"} (system error ${number})`;
  return `${number === FILE_NOT_FOUND ? SYSTEM_ERRORS[1] : "the disk could not be read"} (disk error ${number})`;
}
