// Writes down a game's journey as it is played. It only looks at the interpreter, so keys, clicks, a list of keys and a
// replay are all recorded alike.
import { gameBeingSaved, type Playthrough } from "../../play/mod.ts";
import type { Outline } from "../news.ts";
import { toBase64 } from "../packed_game.ts";
import { IdleLoop } from "./idle_loop.ts";
import {
  type Decision,
  type Journey,
  type Leg,
  nameOption,
  newLeg,
  type PauseName,
  type Rest,
  type VariableEdit,
} from "./journey.ts";
import { isPoll, passageOf, PauseCounter, watchPauses, watchQuestions } from "./questions.ts";

interface Mark {
  legs: number;
  leg: Leg;
  pauses: Pick<PauseCounter, "total" | "counts">;
}

export class Recorder {
  /** How many choices and keys the player has given. */
  inputs = 0;
  #start: string | undefined;
  #finished: Leg[] = [];
  #leg = newLeg();
  #pauses = new PauseCounter();
  #pause: PauseName | undefined;
  #idle = new IdleLoop<Mark>();
  /** What the running command is waiting to learn. */
  #question: string | undefined;

  constructor(readonly play: Playthrough, readonly outline: Outline, readonly seed: number) {
    const { probe } = play;
    probe.watch("start", () => this.begin());
    watchQuestions(probe, (question) => {
      if (isPoll(question)) this.#dropIdleLoop();
      this.#question = question;
    });
    watchPauses(probe, (kind) => {
      if (kind === "timed") this.#dropIdleLoop();
      this.#pause = this.#pauses.next(this.passage, kind);
    });
    probe.watch("inkey_poll", () => this.#question = "key");
    probe.watch("run_menu", () => this.#question = "menu");
    probe.watch("run_menu.move", ({ cpu }) => this.#leg.moves.push(nameOption(probe, cpu.a)));
    probe.watch(
      "menu_confirmed",
      () => this.#decide({ kind: "choice", ...nameOption(probe, probe.byte("selection")) }),
    );
    probe.watch("resume", ({ cpu }) => this.#commandEnded(cpu.a));
  }

  /** The legs that have ended. */
  get legs(): readonly Leg[] {
    return this.#finished;
  }

  /** The step that is running or, in a bundled library, the author's call to that. */
  get step(): number | undefined {
    const { probe } = this.play, { steps, libraries } = this.outline;
    const isAuthors = (index = -1) => index in steps && !libraries.includes(steps[index]![0]);
    return probe.authorsStep(probe.step, isAuthors);
  }

  get passage(): string {
    return passageOf(this.outline, this.step);
  }

  get journey(): Journey {
    return {
      seed: this.seed,
      start: this.#start,
      legs: [...this.#finished, structuredClone(this.#leg)],
      rest: this.#rest,
    };
  }

  get #rest(): Rest {
    const { kind } = this.play.situation, { total } = this.#pauses;
    if (kind === "menu" || kind === "key") return { at: "decision" };
    const isPaused = kind === "confirm" || kind === "delay";
    return isPaused && this.#pause
      ? { at: "pause", pause: this.#pause, passed: total - 1 }
      : { at: "next wait", passed: total };
  }

  /** Forgets everything so far. */
  begin(start?: string): void {
    [this.#start, this.#finished, this.#idle] = [start, [], new IdleLoop()];
    this.#openLeg();
  }

  /** A variable that the story no longer has is passed over. */
  edit(edit: VariableEdit): void {
    const variable = this.outline.variables.find(({ name }) => name === edit.name);
    if (!variable) return;
    this.play.probe.setVariable(variable.index, edit.value);
    this.#leg.edits.push(edit);
    this.#idle = new IdleLoop();
  }

  editNow(name: string, value: number): void {
    this.edit({ name, value, pauses: this.#rest.at === "decision" ? undefined : this.#pauses.total });
  }

  #commandEnded(result: number): void {
    const question = this.#question, { probe } = this.play;
    this.#question = undefined;
    if (question === undefined) return;
    if (question === "key") return this.#decide({ kind: "key", code: result });
    if (question === "menu") return probe.byte("selection") === 255 ? this.#decide({ kind: "timeout" }) : undefined;
    const answer = question === "load" && result === 0 ? toBase64(gameBeingSaved(probe)) : result;
    const runs = this.#leg.answers[question] ??= [], last = runs.at(-1);
    if (last?.[0] === answer) last[1]++;
    else runs.push([answer, 1]);
    if (isPoll(question) && result !== 0) this.#idle = new IdleLoop();
  }

  #decide(decision: Decision): void {
    this.#finished.push({ ...this.#leg, decision });
    this.#openLeg();
    if (decision.kind === "timeout") return this.#dropIdleLoop();
    this.inputs++;
    this.#idle = new IdleLoop();
  }

  #openLeg(): void {
    [this.#leg, this.#pauses, this.#pause, this.#question] = [newLeg(), new PauseCounter(), undefined, undefined];
  }

  #dropIdleLoop(): void {
    const mark = this.#idle.visit(this.play.probe, () => {
      return { legs: this.#finished.length, leg: structuredClone(this.#leg), pauses: { ...this.#pauses } };
    });
    if (!mark) return;
    this.#finished.length = mark.legs;
    this.#leg = structuredClone(mark.leg);
    Object.assign(this.#pauses, mark.pauses);
  }
}
