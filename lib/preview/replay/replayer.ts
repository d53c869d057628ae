// Takes a new game along an old journey, as fast as the emulator goes.
import { finishLoad, returnWith, type StoryProbe } from "../../play/mod.ts";
import { moveSelection, stepToChoice } from "../control/chooser.ts";
import { fromBase64 } from "../packed_game.ts";
import { type Answer, findOption, type Journey, type Leg, type PauseName } from "./journey.ts";
import { isPoll, PauseCounter, watchPauses, watchQuestions } from "./questions.ts";
import type { Recorder } from "./recorder.ts";

/** Frames for which a story may run without taking anything from the journey. */
const PATIENCE = 6000;
/** The same, at the end of a journey that was itself not at a wait. */
const LAST_STRETCH = 250;
/** A skipped pause counts as this much of a frame, so that an endless loop of them is soon given up. */
const PAUSE_COST = 0.25;

/** `elsewhere` is a wait that the journey has no answer for, and `adrift` is running on with no wait at all. */
export type Outcome = "arrived" | "elsewhere" | "stopped" | "adrift";

/** Where a wait lies in a journey. */
export interface Waypoint {
  leg: number;
  passed: number;
}

export class Replayer {
  /** The leg that it has got to, and that leg's pauses. */
  leg = -1;
  pauses: PauseName[] = [];
  /** It ended at a pause, not at a decision. */
  isAtPause = false;
  /** The last page that showed the step being sought, and whether that is the page on show. */
  sighting: Waypoint | undefined;
  isInSight = false;

  readonly #probe: StoryProbe;
  #outcome: Outcome | undefined;
  #stops: (() => void)[] = [];
  #left!: Leg;
  #counter = new PauseCounter();
  #idleFrames = 0;

  constructor(
    readonly recorder: Recorder,
    readonly journey: Journey,
    readonly onEnd: () => void,
    readonly sought?: number,
  ) {
    const probe = this.#probe = recorder.play.probe;
    this.#nextLeg();
    this.#stops = [
      ...watchQuestions(probe, (question) => this.#answer(question)),
      ...watchPauses(probe, (kind) => this.#pause(kind)),
      probe.watch("run_menu", () => this.#menu()),
      probe.watch("inkey_poll", () => this.#key()),
    ];
    if (sought === undefined) return;
    this.#stops.push(probe.watchOperations((place) => {
      if (probe.stepAt(place) !== sought) return;
      [this.sighting, this.isInSight] = [{ leg: this.leg, passed: this.pauses.length }, true];
    }));
  }

  run(): Outcome {
    const { play } = this.recorder;
    if (this.journey.rest.at === "start") this.#end("arrived");
    while (this.#outcome === undefined) {
      play.machine.runFrame();
      if (play.hasStopped) {
        this.#end(this.#isLastLeg ? "arrived" : "stopped");
      } else if (++this.#idleFrames > (this.#endsAnywhere ? LAST_STRETCH : PATIENCE)) this.#end("adrift");
    }
    return this.#outcome;
  }

  get #isLastLeg(): boolean {
    return this.leg === this.journey.legs.length - 1;
  }

  get #endsAnywhere(): boolean {
    return this.#isLastLeg && this.journey.rest.at === "next wait";
  }

  #end(outcome: Outcome): void {
    if (this.#outcome !== undefined) return;
    this.#outcome = outcome;
    for (const stop of this.#stops) stop();
    this.onEnd();
  }

  #nextLeg(): void {
    this.#left = structuredClone(this.journey.legs[++this.leg]!);
    for (const runs of Object.values(this.#left.answers)) runs.reverse();
    [this.pauses, this.#counter, this.#idleFrames] = [[], new PauseCounter(), 0];
  }

  #makeEdits(pausesBegun: number): void {
    const { edits } = this.#left;
    while (edits.length > 0 && (edits[0]!.pauses ?? Infinity) <= pausesBegun) this.recorder.edit(edits.shift()!);
  }

  #take(question: string): Answer | undefined {
    const runs = this.#left.answers[question], run = runs?.at(-1);
    if (!run) return undefined;
    if (--run[1] === 0) runs!.pop();
    this.#idleFrames = 0;
    return run[0];
  }

  #answer(question: string): void {
    const { machine } = this.#probe, answer = this.#take(question);
    // A replayed SAVE writes nothing, since the slot may hold a later game by now.
    if (question === "save") return returnWith(machine, 0, !answer);
    if (typeof answer === "string") return finishLoad(this.#probe, fromBase64(answer));
    if (answer !== undefined) {
      return question === "load" ? finishLoad(this.#probe, answer) : returnWith(machine, answer);
    }
    if (!isPoll(question) || !this.#endsAnywhere) return;
    this.#makeEdits(Infinity);
    this.#end("arrived");
  }

  #pause(kind: PauseName["kind"]): void {
    const probe = this.#probe, { rest } = this.journey, passed = this.pauses.length;
    const pause = this.#counter.next(this.recorder.passage, kind);
    this.pauses.push(pause);
    this.#makeEdits(passed + 1);
    this.isAtPause = this.#isLastLeg &&
      (rest.at === "pause"
        ? JSON.stringify(pause) === JSON.stringify(rest.pause)
        : rest.at === "next wait" && passed >= rest.passed);
    if (this.isAtPause) return this.#end("arrived");
    const wasPassed = this.#isLastLeg && "passed" in rest && passed < rest.passed;
    this.#idleFrames = wasPassed ? 0 : this.#idleFrames + PAUSE_COST;
    if (kind !== "timed") this.isInSight &&= probe.step === this.sought;
    returnWith(probe.machine);
  }

  #menu(): void {
    const probe = this.#probe, { moves, decision } = this.#left;
    this.#makeEdits(Infinity);
    while (moves.length > 0) {
      const index = findOption(probe, moves.shift()!);
      if (index !== undefined && moveSelection(probe, index)) return;
    }
    if (!decision) return this.#end("arrived");
    if (decision.kind === "choice") {
      const index = findOption(probe, decision);
      if (index === undefined) this.#end("elsewhere");
      else if (stepToChoice(probe, index)) this.#decided();
      return;
    }
    this.#nextLeg();
    // A time limit or an INKEY that has been taken out needs no answer.
    if (decision.kind === "key" || !probe.byte("timed")) return this.#menu();
    probe.machine.pokeBytes(probe.symbol("countdown")!, [0, 0]);
  }

  #key(): void {
    const { decision } = this.#left;
    this.#makeEdits(Infinity);
    if (!decision) return this.#end("arrived");
    if (decision.kind === "choice") return this.#end("elsewhere");
    this.#decided();
    if (decision.kind === "key") returnWith(this.#probe.machine, decision.code);
    else this.#key();
  }

  #decided(): void {
    this.isInSight = false;
    this.#nextLeg();
  }
}
