import { byId } from "./dom.ts";

/** The story's map, in a frame. The server lays it out only when it is asked for, and that is only while it is open. */
export class MapPanel {
  readonly #frame = byId<HTMLIFrameElement>("map");
  #wanted = "";
  #loaded = "";
  #place: string | undefined;

  constructor(start: (label: string) => void) {
    const button = byId("show-map");
    button.onclick = () => {
      button.ariaPressed = String(this.#frame.hidden);
      this.#frame.hidden = !this.#frame.hidden;
      this.showBuild(this.#wanted);
    };
    this.#frame.onload = () => this.#place = undefined;
    addEventListener("message", ({ source, data }) => {
      if (source !== this.#frame.contentWindow || data?.type !== "start" || typeof data.label !== "string") return;
      start(data.label);
      // The keyboard goes back to the game.
      this.#frame.blur();
      focus();
    });
  }

  showBuild(id: string): void {
    this.#wanted = id;
    if (this.#frame.hidden || id === this.#loaded) return;
    // Unlike a new `src`, this adds nothing to the browser's history.
    this.#frame.contentWindow!.location.replace(`/map?${this.#loaded = id}`);
  }

  showPlace(label: string): void {
    if (this.#frame.hidden || label === this.#place) return;
    this.#frame.contentWindow!.postMessage({ type: "place", label: this.#place = label }, "*");
  }
}
