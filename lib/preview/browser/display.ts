import { type Display as Source, pictureSize, renderScreen, USUAL_BORDER } from "../../machine/mod.ts";
import type { Area } from "../control/page_text.ts";
import { byId, element } from "./dom.ts";

const { width: WIDTH, height: HEIGHT } = pictureSize();
/** A whole scale keeps the letters even, and is taken if it fills this much of the room. */
const LEAST_FILL = 0.72;
/** On a narrow screen the border is cut down to this, to leave the words more room. */
const THIN_BORDER = 4;

/** The picture, as large as its room allows. */
export class Display {
  readonly canvas = byId<HTMLCanvasElement>("screen");
  readonly #picture = new ImageData(WIDTH, HEIGHT);

  constructor() {
    const room = byId("room");
    new ResizeObserver(() => this.#fit(room.clientWidth, room.clientHeight)).observe(room);
  }

  draw(source: Source): void {
    renderScreen(source, this.#picture.data);
    this.canvas.getContext("2d")!.putImageData(this.#picture, 0, 0);
    // The border runs on to fill the room.
    byId("room").style.background = `rgb(${this.#picture.data.subarray(0, 3).join(" ")})`;
  }

  /** Lays an element over some cells of the screen. */
  cover(target: HTMLElement, { left, right, top, bottom }: Area): void {
    const across = (pixels: number) => `${100 * pixels / WIDTH}%`,
      down = (pixels: number) => `${100 * pixels / HEIGHT}%`;
    Object.assign(target.style, {
      left: across(USUAL_BORDER.x + 8 * left),
      width: across(8 * (right - left)),
      top: down(USUAL_BORDER.y + 8 * top),
      height: down(8 * (bottom - top)),
    });
  }

  /** A PNG at twice the size. */
  screenshot(): Promise<Blob> {
    const copy = element("canvas", { width: 2 * WIDTH, height: 2 * HEIGHT });
    const context = Object.assign(copy.getContext("2d")!, { imageSmoothingEnabled: false });
    context.drawImage(this.canvas, 0, 0, copy.width, copy.height);
    return new Promise((resolve) => copy.toBlob((blob) => resolve(blob!)));
  }

  #fit(width: number, height: number): void {
    const largest = Math.min(width / (256 + 2 * THIN_BORDER), height / (192 + 2 * THIN_BORDER)) * devicePixelRatio;
    const whole = Math.floor(largest);
    const scale = (whole >= LEAST_FILL * largest ? whole : largest) / devicePixelRatio;
    Object.assign(byId("picture").style, { width: `${WIDTH * scale}px`, height: `${HEIGHT * scale}px` });
  }
}
