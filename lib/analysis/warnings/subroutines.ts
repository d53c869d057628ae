// GOSUBs and RETURNs that do not pair up. The main story is whatever can run with no GOSUB pending.
import { placeOf } from "../../diagnostics/mod.ts";
import { isBundled, type Step } from "../../language/mod.ts";
import { type Flow, type Marks, spread, type Transfer } from "../flow/mod.ts";
import type { Warn } from "./warn.ts";

/** A way from one step to another with the same GOSUB pending. `written` is the step to blame for it. */
type Way = Pick<Transfer, "to" | "written">;

export function warnOfSubroutines(flow: Flow, warn: Warn): void {
  const { steps } = flow, size = steps.length + 1;
  if (!steps.some(pairsUp)) return;
  const live = flow.reachedFrom([0], true), calls: Transfer[] = [];
  const ways = Array.from({ length: size }, (_, index): Way[] => {
    if (!live[index]) return [];
    const transfers = flow.transfers(index).filter(({ written }) => live[written]);
    for (const transfer of transfers) if (transfer.call) calls.push(transfer);
    const onward = flow.onward(index, true).map((to) => ({ to, written: index }));
    return steps[index]?.kind === "choose" ? [...onward, ...transfers.filter(({ call }) => !call)] : onward;
  });

  const main = warnOfStrayReturns(steps, ways, new Set(calls.map(({ to }) => to)), warn);
  const leaks = warnOfLeaks(flow, ways, calls, main, warn);
  const stuck = calls.filter(({ to }) => !flow.returning[to]);
  if (stuck.length === 0) return;
  // A subroutine may end the game, and one that leaks has had its warning.
  const sources: number[][] = [];
  ways.forEach((list, from) => list.forEach(({ to }) => (sources[to] ??= []).push(from)));
  for (const { to, written } of stuck) (sources[to] ??= []).push(written);
  const ends = [...steps.keys()].filter((index) => steps[index]!.kind === "end");
  const excused = spread(size, [...ends, ...leaks], (index) => {
    return main[index] && steps[index]?.kind === "choose" ? [] : sources[index] ?? [];
  });
  for (const { to, written, label } of stuck) {
    if (excused[to]) continue;
    const hint = "end it with RETURN, or use GOTO";
    warn("gosub", `this GOSUB never comes back: '${label}' cannot reach a RETURN`, steps[written]!.span, hint);
  }
}

/** Whether a step is a RETURN or some kind of GOSUB. */
function pairsUp(step: Step): boolean {
  if (step.kind === "choose") return step.onChange !== undefined || step.timeout?.call === true;
  return step.kind === "return" || "call" in step && step.call;
}

function nameOf(step: Step | undefined): string | undefined {
  return step?.kind === "label" && !step.implied ? step.name : undefined;
}

/** Gives the steps of the main story. */
function warnOfStrayReturns(steps: readonly Step[], ways: Way[][], entries: Set<number>, warn: Warn): Marks {
  // For each step, the label by which the main story came to it: a subroutine's own, once it has passed one.
  const doors: (Way | undefined)[] = [], found = new Set([0]);
  return spread(steps.length + 1, [0], (index) => {
    const door = doors[index], step = steps[index];
    if (step?.kind === "return") {
      const from = door && steps[door.written]!;
      const how =
        from?.kind === "option" || from?.kind === "choose" || from?.kind === "jump" && !from.call && !from.implied
          ? `the GOTO at ${placeOf(from.span)} leads to`
          : "the story runs on into";
      const hint = door && `${how} '${nameOf(steps[door.to])}' (${placeOf(steps[door.to]!.span)})`;
      const place = from && isBundled(step.span.file) ? from.span : step.span;
      warn(
        "gosub",
        `${place === step.span ? "this" : "a library's"} RETURN can run with no GOSUB pending`,
        place,
        hint,
      );
    }
    for (const way of ways[index]!) {
      if (found.has(way.to)) continue;
      found.add(way.to);
      const isInside = door && (entries.has(door.to) || isBundled(step!.span.file));
      doors[way.to] = nameOf(steps[way.to]) && !isInside ? way : door;
    }
    return ways[index]!.map(({ to }) => to);
  });
}

/** Gives the steps at which a subroutine goes on into the main story. */
function warnOfLeaks(flow: Flow, ways: Way[][], calls: Transfer[], main: Marks, warn: Warn): number[] {
  const { steps, menus } = flow, leaks: number[] = [], subroutines: string[] = [];
  for (const { to, label } of calls) subroutines[to] = label;
  spread(main.length, calls.map(({ to }) => to).filter((entry) => !main[entry]), (index) => {
    for (const { to, written } of ways[index]!) {
      subroutines[to] ??= subroutines[index]!;
      // Where the main story runs into a subroutine, the fault is that one's RETURN.
      if (!main[to] || menus.returnsDirectly[to] || endsAtOnce(steps, to)) continue;
      leaks.push(index);
      const name = nameOf(steps[to]), step = steps[written]!;
      const fallsThrough = to === written + 1 && (step.kind !== "jump" || step.call);
      const message = `the subroutine '${subroutines[index]}' can go on into the main story${
        name ? ` at '${name}'` : ""
      }`;
      const hint = fallsThrough ? "is a RETURN missing before this?" : "its GOSUB is left waiting for a RETURN";
      warn("gosub", message, fallsThrough ? steps[to]!.span : step.span, hint);
    }
    return ways[index]!.map(({ to }) => to).filter((to) => !main[to]);
  });
  return leaks;
}

/** Whether nothing but a label or two stands between a step and the end of the game. */
function endsAtOnce(steps: readonly Step[], index: number): boolean {
  const first = steps.slice(index, index + 4).find(({ kind }) => kind !== "label");
  return first === undefined || first.kind === "end";
}
