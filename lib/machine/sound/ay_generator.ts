/** The chip runs at half the CPU's clock, and its counters at an eighth of that. */
export const T_STATES_PER_TICK = 16;

const NOISE_PERIOD = 6;
const MIXER = 7;
const VOLUME = 8;
const ENVELOPE_PERIOD = 11;
export const ENVELOPE_SHAPE = 13;
const SHAPE = { hold: 1, alternate: 2, attack: 4, continues: 8 };

/** Each step of volume is about 3 dB. */
const LOUDNESS = Array.from({ length: 16 }, (_, volume) => volume === 0 ? 0 : 2 ** ((volume - 15) / 2));

/** The AY's three tones, noise and envelope. */
export class AyGenerator {
  readonly registers = new Uint8Array(16);
  private readonly toneTicks = new Int32Array(3);
  /** A bit for each channel. */
  private tones = 0;
  private noiseTicks = 0;
  private noise = 1;
  private envelopeTicks = 0;
  /** Sixteen to a ramp. After the first ramp, the second and third repeat. */
  private envelopeStep = 16;

  write(register: number, value: number): void {
    this.registers[register] = value;
    if (register === ENVELOPE_SHAPE) this.envelopeStep = this.envelopeTicks = 0;
  }

  /** Gives the sum of the channels, each from 0 to 1. */
  tick(): number {
    const registers = this.registers;
    if (++this.noiseTicks >= 2 * (registers[NOISE_PERIOD] || 1)) {
      this.noiseTicks = 0;
      this.noise = this.noise >> 1 | ((this.noise ^ this.noise >> 3) & 1) << 16;
    }
    if (++this.envelopeTicks >= 2 * this.period(ENVELOPE_PERIOD)) {
      this.envelopeTicks = 0;
      if (++this.envelopeStep === 48) this.envelopeStep = 16;
    }
    const mixer = registers[MIXER]!;
    const noiseGates = this.noise & 1 ? 7 : mixer >> 3;
    let sum = 0;
    for (let channel = 0; channel < 3; channel++) {
      if (++this.toneTicks[channel]! >= this.period(2 * channel)) {
        this.toneTicks[channel] = 0;
        this.tones ^= 1 << channel;
      }
      const volume = registers[VOLUME + channel]!;
      if (((this.tones | mixer) & noiseGates) >> channel & 1) sum += LOUDNESS[volume & 16 ? this.envelope() : volume]!;
    }
    return sum;
  }

  private period(register: number): number {
    return this.registers[register]! | this.registers[register + 1]! << 8 || 1;
  }

  private envelope(): number {
    const shape = this.registers[ENVELOPE_SHAPE]!;
    const ramp = this.envelopeStep >> 4;
    if (ramp > 0 && (shape & SHAPE.continues) === 0) return 0;
    const holding = ramp > 0 && (shape & SHAPE.hold) !== 0;
    const reversed = (shape & SHAPE.alternate) !== 0 && (holding || ramp === 1);
    const step = holding ? 15 : this.envelopeStep & 15;
    return ((shape & SHAPE.attack) !== 0) !== reversed ? step : 15 - step;
  }
}
