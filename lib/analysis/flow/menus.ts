// Pairs each OPTION with the CHOOSEs that can offer it. An option is taken where the CHOOSE stands, which may be in
// another subroutine, and only a CHOOSE that offers a GOSUB goes on to its next line.
import type { Step } from "../../language/mod.ts";
import { type Link, markReturning, type Marks, plainLinks } from "./graph.ts";

export interface Menus {
  /** The options that each CHOOSE may offer. */
  offered: Map<number, Set<number>>;
  /** Options that may also be offered by a CHOOSE which was not found. */
  loose: Set<number>;
  /** The steps that can reach their RETURN without a menu on the way. */
  returnsDirectly: Marks;
}

/** How many steps the walks may visit, for each step of the story. It keeps the time linear whatever the story. */
const VISITS_PER_STEP = 100;

export function pairMenus(steps: readonly Step[], labels: Map<string, number>): Menus {
  const links = steps.map((step, index): Link[] => {
    return step.kind === "command" && step.name === "CLEAROPTIONS" ? [] : plainLinks(step, index, labels, false);
  });
  const returnsDirectly = markReturning(steps, (step) => links[step]!);
  const seenBy = new Uint32Array(steps.length + 1);
  let walks = 0, visitsLeft = VISITS_PER_STEP * (steps.length + 100);

  /** The steps of one kind that `next` leads to. */
  function find(kind: Step["kind"], start: number, next: (step: number) => number[]): number[] {
    const queue = [start];
    seenBy[start] = ++walks;
    for (const step of queue) {
      if (--visitsLeft < 0) return [];
      for (const following of step < steps.length ? next(step) : []) {
        if (seenBy[following] !== walks) queue.push(following);
        seenBy[following] = walks;
      }
    }
    return queue.filter((step) => steps[step]?.kind === kind);
  }
  const handlerOf = (step?: Step) => step?.kind === "choose" && step.onChange ? [labels.get(step.onChange)!] : [];
  const menusFrom = (start: number) =>
    find(
      "choose",
      start,
      (step) =>
        links[step]!.flatMap(({ to, after }) => after === undefined ? to : returnsDirectly[after] ? [to, after] : after)
          .concat(handlerOf(steps[step])),
    );

  const left = new Map<number, number[]>(), gathered = new Uint8Array(steps.length);
  /** The options that may be pending when a subroutine returns, if it shows no menu of its own. */
  function leftBy(entry: number): number[] {
    if (!left.has(entry)) {
      const options = find(
        "option",
        entry,
        (index) =>
          plainLinks(steps[index]!, index, labels, false).flatMap(({ to, after }) =>
            after !== undefined && returnsDirectly[to] ? [to, after] : to
          ),
      );
      left.set(entry, options.filter((option) => returnsDirectly[option]));
    }
    return left.get(entry)!;
  }

  const offered = new Map<number, Set<number>>(), loose = new Set<number>();
  function pair(pending: number[], menus: number[]): void {
    if ((visitsLeft -= pending.length * (menus.length + 1)) < 0) return;
    for (const menu of menus) {
      if (!offered.has(menu)) offered.set(menu, new Set());
      for (const option of pending) offered.get(menu)!.add(option);
    }
  }
  const pendingAfter = steps.map((step, index) => {
    return step.kind === "jump" && step.call ? leftBy(labels.get(step.label)!) : step.kind === "option" ? [index] : [];
  });
  steps.forEach((step, index) => handlerOf(step).forEach((handler) => pair(leftBy(handler), [index])));
  pendingAfter.forEach((pending, index) => {
    if (pending.length === 0) return;
    pair(pending, menusFrom(index + 1));
    // They leave a subroutine after one of its menus, which is further than `leftBy` looks.
    if (visitsLeft >= 0 && returnsDirectly[index + 1] && !gathered[index]) {
      pending.forEach((option) => loose.add(option));
    }
  });
  if (visitsLeft < 0) steps.forEach(({ kind }, index) => kind === "option" && loose.add(index));
  return { offered, loose, returnsDirectly };
}
