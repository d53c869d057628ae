// Runs the real game from one question to the next. Only time is cut short: waits, slow typing and sound effects.
import type { Story } from "../../language/story.ts";
import type { CodePlace } from "../../link/game.ts";
import { type Playthrough, returnWith, type Situation, storyAsksJoystick } from "../../play/mod.ts";
import { LoopDetector } from "./loop_detector.ts";
import { callsNativeCode } from "./operands.ts";
import type { StateReader } from "./state_reader.ts";

export type Question = "menu" | "confirm" | "key" | "held" | "joy" | "random" | "save" | "load";

export type Stop =
  | { kind: Question }
  /** Between two steps: the last answer no longer matters, or the game has run for all the frames it was given. */
  | { kind: "merge" | "busy" }
  | { kind: "end" }
  | { kind: "fault"; situation: Situation }
  /** The same state has come round again. `step` is the one that closes the loop. */
  | { kind: "loop"; step: number; turnsPages: boolean }
  /** Native code does what cannot be followed. */
  | { kind: "lost"; cause: string };

const QUESTIONS: Record<string, Question> = {
  inkey_poll: "key",
  inkey_now: "held",
  command_random: "random",
  write_save: "save",
  read_save: "load",
};

/** Native code that has run for this many frames is watched for a loop of its own. */
const SUSPECT_FRAMES = 20;

export class Runner {
  /** 1 for each step that has run. */
  readonly ran: Uint8Array;
  stepsRun = 0;
  /** The step that is running; -1 before the first. */
  step = -1;
  /** A key for each page that the last run turned for PAGEPAUSE. */
  pageKeys: string[] = [];
  /** How often native code has done what the search cannot vary, such as reading a port. */
  unknowns = 0;
  #stop: Stop | undefined;
  #mergesAt: ((step: number) => boolean) | undefined;
  #outOfFrames = false;
  #framesInStep = 0;
  readonly #loops: LoopDetector;

  constructor(readonly play: Playthrough, readonly story: Story, state: StateReader, confirmKey: () => string) {
    const { probe, machine } = play;
    this.ran = new Uint8Array(story.steps.length + 1);
    this.#loops = new LoopDetector(state, this);
    for (const [label, kind] of Object.entries(QUESTIONS)) probe.watch(label, () => this.#halt({ kind }));
    for (const label of ["wait_poll", "command_typerate", "command_sfx"]) probe.watch(label, () => returnWith(machine));
    probe.watch("run_menu", () => {
      // IF CHANGED returns to the middle of its step.
      this.step = probe.step!;
      this.#halt({ kind: "menu" });
    });
    probe.watch("command_kempston", () => storyAsksJoystick(probe) && this.#halt({ kind: "joy" }));
    probe.watch("confirm_poll", () => {
      const step = story.steps[this.step];
      if (step?.kind === "command" && ["WAITKEY", "PAUSE"].includes(step.name)) return this.#halt({ kind: "confirm" });
      this.pageKeys.push(confirmKey());
      returnWith(machine);
    });
    for (const disk of [false, true]) {
      probe.watch(disk ? "disk_error" : "system_error", ({ cpu }) => {
        this.#halt({ kind: "fault", situation: { kind: "error", disk, number: cpu.a } });
      });
    }
    this.#watchSteps();
    if (probe.symbol("USES_CALL")) this.#watchNativeCode();
  }

  get inNativeCode(): boolean {
    const { machine: { cpu: { pc } }, probe } = this.play;
    return pc >= 0x4000 && (pc < probe.symbol("vectors")! || pc >= probe.symbol("workspace_end")!);
  }

  /** `mergesAt` asks for a stop before the first step for which it holds. Undefined when time is up. */
  run(frames: number, timeIsUp: () => boolean, mergesAt?: (step: number) => boolean): Stop | undefined {
    const { machine } = this.play;
    this.#stop = undefined;
    this.#mergesAt = mergesAt;
    this.#outOfFrames = false;
    this.#framesInStep = 0;
    this.pageKeys = [];
    this.#loops.reset();
    for (let frame = 1; machine.runFrame(); frame++) {
      if (timeIsUp()) return undefined;
      // The pause after loading.
      if (this.step < 0) machine.pokeBytes(this.play.probe.symbol("countdown")!, [0, 0]);
      this.#outOfFrames = frame >= frames;
      if (++this.#framesInStep % SUSPECT_FRAMES > 0 || !this.inNativeCode) continue;
      const loop = this.#loops.watchNativeCode(machine, (found) => this.#halt(found));
      if (loop || frame >= 2 * frames) return loop ?? { kind: "busy" };
    }
    if (this.#stop || machine.hasReset) return this.#stop ?? { kind: "end" };
    if (!callsNativeCode(this.story.steps[this.step]) || !machine.crash!.endsWith(" ROM")) {
      return { kind: "fault", situation: this.play.situation };
    }
    this.unknowns++;
    return { kind: "lost", cause: `${machine.crash}, and the emulator has no ROM` };
  }

  #halt(stop: Stop): void {
    this.#stop = stop;
    this.play.machine.stop();
  }

  #watchSteps(): void {
    const { steps } = this.play.game.map, pieces = Map.groupBy(steps, ({ step }) => step);
    // A step's code may be split between two banks, and only a piece that is entered from elsewhere starts it.
    const starts = new Map<CodePlace, { step: number; isFirst: boolean }>(
      steps.map(({ place, step }) => [place, { step, isFirst: pieces.get(step)!.length === 1 }]),
    );
    this.play.probe.watchOperations((place) => {
      const start = starts.get(place);
      if (start && (start.isFirst ||= start.step !== this.step)) this.#startStep(start.step);
    });
  }

  #startStep(step: number): void {
    this.step = step;
    this.#framesInStep = 0;
    if (!this.ran[step]) this.stepsRun++;
    this.ran[step] = 1;
    const loop = this.#loops.atStep(step);
    if (loop) this.#halt(loop);
    else if (this.#mergesAt?.(step)) this.#halt({ kind: "merge" });
    else if (this.#outOfFrames) this.#halt({ kind: "busy" });
  }

  #watchNativeCode(): void {
    const { machine: { cpu, board }, probe } = this.play;
    const read = (port: number) => {
      if (this.inNativeCode) this.unknowns++;
      return board.read(port);
    };
    Object.assign(cpu, { ports: { read, write: board.write.bind(board) } });
    // The refresh register is the usual source of random numbers.
    if (this.story.natives.some(({ source }) => /\bld\s+a\s*,\s*r\b/i.test(source))) {
      probe.watch("command_call", () => this.unknowns++);
    }
  }
}
