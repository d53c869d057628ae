// Ranks a new state by what is new about it, so that counters and loops cannot drown the search.
import { distanceTo, findGoals, type Goal } from "./goals.ts";
import { Hash } from "./hash.ts";
import type { Landmarks } from "./landmarks.ts";
import type { StateReader } from "./state_reader.ts";

/** From the most promising to the least. */
export const RANK = {
  newLine: 0,
  nearerGoal: 1,
  newValue: 2,
  newWorld: 3,
  newValueHere: 4,
  newPosition: 5,
  newMixture: 6,
  nothingNew: 7,
} as const;
export type Rank = typeof RANK[keyof typeof RANK];

/** The facts are kept as bits, by hash. A collision only costs a state some rank. */
const FACT_BITS = 26;
/** A variable that fewer than one move in this many changes is part of the world: where things are, what was done. */
const SELDOM = 30;
const COUNTERS = ["return_top", "data_cursor", "option_count", "pen_y", "selection"];

export class Novelty {
  readonly #facts = new Uint8Array(1 << FACT_BITS - 3);
  readonly #changes = new Uint32Array(256);
  /** How many new worlds have had each value of each variable. */
  readonly #worlds = new Uint32Array(256 * 256);
  #moves = 0;
  /** Each with the least distance seen at each place. */
  #goals: (Goal & { nearest: Map<number, number> })[];

  constructor(readonly state: StateReader, readonly landmarks: Landmarks, readonly ran: Uint8Array) {
    const withCode = new Set(state.probe.map.steps.map(({ step }) => step));
    this.#goals = findGoals(state.liveness.flow, (step) => withCode.has(step))
      .map((goal) => ({ ...goal, nearest: new Map() }));
  }

  /** For the state that the machine is in. `before` holds the variables as they were a move ago. */
  rank(step: number, ranNewLine: boolean, before: Uint8Array): { rank: Rank; familiarity: number } {
    const { callers } = this.state, live = this.state.liveness.at(step, callers);
    // One subroutine often asks for the whole story, so its caller is part of the place.
    const place = (step + 1) * 65599 + (callers.at(-1) ?? -1) | 0, world = this.#rankWorld(place, live, before);
    const rank = Math.min(
      this.#isNew(place, -1, 0) || ranNewLine ? RANK.newLine : RANK.nothingNew,
      this.#nearsGoal(place) ? RANK.nearerGoal : RANK.nothingNew,
      this.#rankValues(place, live),
      world.rank,
    ) as Rank;
    return { rank, familiarity: rank === RANK.newWorld ? world.familiarity : 0 };
  }

  #rankValues(place: number, live: number[]): number {
    const { state } = this, { probe } = state, mixture = new Hash().add(place);
    let rank: number = RANK.nothingNew;
    const note = (cell: number, value: number) => {
      if (!this.#isNew(place, cell, value)) return;
      rank = Math.min(rank, this.#isNew(-1, cell, value) ? RANK.newValue : RANK.newValueHere);
    };
    for (const variable of live) {
      const value = state.variable(variable), band = this.landmarks.band(variable, value);
      note(variable, value);
      if (this.#isNew(place, variable, 256 + band)) rank = RANK.newValue;
      mixture.add(band);
    }
    COUNTERS.forEach((label, index) => note(256 + index, probe.byte(label)));
    for (const { offset, size } of probe.map.arrays) {
      for (let at = offset; at < offset + size; at++) note(512 + at, probe.machine.ram[at]!);
    }
    return this.#isNew(mixture.value | 0, -2, 0) ? Math.min(rank, RANK.newMixture) : rank;
  }

  /** A world is as familiar as the rarest thing in it. */
  #rankWorld(place: number, live: number[], before: Uint8Array): { rank: Rank; familiarity: number } {
    const { state } = this, moves = ++this.#moves + 10 * SELDOM;
    for (const variable of live) if (state.variable(variable) !== before[variable]) this.#changes[variable]!++;
    const facts = live.filter((variable) => this.#changes[variable]! * SELDOM < moves)
      .map((variable) => variable << 8 | state.variable(variable));
    const world = new Hash().add(place).add(state.probe.byte("selection")).addAll(facts).value;
    // Neighbouring variables are often a position, or the halves of one number.
    const newPairs = live.filter((variable) => {
      const pair = state.variable(variable) << 8 | state.variable(variable + 1 & 255);
      return this.#isNew(world + pair | 0, variable, 1023);
    });
    if (facts.length === 0 || !this.#isNew(world | 0, -3, 0)) {
      return { rank: newPairs.length > 0 ? RANK.newPosition : RANK.nothingNew, familiarity: 0 };
    }
    const rarest = Math.min(...facts.map((fact) => ++this.#worlds[fact]!));
    return { rank: RANK.newWorld, familiarity: Math.floor(2 * Math.log2(rarest)) };
  }

  #nearsGoal(place: number): boolean {
    const read = (variable: number) => this.state.variable(variable);
    let nearer = false;
    this.#goals = this.#goals.filter(({ step }) => !this.ran[step]);
    for (const goal of this.#goals) {
      const distance = distanceTo(goal, read);
      if (distance >= (goal.nearest.get(place) ?? Infinity)) continue;
      goal.nearest.set(place, distance);
      nearer = true;
    }
    return nearer;
  }

  #isNew(place: number, cell: number, value: number): boolean {
    const mixed = Math.imul(place, 0x9e3779b1) ^ Math.imul(cell << 10 | value, 0x85ebca6b);
    const fact = Math.imul(mixed ^ mixed >>> 15, 0xc2b2ae35) >>> 32 - FACT_BITS, known = this.#facts[fact >> 3]!;
    this.#facts[fact >> 3] = known | 1 << (fact & 7);
    return (known >> (fact & 7) & 1) === 0;
  }
}
