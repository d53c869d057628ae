// Gives a running game the answers from a list of keys. A question with no answer waiting takes its natural course.
import type { Spectrum } from "../machine/mod.ts";
import type { StoryProbe } from "./story_probe.ts";
import type { Answer, Word } from "./words.ts";

/** Leaves the routine that the machine is about to enter, with a result in A. */
export function returnWith({ cpu }: Spectrum, a = cpu.a, carry = false): void {
  cpu.a = a;
  cpu.carry = carry;
  cpu.pc = cpu.pop();
}

/** At `command_kempston`: whether it is the story that asks, and not a menu. */
export function storyAsksJoystick(probe: StoryProbe): boolean {
  return probe.machine.peekWord(probe.machine.cpu.sp) === probe.symbol("resume");
}

/** At `command_random`: its results, least first. */
export function randomResults(machine: Spectrum): number[] {
  const least = machine.peek(machine.cpu.hl), span = machine.peek(machine.cpu.hl + 1) - least & 255;
  return Array.from({ length: span + 1 }, (_, index) => least + index & 255);
}

/** At `write_save`: the saved game. */
export function gameBeingSaved(probe: StoryProbe): Uint8Array {
  return probe.machine.peekBytes(probe.symbol("save_block")!, probe.symbol("SAVE_SIZE")!);
}

/** At `read_save`: makes LOAD find a saved game, which it then checks, or give a failure's SAVERESULT. */
export function finishLoad(probe: StoryProbe, found: Uint8Array | number): void {
  const { machine } = probe;
  if (typeof found !== "number") {
    machine.pokeBytes(probe.symbol("save_block")!, found);
    return returnWith(machine, 0, true);
  }
  // Past the return to the checks, and the slot that was kept for them.
  machine.cpu.sp += 4;
  returnWith(machine, found);
}

export class Answers {
  /** The answers that nothing asked for, or that could not be true. */
  readonly unused: string[] = [];
  given = 0;
  /** How often the story drew a number, and how often it read the keys or joystick, with no answer waiting. */
  freeDraws = 0;
  freePolls = 0;
  readonly #waiting = new Map<Answer["kind"], (Word & Answer)[]>();
  readonly #saves: Uint8Array[] = [];
  #latestSave: Uint8Array | undefined;
  readonly #stops: (() => void)[] = [];

  constructor(probe: StoryProbe) {
    const { machine } = probe;
    const on = (label: string, watcher: () => void) => this.#stops.push(probe.watch(label, watcher));
    on("command_random", () => {
      const answer = this.#take("random");
      if (answer && randomResults(machine).includes(answer.value)) return returnWith(machine, answer.value);
      if (answer) this.unused.push(answer.text);
      this.freeDraws++;
    });
    let holding = false;
    on("inkey_now", () => {
      const answer = this.#take("held");
      holding = answer !== undefined;
      if (answer) machine.release();
      else this.freePolls++;
      if (answer?.chord) machine.press(answer.chord);
    });
    on("inkey_read", () => holding && machine.release());
    on("command_kempston", () => {
      if (!storyAsksJoystick(probe)) return;
      const answer = this.#take("joy");
      if (answer) returnWith(machine, answer.bits);
      else this.freePolls++;
    });
    on("write_save", () => {
      const answer = this.#take("save");
      if (answer?.works === false) return returnWith(machine);
      this.#latestSave = gameBeingSaved(probe);
      if (answer) this.#saves.push(this.#latestSave);
    });
    on("read_save", () => {
      const answer = this.#take("load");
      if (!answer) return;
      const found = answer.failure ?? (answer.save ? this.#saves[answer.save - 1] : this.#latestSave);
      if (found === undefined) this.unused.push(answer.text);
      else finishLoad(probe, found);
    });
  }

  /** Replaces the answers that are waiting. Each kind is given in its own order. */
  offer(answers: (Word & Answer)[]): void {
    for (const left of this.#waiting.values()) for (const { text } of left.reverse()) this.unused.push(text);
    this.#waiting.clear();
    for (const [kind, list] of Map.groupBy(answers, ({ kind }) => kind)) this.#waiting.set(kind, list.reverse());
  }

  close(): void {
    this.offer([]);
    for (const stop of this.#stops) stop();
  }

  #take<Kind extends Answer["kind"]>(kind: Kind): (Word & { kind: Kind }) | undefined {
    const answer = this.#waiting.get(kind)?.pop() as (Word & { kind: Kind }) | undefined;
    if (answer) this.given++;
    return answer;
  }
}
