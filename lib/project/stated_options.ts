import { fail, type Span } from "../diagnostics/mod.ts";
import { type Flag, type Flags, readValue, UsageError } from "../flags/mod.ts";
import { OPTIONS, type Options } from "./options.ts";

/** Options from a file, and the place of each in it. */
export interface StatedOptions {
  options: Options;
  places: Partial<Record<keyof Options, Span>>;
}

/** In a file, what would be a wrong command line is a mistake with a place. */
export function atPlace<T>(place: Span, read: () => T): T {
  try {
    return read();
  } catch (problem) {
    if (problem instanceof UsageError) fail(problem.message, place);
    throw problem;
  }
}

/** As in the original, any other word is a no. */
export function isYes(text: string): boolean {
  return /^(yes|true|on|1)$/i.test(text);
}

/** Takes one setting, which its file calls `name`. One with no value is as good as absent. */
export function state(stated: StatedOptions, key: keyof Options, name: string, text: string, place: Span): void {
  if (text === "") return;
  const flag: Flag = (OPTIONS as Flags)[key]!;
  const read = (one: string) => flag.value ? atPlace(place, () => readValue(flag, name, one)) : isYes(one);
  const value = flag.repeats ? text.split(";").map((one) => one.trim()).filter(Boolean).map(read) : read(text);
  Object.assign(stated.options, { [key]: value });
  stated.places[key] = place;
}
