import type { Board, SoundListener } from "../board.ts";
import type { Spectrum } from "../spectrum.ts";
import { AyGenerator, ENVELOPE_SHAPE, T_STATES_PER_TICK } from "./ay_generator.ts";
import { StepBuffer } from "./step_buffer.ts";

/** Everything at once, with the filter's overshoot, stays within 1. */
const CHANNEL_LEVEL = 0.17;
const SPEAKER_LEVEL = 0.3;

/** A machine's AY and beeper as mono samples, from when this is made until `close`. Without one, sound costs nothing. */
export class SoundOutput implements SoundListener {
  /** The frame that ended last, in a new array each time. */
  samples: Float32Array<ArrayBuffer> = new Float32Array(0);

  private readonly board: Board;
  private readonly steps: StepBuffer;
  private readonly generator = new AyGenerator();
  private nextTick = 0;
  private ayLevel = 0;
  private speakerHigh: boolean;

  constructor(machine: Spectrum, sampleRate: number) {
    if (!(sampleRate >= 3000)) throw new RangeError(`cannot make sound at ${sampleRate} samples a second`);
    this.board = machine.board;
    this.steps = new StepBuffer(sampleRate, this.board.timing.clock, this.board.timing.frame);
    this.speakerHigh = this.board.speakerHigh;
    this.catchUp();
    this.board.listener = this;
  }

  close(): void {
    if (this.board.listener === this) this.board.listener = undefined;
  }

  speakerMoved(time: number, high: boolean): void {
    if (high !== this.speakerHigh) this.steps.step(time, high ? SPEAKER_LEVEL : -SPEAKER_LEVEL);
    this.speakerHigh = high;
  }

  ayWritten(time: number, register: number, value: number): void {
    this.runAyUntil(time);
    this.generator.write(register, value);
  }

  frameEnded(): void {
    const frameLength = this.board.timing.frame;
    this.runAyUntil(frameLength);
    this.nextTick -= frameLength;
    this.samples = this.steps.endFrame();
    this.catchUp();
  }

  /** Takes up what changed with no write being heard, as when a snapshot is restored. */
  private catchUp(): void {
    const registers = this.board.ay.registers;
    const shape = registers[ENVELOPE_SHAPE]!;
    if (shape !== this.generator.registers[ENVELOPE_SHAPE]) this.generator.write(ENVELOPE_SHAPE, shape);
    this.generator.registers.set(registers);
  }

  private runAyUntil(time: number): void {
    for (; this.nextTick < time; this.nextTick += T_STATES_PER_TICK) {
      const level = this.generator.tick();
      if (level !== this.ayLevel) this.steps.step(this.nextTick, (level - this.ayLevel) * CHANNEL_LEVEL);
      this.ayLevel = level;
    }
  }
}
