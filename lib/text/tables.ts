// The dictionary as the Z80 reads it. Codecs are made from this form alone, so a cached one is the same as a new one.
import { type Dictionary, entriesByState, Entry, ENTRY_BYTES } from "./dictionary.ts";

export interface StateTable {
  /** How many codes have at most 1, 2, 3… bits. */
  codeCounts: number[];
  /** Two bytes each, shortest code first. */
  entries: number[];
}

export interface Tables {
  firstState: number;
  wordEndState: number;
  states: StateTable[];
}

const END_MARK = 0;
const LITERAL_MARK = 1;

export function layOut(dictionary: Dictionary): Tables {
  const { stateCount, firstState, wordEndState } = dictionary;
  const sorted = entriesByState(dictionary).map((entries) => entries.sort((a, b) => a.bits - b.bits || 0));
  const places = new Map<Entry | undefined, number>();
  for (const entries of sorted) entries.forEach((entry, place) => places.set(entry, place));

  function bytesOf(entry: Entry): number[] {
    if (entry.kind === "pair") return [stateCount + 1 + places.get(entry.right)!, places.get(entry.left)!];
    if (entry.kind === "glyph") return [entry.next, entry.text.charCodeAt(0)];
    if (entry.kind === "escape") return [stateCount, 256 + entry.next - stateCount];
    return [stateCount, entry.kind === "end" ? END_MARK : LITERAL_MARK];
  }

  const states = sorted.map((entries) => {
    const codeCounts: number[] = [];
    entries.forEach(({ bits }, place) => {
      if (bits === Infinity) return;
      while (codeCounts.length < bits) codeCounts.push(place);
      codeCounts[bits - 1] = place + 1;
    });
    return { codeCounts, entries: entries.flatMap(bytesOf) };
  });
  return { firstState, wordEndState, states };
}

export function readDictionary({ firstState, wordEndState, states }: Tables): Dictionary {
  const stateCount = states.length;
  const known = states.map((): Entry[] => []);

  function read(state: number, place: number): Entry {
    const { entries } = states[state]!;
    const first = entries[ENTRY_BYTES * place]!, second = entries[ENTRY_BYTES * place + 1]!;
    if (first < stateCount) return new Entry("glyph", state, first, String.fromCharCode(second));
    if (first > stateCount) {
      const left = entryAt(state, second);
      return Entry.pair(left, entryAt(left.next, first - stateCount - 1));
    }
    if (second === END_MARK) return new Entry("end", state, firstState, "\0");
    if (second === LITERAL_MARK) return new Entry("literal", state, state, "");
    return new Entry("escape", state, second + stateCount - 256, "");
  }

  function entryAt(state: number, place: number): Entry {
    return known[state]![place] ??= read(state, place);
  }

  const all: Entry[] = [];
  states.forEach(({ codeCounts, entries }, state) => {
    for (let place = 0, bits = 1, code = 0; place < entries.length / ENTRY_BYTES; place++, code++) {
      const entry = entryAt(state, place);
      for (; place === codeCounts[bits - 1]; bits++) code *= 2;
      if (bits <= codeCounts.length) [entry.bits, entry.code] = [bits, code];
      all.push(entry);
    }
  });
  return { stateCount, firstState, wordEndState, entries: all };
}

/** The room that they take on the Spectrum, with each state's address. */
export function tableSize({ states }: Tables): number {
  return states.reduce((size, state) => size + 2 + state.codeCounts.length + state.entries.length, 0);
}

export function tablesAssembly({ firstState, states }: Tables): string {
  const lines = [`TEXT_STATES EQU ${states.length}`, "    READ_PACKED_TEXT", "text_states:"];
  lines.push(`    dw ${states.map((_, state) => `text_state_${state}`).join(",")}`);
  states.forEach(({ codeCounts, entries }, state) => {
    const words = [];
    for (let at = 0; at < entries.length; at += ENTRY_BYTES) words.push(entries[at]! | entries[at + 1]! << 8);
    lines.push(`    db ${codeCounts.toReversed().join(",")}`, `text_state_${state}:`, `    dw ${words.join(",")}`);
  });
  lines.push(`TEXT_FIRST_STATE EQU text_state_${firstState}`, "");
  return lines.join("\n");
}

export function tablesToBytes({ firstState, wordEndState, states }: Tables): Uint8Array {
  const parts = states.flatMap((state) => [
    [state.codeCounts.length, state.entries.length / ENTRY_BYTES],
    state.codeCounts,
    state.entries,
  ]);
  return Uint8Array.from([firstState, wordEndState].concat(...parts));
}

export function tablesFromBytes(bytes: Uint8Array): Tables {
  const states: StateTable[] = [];
  let at = 2;
  const take = (length: number) => Array.from(bytes.subarray(at, at += length));
  while (at < bytes.length) {
    const [longestCode, entryCount] = take(2);
    states.push({ codeCounts: take(longestCode!), entries: take(ENTRY_BYTES * entryCount!) });
  }
  return { firstState: bytes[0]!, wordEndState: bytes[1]!, states };
}
