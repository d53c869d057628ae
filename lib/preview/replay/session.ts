// The preview without its page: one writer's place in a story, through any number of builds.
import { playKeys, Playthrough, writeKeys } from "../../play/mod.ts";
import { freshSeed } from "../control/power_on.ts";
import { cutShort, type Journey, newJourney } from "./journey.ts";
import { Recorder } from "./recorder.ts";
import { followRenames } from "./renames.ts";
import { type Arrival, travel, travelToStep, type World } from "./travel.ts";

export interface Whereabouts {
  file: string;
  line: number;
  passage: string;
}

export class Session {
  #world: World;
  #arrival!: Arrival;
  /** A journey that could not be finished. Later builds try it again, until the writer goes another way. */
  #unfinished: Journey | undefined;
  #inputsOnArrival = 0;

  constructor(world: World, journey = newJourney(freshSeed())) {
    this.#world = world;
    this.#go(journey);
  }

  get recorder(): Recorder {
    return this.#arrival.recorder;
  }

  get play(): Playthrough {
    return this.recorder.play;
  }

  /** What the writer should know about how they got here. */
  get trouble(): string | undefined {
    return this.#hasMovedOn ? undefined : this.#arrival.trouble;
  }

  /** What the next build will replay. */
  get journey(): Journey {
    return !this.#hasMovedOn && this.#unfinished || this.recorder.journey;
  }

  get whereabouts(): Whereabouts | undefined {
    const { outline, step, passage } = this.recorder, place = outline.steps[step ?? -1];
    return place && { file: outline.files[place[0]]!, line: place[1], passage };
  }

  get #hasMovedOn(): boolean {
    return this.recorder.inputs !== this.#inputsOnArrival;
  }

  /** Given a step, shows that in place of where the writer was. */
  rebuilt(world: World, editedStep?: number): void {
    const journey = followRenames(this.journey, this.#world.outline, world.outline);
    this.#world = world;
    if (editedStep === undefined) this.#go(journey);
    else this.#arrive(travelToStep(world, journey, editedStep), journey);
  }

  /** With no label, or an empty one, restarts. */
  startAt(label?: string): void {
    this.#go(newJourney(freshSeed(), label || undefined));
  }

  /** Goes back to just before the decision that ended a leg: by default the latest that the player made. */
  stepBack(leg = this.recorder.legs.findLastIndex(({ decision }) => decision?.kind !== "timeout")): void {
    if (leg >= 0) this.#go(cutShort(this.recorder.journey, leg, { at: "decision" }));
  }

  /** Plays a list of keys from the start, just as `cyd play --keys` does. Throws a KeysError for a bad word. */
  playKeys(keys: string): void {
    const { game, outline, saves } = this.#world, play = new Playthrough(game);
    const recorder = new Recorder(play, outline, 0), { unplayed } = playKeys(play, keys);
    saves.serve(play.probe);
    this.#arrive({ recorder, trouble: unplayed.length > 0 ? `Not played: ${writeKeys(unplayed)}` : undefined });
  }

  setVariable(name: string, value: number): void {
    this.#unfinished = undefined;
    this.recorder.editNow(name, value);
  }

  #go(journey: Journey): void {
    this.#arrive(travel(this.#world, journey), journey);
  }

  #arrive(arrival: Arrival, wanted?: Journey): void {
    this.#arrival = arrival;
    this.#unfinished = arrival.trouble === undefined ? undefined : wanted;
    this.#inputsOnArrival = arrival.recorder.inputs;
  }
}
