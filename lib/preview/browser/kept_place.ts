// The writer's place, kept by the tab through a reload. It is a convenience, so a storage that fails is ignored.
import type { Journey } from "../replay/journey.ts";

export interface KeptPlace {
  journey: Journey;
  follows: boolean;
}

function keyFor(project: string): string {
  return `cyd-place-1:${project}`;
}

export function keepPlace(project: string, place: KeptPlace): void {
  try {
    sessionStorage.setItem(keyFor(project), JSON.stringify(place));
  } catch {
    return;
  }
}

export function keptPlace(project: string): KeptPlace | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(keyFor(project))!) ?? undefined;
  } catch {
    return undefined;
  }
}
