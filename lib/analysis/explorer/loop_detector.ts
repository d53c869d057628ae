// Proves that a run will never end, by seeing a state again. It compares with one remembered state, replaced at doubling
// intervals (Brent's method), so that any period is found with no list of states.
import type { Spectrum } from "../../machine/mod.ts";
import type { Runner, Stop } from "./runner.ts";
import type { StateReader } from "./state_reader.ts";

/** Most runs are over in fewer steps, and pay nothing. */
const FIRST_INTERVAL = 64;
/** How many turns of a native loop are compared at a time, since each costs a pass over the memory. */
const NATIVE_TURNS = 300;

const WAITING: Stop = { kind: "lost", cause: "waits on a port or the R register" };

export class LoopDetector {
  #count = 0;
  #interval = FIRST_INTERVAL;
  #mark: { step: number; story: number; whole: number; pages: number; unknowns: number } | undefined;
  /** Of the steps since the mark, the last in the story among those with the fewest GOSUBs pending. */
  #closing = { step: -1, depth: Infinity };
  #unwatch = () => {};
  readonly #returnTop: number;

  constructor(readonly state: StateReader, readonly runner: Runner) {
    this.#returnTop = state.probe.symbol("return_top")!;
  }

  reset(): void {
    this.#count = 0;
    this.#interval = FIRST_INTERVAL;
    this.#mark = undefined;
    this.#unwatch();
    this.#unwatch = () => {};
  }

  atStep(step: number): Stop | undefined {
    const { state, runner } = this, mark = this.#mark;
    if (mark) {
      const depth = state.probe.machine.peekWord(this.#returnTop), closing = this.#closing;
      if (depth < closing.depth || depth === closing.depth && step > closing.step) this.#closing = { step, depth };
      const hash = step === mark.step ? state.hashStory(step) : undefined;
      if (hash?.value === mark.story && state.addNativeMemory(hash).value === mark.whole) {
        if (runner.unknowns > mark.unknowns) return WAITING;
        return { kind: "loop", step: this.#closing.step, turnsPages: runner.pageKeys.length > mark.pages };
      }
    }
    if (++this.#count < this.#interval) return undefined;
    const hash = state.hashStory(step), story = hash.value, whole = state.addNativeMemory(hash).value;
    this.#mark = { step, story, whole, pages: runner.pageKeys.length, unknowns: runner.unknowns };
    this.#closing = { step: -1, depth: Infinity };
    this.#interval *= 2;
    return undefined;
  }

  /** Watches the instruction that is next. A machine that can never run another is a loop at once. */
  watchNativeCode(machine: Spectrum, found: (loop: Stop) => void): Stop | undefined {
    const { state, runner } = this, { step, unknowns } = runner, seen = new Set<number>();
    const loop: Stop = { kind: "loop", step, turnsPages: false };
    if (machine.cpu.halted && !machine.cpu.iff1) return loop;
    this.#unwatch();
    this.#unwatch = machine.watch(machine.cpu.pc, () => {
      const hash = state.addUnfinished(state.addNativeMemory(state.hashStory(step)), true).value;
      if (runner.step !== step || seen.size === NATIVE_TURNS) this.#unwatch();
      else if (seen.has(hash)) found(runner.unknowns > unknowns ? WAITING : loop);
      seen.add(hash);
    });
    return undefined;
  }
}
