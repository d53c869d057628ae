// A writer at the preview, with no browser: edits go to the compiler, and builds to a Session.
import { assert } from "@std/assert";
import type { Story } from "../../lib/language/mod.ts";
import { chooser } from "../../lib/preview/control/chooser.ts";
import { readPage } from "../../lib/preview/control/page_text.ts";
import { SaveSlots } from "../../lib/preview/control/save_slots.ts";
import { editedStep, outlineOf } from "../../lib/preview/outline.ts";
import { newJourney } from "../../lib/preview/replay/journey.ts";
import { Session } from "../../lib/preview/replay/session.ts";
import { compileStory, type Options, shown } from "../harness.ts";

export function savesInMemory(name = "story", text: string | null = null): SaveSlots {
  return new SaveSlots(name, { read: () => text, write: (written) => text = written });
}

export class Desk {
  readonly saves = savesInMemory();
  session!: Session;
  #story!: Story;

  private constructor(public source: string, readonly options?: Options) {}

  static async open(source: string, options?: Options): Promise<Desk> {
    const desk = new Desk(source, options);
    desk.session = new Session(await desk.#build(), newJourney(1234));
    desk.session.play.settle();
    return desk;
  }

  /** The screen's words, on one line. */
  get screen(): string {
    return shown(this.session.play).replace(/[>▼]/g, "").replace(/\s+/g, " ").trim();
  }

  async edit(old: string, changed: string, { follow = false } = {}): Promise<void> {
    assert(this.source.includes(old), `the story has no '${old}'`);
    this.source = this.source.replace(old, changed);
    const before = this.#story, world = await this.#build();
    this.session.rebuilt(world, follow ? editedStep(before, this.#story) : undefined);
  }

  startAt(label?: string): void {
    this.session.startAt(label);
    this.session.play.settle();
  }

  /** Keys, separated by spaces. */
  press(keys: string): void {
    for (const key of keys.split(" ")) this.session.play.tap(key);
  }

  click(...texts: string[]): void {
    for (const text of texts) {
      const { play } = this.session, index = readPage(play).options.findIndex((option) => option.text === text);
      assert(index >= 0, `no option '${text}' in: ${this.screen}`);
      chooser(play.probe)(index);
      play.machine.runFrames(3);
      play.settle();
    }
  }

  async #build() {
    const { game, story, diagnostics } = await compileStory(this.source, this.options);
    assert(game && story, JSON.stringify(diagnostics));
    this.#story = story;
    return { game, outline: outlineOf(story), saves: this.saves };
  }
}
