// Turns sudden changes of level into samples with no aliasing. Each change adds a windowed sinc pulse at its exact time,
// and the samples are the running sum, so the cost goes with the number of changes and not with the clock.

const TAPS = 32;
const PHASES = 64;
/** Of the sample rate. It leaves the window room to fall away before half the rate. */
const CUTOFF = 0.42;
/** The running sum leaks, so that a level held for long fades to silence without a click. */
const LEAK_HERTZ = 15;

function windowedSinc(x: number): number {
  const angle = 2 * Math.PI * x / TAPS;
  const blackman = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
  return blackman * (x === 0 ? 2 * Math.PI * CUTOFF : Math.sin(2 * Math.PI * CUTOFF * x) / x);
}

/** Each tap is the pulse's area over its sample, by Simpson's rule. Its height alone would boost the treble. */
function pulse(phase: number): Float64Array {
  const taps = Float64Array.from({ length: TAPS }, (_, tap) => {
    const x = tap - (TAPS / 2 - 1) - phase;
    return windowedSinc(x - 0.5) + 4 * windowedSinc(x) + windowedSinc(x + 0.5);
  });
  const sum = taps.reduce((total, tap) => total + tap);
  return taps.map((tap) => tap / sum);
}

export class StepBuffer {
  private readonly pulses = Array.from({ length: PHASES + 1 }, (_, phase) => pulse(phase / PHASES));
  private readonly changes: Float64Array;
  private readonly samplesPerTState: number;
  private readonly retained: number;
  /** The part of a sample by which the frame starts late. */
  private frameStart = 0;
  private level = 0;

  constructor(sampleRate: number, clock: number, private readonly frameLength: number) {
    this.samplesPerTState = sampleRate / clock;
    this.retained = Math.exp(-2 * Math.PI * LEAK_HERTZ / sampleRate);
    // The frame's last instruction runs past its end.
    this.changes = new Float64Array(Math.ceil((frameLength + 1024) * this.samplesPerTState) + TAPS + 1);
  }

  step(time: number, change: number): void {
    const position = this.frameStart + time * this.samplesPerTState;
    const first = Math.floor(position);
    const phase = (position - first) * PHASES;
    const earlier = this.pulses[Math.floor(phase)]!;
    const later = this.pulses[Math.floor(phase) + 1]!;
    const laterShare = change * (phase - Math.floor(phase));
    for (let tap = 0; tap < TAPS; tap++) {
      this.changes[first + tap]! += earlier[tap]! * (change - laterShare) + later[tap]! * laterShare;
    }
  }

  endFrame(): Float32Array<ArrayBuffer> {
    const end = this.frameStart + this.frameLength * this.samplesPerTState;
    const samples = new Float32Array(Math.floor(end));
    for (let at = 0; at < samples.length; at++) {
      samples[at] = this.level = this.level * this.retained + this.changes[at]!;
    }
    this.changes.copyWithin(0, samples.length).fill(0, -samples.length);
    this.frameStart = end - samples.length;
    return samples;
  }
}
