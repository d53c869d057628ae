// The states that have moves left to try. The ranks share the work, so that none is starved.
import type { State } from "./graph.ts";
import { Hash } from "./hash.ts";
import { RANK, type Rank } from "./novelty.ts";

/** Each rank's share of the work. A state that ran a new line never waits. */
const SHARES = [Infinity, 4, 4, 4, 2, 3, 1, 1];

interface Queue {
  share: number;
  spent: number;
  size: number;
  /** By familiarity. Those before `head` have been taken. */
  levels: { states: State[]; head: number }[];
}

export class Frontier {
  readonly #queues = SHARES.map((share): Queue => ({ share, spent: 0, size: 0, levels: [] }));
  readonly #dice: Hash;
  #serving = this.#queues[0]!;

  constructor(seed: number) {
    this.#dice = new Hash().add(seed);
  }

  get isEmpty(): boolean {
    return this.#queues.every(({ size }) => size === 0);
  }

  /** Within a rank, the least familiar go first. */
  add(state: State, rank: Rank, familiarity = 0): void {
    const queue = this.#queues[rank]!;
    // A rank that was idle has saved nothing up.
    if (queue.size++ === 0 && rank !== RANK.newLine) queue.spent = Math.max(queue.spent, this.#serving.spent);
    (queue.levels[familiarity] ??= { states: [], head: 0 }).states.push(state);
  }

  /** Mostly the oldest, which keeps routes short; but a goal is chased from the newest. */
  take(): State | undefined {
    if (this.isEmpty) return undefined;
    const waiting = this.#queues.filter(({ size }) => size > 0);
    const queue = this.#serving = waiting.reduce((best, other) => other.spent < best.spent ? other : best);
    const level = queue.levels.find((level) => level && level.head < level.states.length)!;
    const { states, head } = level, roll = this.#dice.add(1).value;
    queue.size--;
    if (queue === this.#queues[RANK.nearerGoal] && roll % 2 === 0) return states.pop();
    const at = roll % 3 === 0 ? head + Math.floor(roll / 6) % (states.length - head) : head, state = states[at]!;
    states[at] = states[level.head++]!;
    return state;
  }

  /** Charges the rank of the state last taken. */
  charge(work: number): void {
    this.#serving.spent += work / this.#serving.share;
  }
}
