import type { StoryProbe } from "../../play/mod.ts";

/** All that decides how the story goes on. */
function storyState(probe: StoryProbe): Uint8Array[] {
  const { machine, map } = probe, first = probe.symbol("story_pointer")!;
  return [
    machine.peekBytes(first, probe.symbol("menu_bullets")! + 1 - first),
    probe.variables,
    new Uint8Array(Uint32Array.from(probe.returns).buffer),
    ...map.arrays.map(({ offset, size }) => machine.ram.slice(offset, offset + size)),
  ];
}

function isSame(a: Uint8Array[], b: Uint8Array[]): boolean {
  return a.every((bytes, part) => bytes.length === b[part]!.length && bytes.every((byte, at) => byte === b[part]![at]));
}

/**
 * Notices a story that is going round by itself, as an animation does while the writer types. Left in, an hour of that
 * would have to be replayed at every save. Brent's method: one remembered state, renewed at ever longer intervals.
 */
export class IdleLoop<Mark> {
  #seen: { state: Uint8Array[]; mark: Mark } | undefined;
  #age = 0;
  #lifetime = 1;

  /** Gives the mark that was made when the story was last in just this state, if it is the remembered one. */
  visit(probe: StoryProbe, makeMark: () => Mark): Mark | undefined {
    const state = storyState(probe);
    if (this.#seen && isSame(state, this.#seen.state)) {
      this.#age = 0;
      return this.#seen.mark;
    }
    if (++this.#age >= this.#lifetime) {
      [this.#seen, this.#age, this.#lifetime] = [{ state, mark: makeMark() }, 0, 2 * this.#lifetime];
    }
    return undefined;
  }
}
