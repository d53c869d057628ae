// A game being played, in the story's terms. It uses no Deno API, so that it also runs in a browser. All its state is the
// machine's, so restoring a snapshot of that restores everything.
import type { CodePlace, Game } from "../link/game.ts";
import { readScreenText, Spectrum } from "../machine/mod.ts";
import { StoryProbe } from "./story_probe.ts";

export type PlayableGame = Pick<Game, "image" | "map" | "font">;

/** What the game is doing as a frame ends. `framesLeft` is there when a wait has a time limit. */
export type Situation =
  | { kind: "running" | "ended" }
  | { kind: "menu" | "confirm" | "delay"; framesLeft?: number }
  /** INKEY is waiting for a key, or LOAD for a tape. */
  | { kind: "key" | "tape" }
  | { kind: "error"; disk: boolean; number: number }
  | { kind: "crashed"; cause: string };

/** Frames for which a tapped key is held, and then left up. */
export const HELD = 3;
const LEFT = 2;
/** How many frames a game may run without asking anything: two minutes. */
export const PATIENCE = 6000;

export class Playthrough {
  readonly machine: Spectrum;
  readonly probe: StoryProbe;

  /** `seed` stands for the time that a real machine took to load, which decides its random numbers. */
  constructor(readonly game: PlayableGame, seed = 0) {
    this.machine = new Spectrum(game.image);
    this.machine.cpu.hl = seed & 0xffff;
    this.probe = new StoryProbe(this.machine, game.map);
  }

  get situation(): Situation {
    const { machine, probe } = this, { cpu } = machine;
    if (machine.hasReset) return { kind: "ended" };
    if (machine.crash !== undefined) return { kind: "crashed", cause: machine.crash };
    if (machine.isWaitingForTape) return { kind: "tape" };
    const restsAt = (label: string) => cpu.halted && cpu.pc === probe.symbol(label)! + 1;
    const limit = () => probe.byte("timed") ? { framesLeft: probe.word("countdown") } : {};
    if (restsAt("menu_idle")) return { kind: "menu", ...limit() };
    if (restsAt("confirm_idle")) return { kind: "confirm", ...limit() };
    if (restsAt("wait_idle")) return { kind: "delay", ...limit() };
    if (restsAt("inkey_idle")) return { kind: "key" };
    const disk = restsAt("disk_error_idle");
    if (disk || restsAt("system_error_idle")) return { kind: "error", disk, number: machine.peek(cpu.sp + 1) };
    return { kind: "running" };
  }

  get hasStopped(): boolean {
    return ["ended", "error", "crashed"].includes(this.situation.kind);
  }

  get screenText(): string[] {
    return readScreenText(this.machine.screen, this.game.font);
  }

  /** Runs until the game needs the player or has stopped, or until the frames are used up. */
  settle(frames = PATIENCE): Situation {
    for (let frame = 0; frame < frames; frame++) {
      this.machine.runFrame();
      const { kind } = this.situation;
      if (kind !== "running" && kind !== "delay") break;
    }
    return this.situation;
  }

  /** Presses and releases a key, or a chord such as `caps+6`, and settles. */
  tap(chord: string): Situation {
    this.machine.press(chord);
    this.machine.runFrames(HELD);
    this.machine.release();
    this.machine.runFrames(LEFT);
    return this.settle();
  }

  /** Makes the story go on from a place, with no options or returns pending. The game must have started. */
  goTo(place: CodePlace): void {
    const { machine, probe } = this, { cpu } = machine, at = (label: string) => probe.symbol(label)!;
    const word = (value: number) => [value & 255, value >> 8 & 255];
    const target = at("arguments_end") - 3, returns = probe.symbol("returns");
    machine.pokeBytes(target, [...word(place), place >> 16]);
    machine.poke(at("option_count"), 0);
    if (returns !== undefined) machine.pokeBytes(at("return_top"), word(returns));
    machine.pokeBytes(at("stack") - 2, word(at("resume")));
    Object.assign(cpu, { sp: at("stack") - 2, hl: target, pc: at("go_to_target"), halted: false });
  }
}
