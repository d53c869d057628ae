import { SoundOutput, type Spectrum } from "../../machine/mod.ts";

/** In seconds: how far ahead sound is queued, and the most that may pile up. */
const LEAD = 0.07, LONGEST_LEAD = 0.25;

/** Plays a machine's sound. A browser allows none until the page has been touched. */
export class Speaker {
  muted = false;
  #context: AudioContext | undefined;
  #source: { machine: Spectrum; output: SoundOutput } | undefined;
  /** The sample at which the next frame is due. Whole samples keep the joins silent. */
  #due = 0;

  constructor() {
    const wake = () => void (this.#context ??= new AudioContext()).resume();
    for (const type of ["pointerup", "keydown", "click"]) addEventListener(type, wake, { capture: true });
  }

  /** To be called after each frame. */
  play(machine: Spectrum): void {
    const context = this.muted || this.#context?.state !== "running" ? undefined : this.#context;
    if (!context || this.#source?.machine !== machine) {
      this.#source?.output.close();
      this.#source = context && { machine, output: new SoundOutput(machine, context.sampleRate) };
      return;
    }
    const { samples } = this.#source.output, { sampleRate, currentTime } = context;
    const lead = this.#due / sampleRate - currentTime;
    if (lead > LONGEST_LEAD || samples.length === 0) return;
    if (lead < 0) this.#due = Math.round((currentTime + LEAD) * sampleRate);
    const buffer = context.createBuffer(1, samples.length, sampleRate);
    buffer.copyToChannel(samples, 0);
    const node = new AudioBufferSourceNode(context, { buffer });
    node.connect(context.destination);
    node.start(this.#due / sampleRate);
    this.#due += samples.length;
  }
}
