import { type Diagnostic, error, fail, InputError, type Span, warning } from "../diagnostics/mod.ts";
import { type Flag, type Flags, readValue, UsageError } from "../flags/mod.ts";
import { type OptionPlaces, OPTIONS, type Options } from "./options.ts";

/** Options from a file, and the place of each in it. */
export interface StatedOptions {
  options: Options;
  places: OptionPlaces;
  /** Values that could not be taken. They matter only where nothing overrides them. */
  faults?: Map<keyof Options, Diagnostic>;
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
  const read = (one: string) => flag.value ? readValue(flag, name, one) : isYes(one);
  try {
    const value = flag.repeats ? text.split(";").map((one) => one.trim()).filter(Boolean).map(read) : read(text);
    Object.assign(stated.options, { [key]: value });
    stated.places[key] = place;
  } catch (problem) {
    if (!(problem instanceof UsageError)) throw problem;
    (stated.faults ??= new Map()).set(key, error(problem.message, place));
  }
}

/** Throws the faults of `stated` that `above` does not override. The emulator's is a warning, as no build needs it. */
export function checkStated({ faults }: StatedOptions, above: Options): Diagnostic[] {
  const inForce = [...faults ?? []].filter(([key]) => above[key] === undefined);
  const errors = inForce.filter(([key]) => key !== "runEmulator").map(([, fault]) => fault);
  if (errors.length > 0) throw new InputError(errors);
  return inForce.map(([, { message, file, line, column, length }]) =>
    warning("settings", message, { file, line, column, length })
  );
}
