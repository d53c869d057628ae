// The words of a list of keys. An action is something that the player does; an answer fixes what the game finds when
// it next asks, so that the list plays the same whatever the timing or the seed.
import { isChord } from "../machine/mod.ts";

/** In the order of a Kempston joystick's bits. */
export const DIRECTIONS = ["right", "left", "down", "up", "fire"];
/** By the SAVERESULT that each gives, from 1. */
export const LOAD_FAILURES = ["fail", "other-game", "other-slot", "damaged"];

const MOST_REPEATS = 65535;

export type Action =
  | { kind: "key"; chord: string }
  | { kind: "joystick"; bits: number }
  | { kind: "wait" | "restart" };

export type Answer =
  | { kind: "random"; value: number }
  | { kind: "held"; chord?: string }
  | { kind: "joy"; bits: number }
  | { kind: "save"; works: boolean }
  /** `save` counts the list's `save=ok` words from 1. With neither field, it is the latest saved game. */
  | { kind: "load"; failure?: number; save?: number };

export type Word = (Action | Answer) & { text: string };

/** Thrown for a word that means nothing. */
export class KeysError extends Error {}

export function isAnswer(word: Word): word is Word & Answer {
  return word.text.includes("=");
}

export function joystickName(bits: number): string {
  return DIRECTIONS.filter((_, bit) => bits >> bit & 1).join("+") || "none";
}

function joystickBits(name: string): number | undefined {
  const bits = name.split("+").map((direction) => DIRECTIONS.indexOf(direction));
  return bits.includes(-1) ? undefined : bits.reduce((all, bit) => all | 1 << bit, 0);
}

function readAction(name: string): Action {
  if (name === "wait" || name === "restart") return { kind: name };
  if (isChord(name)) return { kind: "key", chord: name };
  const bits = joystickBits(name);
  if (bits !== undefined) return { kind: "joystick", bits };
  throw new KeysError(`no key named '${name}': keys are a to z, 0 to 9, enter, space, caps and sym, joined by +`);
}

function readAnswer(kind: string, value: string): Answer {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  const refuse = (allowed: string): never => {
    throw new KeysError(`${kind}= takes ${allowed}, not '${value}'`);
  };
  switch (kind) {
    case "random":
      return number <= 255 ? { kind, value: number } : refuse("a number from 0 to 255");
    case "held":
      return value === "none" ? { kind } : isChord(value) ? { kind, chord: value } : refuse("a key or none");
    case "joy":
      return { kind, bits: value === "none" ? 0 : joystickBits(value) ?? refuse(`${DIRECTIONS.join(", ")} or none`) };
    case "save":
      return value === "ok" || value === "fail" ? { kind, works: value === "ok" } : refuse("ok or fail");
    case "load":
      if (LOAD_FAILURES.includes(value)) return { kind, failure: LOAD_FAILURES.indexOf(value) + 1 };
      if (number >= 1) return { kind, save: number };
      return value === "ok" ? { kind } : refuse(`ok, ${LOAD_FAILURES.join(", ")} or the number of a save`);
    default:
      throw new KeysError(`no word '${kind}=': there are random=, held=, joy=, save= and load=`);
  }
}

/** Words are separated by spaces, and `WORD*3` is the word three times. */
export function parseKeys(keys: string): Word[] {
  return keys.toLowerCase().split(/\s+/).filter(Boolean).flatMap((written) => {
    const [, text = "", repeats = "1"] = /^(.+?)(?:\*(\d+))?$/.exec(written)!, equals = text.indexOf("=");
    const word = equals < 0 ? readAction(text) : readAnswer(text.slice(0, equals), text.slice(equals + 1));
    if (Number(repeats) > MOST_REPEATS) throw new KeysError(`'${written}' repeats more than ${MOST_REPEATS} times`);
    return new Array<Word>(Number(repeats)).fill({ ...word, text });
  });
}

/** The list that `parseKeys` reads as these words. */
export function writeKeys(words: readonly string[]): string {
  const written: string[] = [];
  for (let at = 0, run = 1; at < words.length; at += run) {
    for (run = 1; words[at + run] === words[at] && run < MOST_REPEATS;) run++;
    written.push(...run > 3 ? [`${words[at]}*${run}`] : words.slice(at, at + run));
  }
  return written.join(" ");
}
