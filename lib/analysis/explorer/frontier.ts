// The states that have moves left to try. The ranks share the work, so that none is starved.
import type { State } from "./graph.ts";
import { Hash } from "./hash.ts";
import { RANK, type Rank } from "./novelty.ts";

/** Each rank's share of the work. A state that ran a new line never waits. */
const SHARES = [Infinity, 4, 4, 2, 2, 1];

export class Frontier {
  size = 0;
  readonly #queues = SHARES.map((share) => ({ share, states: [] as State[], head: 0, spent: 0 }));
  readonly #dice: Hash;
  #serving = this.#queues[0]!;

  constructor(seed: number) {
    this.#dice = new Hash().add(seed);
  }

  add(state: State, rank: Rank): void {
    const queue = this.#queues[rank]!;
    // A rank that was idle has saved nothing up.
    if (queue.head === queue.states.length && rank !== RANK.newLine) {
      queue.spent = Math.max(queue.spent, this.#serving.spent);
    }
    queue.states.push(state);
    this.size++;
  }

  /** Mostly the oldest of a rank, which keeps routes short; but a goal is chased from the newest. */
  take(): State | undefined {
    const waiting = this.#queues.filter(({ states, head }) => head < states.length);
    if (waiting.length === 0) return undefined;
    const queue = this.#serving = waiting.reduce((best, other) => other.spent < best.spent ? other : best);
    const { states, head } = queue, roll = this.#dice.add(1).value;
    this.size--;
    if (queue === this.#queues[RANK.nearerGoal] && roll % 2 === 0) return states.pop();
    const at = roll % 3 === 0 ? head + Math.floor(roll / 6) % (states.length - head) : head, state = states[at]!;
    states[at] = states[queue.head++]!;
    return state;
  }

  /** Charges the rank of the state last taken. */
  charge(work: number): void {
    this.#serving.spent += work / this.#serving.share;
  }
}
