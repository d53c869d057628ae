// The original's command line has long flags with one dash (-img) and unique prefixes (--imp), which @std/cli's
// parser would read as other flags. One parser serves every command, so that they all follow the same rules.
import { closest } from "../diagnostics/mod.ts";
import { alternatives, type Flag, type Flags, type FlagValues, readValue, UsageError } from "./flag.ts";

interface Match {
  key: string;
  flag: Flag;
  name: string;
  /** A value that came in the same word. */
  attached?: string;
  /** A value that is part of the name. */
  implied?: string;
}

function looksLikeFlag(word: string): boolean {
  return /^-./.test(word);
}

/** A name that ends in a dash is one flag for each of its choices. */
function spellingsOf(key: string, flag: Flag): Match[] {
  return flag.names.flatMap((name): Match[] => {
    if (!name.endsWith("-")) return [{ key, flag, name }];
    return flag.choices!.map((implied) => ({ key, flag, name: name + implied, implied }));
  });
}

function matchFlag(word: string, known: Match[]): Match[] {
  const [, given = "", attached] = word.match(/^([^=]*)(?:=(.*))?$/s)!;
  const exact = known.find(({ name }) => name === given);
  if (exact) return [{ ...exact, attached }];

  const longer = given.length > 2 ? known.filter(({ name }) => name.startsWith(given)) : [];
  if (longer.some(({ key, implied }) => key !== longer[0]!.key || implied !== longer[0]!.implied)) {
    throw new UsageError(`${given} could be ${alternatives(longer.map(({ name }) => name))}`);
  }
  if (longer[0]) return [{ ...longer[0], attached }];

  // One letter, followed by its value (-l3) or by more switches (-vv).
  const letter = known.find(({ name }) => name === word.slice(0, 2));
  if (letter?.flag.value) return [{ ...letter, attached: word.slice(2) }];
  const switches = [...word.slice(1)].map((one) => known.find(({ name, flag }) => name === `-${one}` && !flag.value));
  if (switches.every((match) => match !== undefined)) return switches;
  const meant = given.length > 4 ? closest(given, known.map(({ name }) => name)) : undefined;
  throw new UsageError(`there is no flag ${given}${meant ? `: did you mean ${meant}?` : ""}`);
}

/** Flags may stand anywhere before a `--`. Every other word is an operand. */
export function parseFlags<Table extends Flags>(
  args: readonly string[],
  table: Table,
): { flags: FlagValues<Table>; operands: string[] } {
  const known = Object.entries(table).flatMap(([key, flag]) => spellingsOf(key, flag));
  const values: Record<string, unknown> = {};
  const operands: string[] = [];
  const waiting = [...args];

  const takeValue = ({ flag, name, attached, implied }: Match) => {
    if (!flag.value || implied) {
      if (attached !== undefined) throw new UsageError(`${name} takes no value`);
      return implied ?? true;
    }
    const next = waiting[0] ?? "";
    const isValue = !looksLikeFlag(next) || flag.range && /^-\d+$/.test(next);
    const text = attached ?? (isValue ? waiting.shift() : undefined);
    if (text === undefined) throw new UsageError(`${name} needs a value: ${flag.value}`);
    return readValue(flag, name, text);
  };

  for (let word = waiting.shift(); word !== undefined; word = waiting.shift()) {
    if (word === "--") operands.push(...waiting.splice(0));
    else if (!looksLikeFlag(word)) operands.push(word);
    else {
      for (const match of matchFlag(word, known)) {
        const value = takeValue(match);
        values[match.key] = match.flag.repeats ? [...values[match.key] as unknown[] ?? [], value] : value;
      }
    }
  }
  return { flags: values as FlagValues<Table>, operands };
}
