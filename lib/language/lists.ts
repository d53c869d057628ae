// The bytes of the lists in DATA and DIM, and of wide values.
import { constant } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import type { ListItem } from "./syntax.ts";

/** A list's bytes, or nothing after an error. `tooLong` is the error, if one is still due, for more than `room` of them. */
export function expandList(scope: Scope, items: ListItem[], room: number, tooLong?: string): number[] | undefined {
  const bytes: number[] = [];
  let sound = true;
  for (const item of items) {
    const once = bytesOf(scope, item);
    const counts = (item.repeats ?? []).map((count) => constant(scope, count, "a REPEAT's count"));
    if (!once || counts.includes(undefined)) sound = false;
    if (!once || !sound) continue;
    // Holding the count just above the room finds an overflow without ever making it.
    const times = counts.reduce(
      (total: number, count) => Math.min(total * Math.min(Number(count), room + 1), room + 1),
      1,
    );
    if (bytes.length + once.length * times > room) {
      sound = false;
      if (tooLong) scope.report.error(tooLong, item.span);
    } else for (let index = 0; index < once.length * times; index++) bytes.push(once[index % once.length]!);
  }
  return sound ? bytes : undefined;
}

export function bytesOf(scope: Scope, item: ListItem): number[] | undefined {
  if (item.kind === "string") return [...scope.alphabet.literal(item.text, item.span)];
  if (item.kind === "range") {
    const [first, last] = [item.first, item.last].map((end) => constant(scope, end, "the end of a range", 255));
    if (first === undefined || last === undefined) return undefined;
    const [start, distance] = [Number(first), Number(last - first)];
    return Array.from({ length: Math.abs(distance) + 1 }, (_, index) => start + index * Math.sign(distance));
  }
  const widest = item.kind === "wide" ? item.size : 4;
  const what = item.kind === "value" ? "an item of a list" : widest === 2 ? "a WORD" : "a DWORD";
  const exact = constant(scope, item.value, what, 256 ** widest - 1);
  if (exact === undefined) return undefined;
  const value = Number(exact);
  const length = item.kind === "wide" ? item.size : value < 256 ? 1 : value < 65536 ? 2 : 4;
  return Array.from({ length }, (_, index) => (value >>> 8 * index) & 255);
}
