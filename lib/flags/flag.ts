export interface Flag {
  /** Each with its dashes. A name that ends in a dash, such as `--no-warn-`, runs straight on into a choice. */
  names: readonly string[];
  /** Left out for a flag that help does not list. */
  help?: string;
  /** What help calls the value. A flag without one is a switch. */
  value?: string;
  /** The value is a whole number between these. */
  range?: readonly [number, number];
  /** The value is one of these, in any case. */
  choices?: readonly string[];
  /** Every value given is kept, not only the last. */
  repeats?: true;
}

export type Flags = Record<string, Flag>;

type OneValue<F> = F extends { range: unknown } ? number
  : F extends { choices: readonly (infer Choice)[] } ? Choice
  : F extends { value: string } ? string
  : boolean;

/** What was given, under the keys of the table of flags. */
export type FlagValues<Table extends Flags> = {
  -readonly [Key in keyof Table]?: Table[Key] extends { repeats: true } ? OneValue<Table[Key]>[] : OneValue<Table[Key]>;
};

/** Thrown when the command line itself is wrong. */
export class UsageError extends Error {}

/** "a, b or c" */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** Checks one value. `name` is what the message calls the flag. */
export function readValue({ range, choices }: Flag, name: string, text: string): string | number {
  if (range) {
    if (!/^[+-]?\d+$/.test(text.trim())) throw new UsageError(`${name} takes a whole number, not '${text}'`);
    const [least, most] = range;
    const allowed = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
    if (Number(text) < least || Number(text) > most) throw new UsageError(`${name} must be ${allowed}, not ${text}`);
    return Number(text);
  }
  if (!choices) return text;
  if (choices.includes(text.toLowerCase())) return text.toLowerCase();
  throw new UsageError(`${name} must be ${alternatives(choices)}, not '${text}'`);
}
