// The keyboard, a gamepad, and the pad and keys on a touch screen.
import { DIRECTIONS, type Playthrough } from "../../play/mod.ts";
import { chordFor } from "../control/key_names.ts";
import { type Control, KeyQueue } from "../control/key_queue.ts";
import { byId, element } from "./dom.ts";

/** For each of the joystick's directions: the key that does as much, and a standard gamepad's buttons. */
const CURSOR_KEYS = ["caps+8", "caps+5", "caps+6", "caps+7", "enter"];
const GAMEPAD_BUTTONS = [[15], [14], [13], [12], [0, 1, 9]];
const STICK_TRAVEL = 0.5;
const KEY_ROWS = [
  "1 2 3 4 5 6 7 8 9 0",
  "q w e r t y u i o p",
  "a s d f g h j k l",
  "caps z x c v b n m sym",
  "⌫ space enter",
];

/** Whether a key is meant for the element that has the focus. */
function isForPage({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (metaKey || ctrlKey !== altKey || !(target instanceof Element)) return metaKey || ctrlKey || altKey;
  if (target.closest("input:not([type=checkbox]), select, textarea, dialog")) return true;
  return (key === "Enter" || key === " ") && target.closest("button, a, input, summary") !== null;
}

export class Controls {
  readonly queue = new KeyQueue();

  constructor(readonly playing: () => Playthrough | undefined) {
    addEventListener("keydown", (event) => {
      const chord = chordFor(event.key);
      if (chord === undefined || isForPage(event)) return;
      event.preventDefault();
      this.queue.press(event.code, chord);
    });
    addEventListener("keyup", ({ code }) => this.queue.release(code));
    addEventListener("blur", () => this.queue.releaseAll());
    // A button that kept the focus after a click would take the next ENTER from the game.
    addEventListener("click", ({ target, detail }) => {
      if (detail > 0 && target instanceof Element) target.closest<HTMLElement>("button, a, [type=checkbox]")?.blur();
    });
    DIRECTIONS.forEach((name, direction) => this.#hold(byId(`pad-${name}`), () => this.#steer(direction)));
    this.#addKeys();
    byId("show-keys").onclick = () => byId("player").classList.toggle("typing");
  }

  tap(chord: string): void {
    this.queue.press("tap", chord);
    this.queue.release("tap");
  }

  /** Gamepads send no events, so they are asked before each picture. */
  pollGamepads(): void {
    let pads: (Gamepad | null)[];
    try {
      pads = navigator.getGamepads();
    } catch {
      // A frame may forbid gamepads.
      return;
    }
    GAMEPAD_BUTTONS.forEach((buttons, direction) => {
      const isDown = pads.some((pad) => {
        const lean = direction < 4 ? (pad?.axes[direction >> 1] ?? 0) * (direction & 1 ? -1 : 1) : 0;
        return lean > STICK_TRAVEL || buttons.some((button) => pad?.buttons[button]?.pressed);
      });
      if (isDown) this.queue.press(`gamepad ${direction}`, this.#steer(direction));
      else this.queue.release(`gamepad ${direction}`);
    });
  }

  /** A pad is the joystick for a story that reads one, and otherwise the cursor keys, which INKEY can see too. */
  #steer(direction: number): Control {
    const play = this.playing();
    return play?.probe.symbol("USES_KEMPSTON") && play.situation.kind !== "key"
      ? 1 << direction
      : CURSOR_KEYS[direction]!;
  }

  #hold(button: HTMLElement, control: () => Control): void {
    const source = button.id || `key ${button.textContent}`, release = () => this.queue.release(source);
    button.onpointerdown = () => this.queue.press(source, control());
    button.onpointerup = button.onpointercancel = button.onpointerleave = release;
    button.oncontextmenu = (event) => event.preventDefault();
    // From a keyboard or a screen reader there is only the click.
    button.onclick = ({ detail }) => {
      if (detail === 0) this.queue.press(source, control());
      release();
    };
  }

  /** A shift stays down until the next key. */
  #addKeys(): void {
    let shift: HTMLElement | undefined;
    const setShift = (button?: HTMLElement) => {
      if (shift) shift.ariaPressed = "false";
      if ((shift = button)) shift.ariaPressed = "true";
    };
    const key = (name: string) => {
      const button = element("button", { className: name.length > 1 ? "word" : "" }, name);
      if (name === "caps" || name === "sym") button.onclick = () => setShift(shift === button ? undefined : button);
      else {this.#hold(button, () => {
          const chord = name === "⌫" ? "caps+0" : shift ? `${shift.textContent}+${name}` : name;
          setShift();
          return chord;
        });}
      return button;
    };
    byId("keys").append(...KEY_ROWS.map((row) => element("div", {}, ...row.split(" ").map(key))));
  }
}
