// The moments at which a game pauses or asks something, found alike for the recorder and the replayer.
import { randomResults, storyAsksJoystick, type StoryProbe } from "../../play/mod.ts";
import type { Outline } from "../news.ts";
import type { PauseName } from "./journey.ts";

export function passageOf({ passages, steps }: Outline, step: number | undefined): string {
  return passages[steps[step ?? -1]?.[2] ?? 0]!;
}

export function isPoll(question: string): boolean {
  return question === "held" || question === "joystick";
}

/** Calls back on entry to the routine that answers. Gives the functions that end that. */
export function watchQuestions(probe: StoryProbe, asked: (question: string) => void): (() => void)[] {
  return [
    probe.watch("command_random", (machine) => {
      const results = randomResults(machine);
      asked(`random ${results[0]} to ${results.at(-1)}`);
    }),
    probe.watch("inkey_now", () => asked("held")),
    probe.watch("command_kempston", () => storyAsksJoystick(probe) && asked("joystick")),
    probe.watch("write_save", () => asked("save")),
    probe.watch("read_save", () => asked("load")),
  ];
}

/** Calls back once as each pause begins, at a point where a return would end it. */
export function watchPauses(probe: StoryProbe, began: (kind: PauseName["kind"]) => void): (() => void)[] {
  let isRepeat = false;
  const poll = (kind: () => PauseName["kind"]) => () => {
    if (!isRepeat) began(kind());
    isRepeat = false;
  };
  const { machine } = probe, isWaitkey = () => machine.peekWord(machine.cpu.sp) === probe.symbol("end_wait");
  return [
    probe.watch("confirm_idle", () => isRepeat = true),
    probe.watch("wait_idle", () => isRepeat = true),
    probe.watch("start", () => isRepeat = false),
    probe.watch("wait_poll", poll(() => "timed")),
    probe.watch("confirm_poll", poll(() => probe.byte("timed") ? "timed" : isWaitkey() ? "key" : "page")),
  ];
}

/** Names the pauses of one leg. */
export class PauseCounter {
  total = 0;
  counts: Record<string, number> = {};

  next(passage: string, kind: PauseName["kind"]): PauseName {
    const key = `${kind} ${passage}`, occurrence = this.counts[key] ?? 0;
    this.counts = { ...this.counts, [key]: occurrence + 1 };
    this.total++;
    return { passage, kind, occurrence };
  }
}
