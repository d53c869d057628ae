import type { Action } from "../language/story.ts";
import type { Planned } from "./flow.ts";

function labelsNamedBy(action: Action): (string | undefined)[] {
  if (action.kind === "choose") return [action.timeout?.label, action.onChange];
  return "label" in action ? [action.label] : [];
}

/** Whether a CHOOSE may be returned to, which takes an option or a timeout that is a GOSUB. */
export function menusReturn(plan: Planned[]): boolean {
  return plan.some(({ action }) =>
    action.kind === "option" && action.call || action.kind === "choose" && action.timeout?.call === true
  );
}

/** The actions that can be reached from the start, or from a label for which `isEntry` holds. */
export function reachable(plan: Planned[], isEntry: (label: string, step: number) => boolean): Planned[] {
  const labels = new Map<string, number>(), pending = [0], afterMenus = menusReturn(plan);
  plan.forEach(({ action, step }, index) => {
    if (action.kind !== "label") return;
    labels.set(action.name, index);
    if (isEntry(action.name, step)) pending.push(index);
  });
  const reached = new Uint8Array(plan.length);
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (index === plan.length || reached[index]) continue;
    reached[index] = 1;
    const { action } = plan[index]!;
    for (const label of labelsNamedBy(action)) if (label) pending.push(labels.get(label)!);
    const stops = action.kind === "return" || action.kind === "end" || action.kind === "jump" && !action.call ||
      action.kind === "choose" && !afterMenus;
    if (!stops) pending.push(index + 1);
  }
  return plan.filter((_, index) => reached[index]);
}
