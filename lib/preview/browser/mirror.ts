// The screen's words as HTML, for screen readers. Each option is a clear button over its own cells, so that the same
// element serves a reader, a mouse and a finger. One with no bullet has no known cells, and is a numbered button below.
import type { Playthrough } from "../../play/mod.ts";
import { readPage, type ShownOption } from "../control/page_text.ts";
import type { Display } from "./display.ts";
import { byId, element, setText } from "./dom.ts";

/** A game that is busy is read this often, in frames, and one that waits for the player more often. */
const BUSY_INTERVAL = 100, WAITING_INTERVAL = 50;

export class Mirror {
  #play: Playthrough | undefined;
  #prose = "";
  #options = "";
  /** The options on show, as the machine lists them. */
  #menu = "";
  #buttons: HTMLElement[] = [];
  #kind = "";
  #age = 0;

  constructor(readonly display: Display, readonly choose: (index: number) => void) {}

  /** Starts on another game. */
  attach(play: Playthrough): void {
    this.#play = play;
    this.#kind = "";
    play.probe.watch("menu_confirmed", () => {
      this.#menu = this.#options = "";
      byId("player").dataset.situation = "running";
      this.#offer([]);
    });
    this.#read(play);
  }

  /** To be called after each frame. */
  follow(play: Playthrough): void {
    const { kind } = play.situation, isBusy = kind === "running";
    const menu = kind === "menu" ? JSON.stringify(play.probe.options) : "";
    const hasSettled = !isBusy && (kind !== this.#kind || menu !== this.#menu);
    if (hasSettled || ++this.#age >= (isBusy ? BUSY_INTERVAL : WAITING_INTERVAL)) this.#read(play);
    if (kind === "menu") this.#markSelected(play);
    this.#kind = kind;
  }

  #read(play: Playthrough): void {
    const { paragraphs, options } = readPage(play), { kind } = play.situation;
    this.#age = 0;
    this.#menu = kind === "menu" ? JSON.stringify(play.probe.options) : "";
    byId("player").dataset.situation = kind;
    byId("continue").hidden = kind !== "confirm" && kind !== "key";
    setText(byId("continue"), kind === "key" ? "The game waits for a key" : "Continue");
    if (this.#prose !== (this.#prose = paragraphs.join("\n"))) {
      byId("prose").replaceChildren(...paragraphs.map((text) => element("p", {}, text)));
    }
    if (this.#options !== (this.#options = JSON.stringify(options))) this.#offer(options);
  }

  #offer(options: ShownOption[]): void {
    const over = byId("options"), below = byId("numbers");
    for (const group of [over, below]) group.replaceChildren();
    this.#buttons = options.map(({ text, area }, index) => {
      const button = element(
        "button",
        { ariaLabel: text, onclick: () => this.#click(index) },
        area ? text : `${index + 1}`,
      );
      if (area) {
        button.className = "clear";
        this.display.cover(button, area);
      }
      return (area ? over : below).appendChild(button);
    });
    // Once there, the row stays, so that the picture does not change size at every menu.
    if (below.hasChildNodes()) below.hidden = false;
  }

  /** A time-out may have put another menu in the place of the one on show. */
  #click(index: number): void {
    const option = this.#play?.probe.options[index];
    if (option && this.#menu.includes(JSON.stringify(option))) this.choose(index);
  }

  #markSelected({ probe }: Playthrough): void {
    const selected = this.#buttons[probe.byte("selection")];
    for (const button of this.#buttons) button.classList.toggle("selected", button === selected);
    setText(byId("selected"), selected?.ariaLabel ?? "");
  }
}
