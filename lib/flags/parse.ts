// The original's command line has long flags with one dash (-img) and unique prefixes (--imp), which @std/cli's
// parser would read as other flags. One parser serves every command, so that they all follow the same rules.
import { alternatives, type Flag, type Flags, type FlagValues, readValue, UsageError } from "./flag.ts";

interface Match {
  key: string;
  flag: Flag;
  name: string;
  /** A value that came in the same word. */
  attached?: string;
}

function looksLikeFlag(word: string): boolean {
  return /^-./.test(word);
}

function matchFlag(word: string, known: Match[]): Match[] {
  const [, given = "", attached] = word.match(/^([^=]*)(?:=(.*))?$/s)!;
  const exact = known.find(({ name }) => name === given);
  if (exact) return [{ ...exact, attached }];
  const family = known.find(({ name }) => name.endsWith("-") && word.startsWith(name));
  if (family) return [{ ...family, attached: word.slice(family.name.length) }];

  const longer = given.length > 2 ? known.filter(({ name }) => name.startsWith(given) && !name.endsWith("-")) : [];
  if (longer.some(({ key }) => key !== longer[0]!.key)) {
    throw new UsageError(`${given} could be ${alternatives(longer.map(({ name }) => name))}`);
  }
  if (longer[0]) return [{ ...longer[0], attached }];

  // One letter, followed by its value (-l3) or by more switches (-vv).
  const letter = known.find(({ name }) => name === word.slice(0, 2));
  if (letter?.flag.value) return [{ ...letter, attached: word.slice(2) }];
  const switches = [...word.slice(1)].map((one) => known.find(({ name, flag }) => name === `-${one}` && !flag.value));
  if (switches.every((match) => match !== undefined)) return switches;
  throw new UsageError(`there is no flag ${given}`);
}

/** Flags may stand anywhere before a `--`. Every other word is an operand. */
export function parseFlags<Table extends Flags>(
  args: readonly string[],
  table: Table,
): { flags: FlagValues<Table>; operands: string[] } {
  const known = Object.entries(table).flatMap(([key, flag]) => flag.names.map((name) => ({ key, flag, name })));
  const values: Record<string, unknown> = {};
  const operands: string[] = [];
  const waiting = [...args];

  const takeValue = ({ flag, name, attached }: Match) => {
    if (!flag.value) {
      if (attached !== undefined) throw new UsageError(`${name} takes no value`);
      return true;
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
