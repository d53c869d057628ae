// Runs a game in real time, in the markup of templates/player/player.html.
import { TIMINGS } from "../../machine/mod.ts";
import type { Playthrough } from "../../play/mod.ts";
import { chooser } from "../control/chooser.ts";
import { Controls } from "./controls.ts";
import { Display } from "./display.ts";
import { byId } from "./dom.ts";
import { Mirror } from "./mirror.ts";
import { Speaker } from "./speaker.ts";

/** After a longer gap, as when the tab was hidden, the game goes on from where it was. */
const MOST_FRAMES_AT_ONCE = 8;

export class Player {
  readonly display = new Display();
  /** Called after each picture. */
  onDraw = () => {};
  readonly #speaker = new Speaker();
  readonly #controls = new Controls(() => this.#play);
  readonly #mirror = new Mirror(this.display, (index) => this.#choose(index));
  #play: Playthrough | undefined;
  #choose = (_index: number) => {};
  /** The time up to which the game has run. */
  #clock = 0;

  constructor(restart: () => void) {
    byId("again").onclick = restart;
    byId("continue").onclick = () => this.#controls.tap("enter");
    const sound = byId("sound");
    sound.onclick = () => sound.ariaPressed = String(!(this.#speaker.muted = !this.#speaker.muted));
    const tick = (now: number) => {
      requestAnimationFrame(tick);
      if (this.#play) this.#catchUp(this.#play, now);
    };
    requestAnimationFrame(tick);
  }

  /** Shows a game as it is now, and runs it from there. */
  show(play: Playthrough): void {
    this.#play = play;
    this.#choose = chooser(play.probe);
    this.#controls.queue.releaseAll();
    this.#clock = performance.now();
    this.#mirror.attach(play);
    this.#draw(play);
  }

  #catchUp(play: Playthrough, now: number): void {
    const { machine } = play, { frame, clock } = TIMINGS[machine.model], frameMs = 1000 * frame / clock;
    this.#clock = Math.max(this.#clock, now - MOST_FRAMES_AT_ONCE * frameMs);
    if (this.#clock + frameMs > now) return;
    this.#controls.pollGamepads();
    for (; this.#clock + frameMs <= now; this.#clock += frameMs) {
      this.#controls.queue.apply(machine);
      if (machine.runFrame()) this.#speaker.play(machine);
      this.#mirror.follow(play);
    }
    this.#draw(play);
  }

  #draw(play: Playthrough): void {
    this.display.draw(play.machine);
    byId("ending").hidden = !play.hasStopped;
    this.onDraw();
  }
}
