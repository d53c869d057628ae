// The PT3 format's rules in plain arithmetic, as a second opinion on the Z80 player. It always loops.
import { toSigned, wordAt } from "../bytes.ts";
import { notePeriods, pt3Version } from "../pt3_notes.ts";
import { UNWRITTEN } from "./jukebox.ts";

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
const isNegative = (word: number) => (word & 0x8000) !== 0;

function noteState() {
  return { line: 0, entry: 0, drift: 0, noiseSum: 0, envelopeSum: 0, toneSum: 0, slide: 0, slideIn: 0, gateIn: 0 };
}

function freshChannel() {
  return {
    ...noteState(),
    ...{ stream: -1, spacing: 0, rowsLeft: 1, note: 0, volume: 15, sounding: false, enveloped: false, period: 0 },
    ...{ targeted: false, step: 0, interval: 0, target: 0, distance: 0, gateOn: 0, gateOff: 0 },
    sample: Uint8Array.of(0, 1, 0, 0x90, 0x0d, 0xd8) as Uint8Array,
    ornament: Uint8Array.of(0, 1, 0) as Uint8Array,
  };
}

type Channel = ReturnType<typeof freshChannel>;

export class Pt3Model {
  private readonly channels = [freshChannel(), freshChannel(), freshChannel()];
  private readonly periods: number[];
  private readonly version: number;
  private speed: number;
  private framesLeft = 1;
  private position = -1;
  private readonly noise = { base: 0, offset: 0 };
  private readonly envelope = { base: 0, offset: 0, slide: 0, step: 0, interval: 0, slideIn: 0, shape: UNWRITTEN };

  constructor(private readonly module: Uint8Array) {
    this.periods = notePeriods(module);
    this.version = pt3Version(module);
    this.speed = module[100]!;
  }

  frame(): number[] {
    const { envelope, noise, channels } = this;
    Object.assign(envelope, { offset: 0, shape: UNWRITTEN });
    if (--this.framesLeft === 0) {
      for (const channel of channels) {
        if (--channel.rowsLeft > 0) continue;
        if (channel === channels[0] && !this.module[channel.stream]) this.nextPattern();
        this.readEvent(channel);
        channel.rowsLeft = channel.spacing || 256;
      }
      this.framesLeft = this.speed || 256;
    }
    const sounds = channels.map((channel) => this.sound(channel));
    const period = envelope.base + toSigned(envelope.offset) + envelope.slide;
    if (envelope.slideIn > 0 && --envelope.slideIn === 0) {
      envelope.slideIn = envelope.interval;
      envelope.slide += envelope.step;
    }
    return [
      ...channels.flatMap(({ period }) => [period, period >> 8]),
      noise.base + noise.offset,
      sounds.reduce((mixer, { off }, n) => mixer | off << n, 0),
      ...sounds.map(({ level }) => level),
      ...[period, period >> 8, envelope.shape],
    ];
  }

  private nextPattern(): void {
    const { module } = this;
    this.noise.base = 0;
    if (module[201 + ++this.position] === 0xff) this.position = module[102]!;
    const entry = wordAt(module, 103) + 2 * module[201 + this.position]!;
    for (const [n, channel] of this.channels.entries()) channel.stream = wordAt(module, entry + 2 * n);
  }

  private readEvent(channel: Channel): void {
    const old = { ...channel };
    const byte = () => this.module[channel.stream++]!;
    const at = (pointer: number) => this.module.subarray(wordAt(this.module, pointer));
    const ornament = (number: number) => Object.assign(channel, { ornament: at(169 + 2 * number), entry: 0 });
    const envelope = (shape: number) => {
      Object.assign(channel, { enveloped: shape > 0, entry: 0 });
      if (shape > 0) Object.assign(this.envelope, { shape, base: byte() * 256 + byte(), slide: 0, slideIn: 0 });
    };
    const effects: number[] = [];
    for (let code = byte(); code !== 0xd0; code = byte()) {
      if (code < 0x10) effects.unshift(code);
      else if (code < 0x20) envelope(code - 0x10), channel.sample = at(105 + byte());
      else if (code < 0x40) this.noise.base = code - 0x20;
      else if (code < 0x50) ornament(code - 0x40);
      else if (code < 0xb0 || code === 0xc0) {
        Object.assign(
          channel,
          noteState(),
          code === 0xc0 ? { sounding: false } : { sounding: true, note: code - 0x50 },
        );
        break;
      } else if (code === 0xb0) envelope(0);
      else if (code === 0xb1) channel.spacing = byte();
      else if (code < 0xc0) envelope(code - 0xb1);
      else if (code < 0xd0) channel.volume = code - 0xc0;
      else if (code < 0xf0) channel.sample = at(105 + 2 * (code - 0xd0));
      else envelope(0), ornament(code - 0xf0), channel.sample = at(105 + byte());
    }
    for (const effect of effects) this.runEffect(effect, channel, old);
  }

  private runEffect(effect: number, channel: Channel, old: Channel): void {
    const byte = () => this.module[channel.stream++]!;
    const word = () => byte() + 256 * byte();
    if (effect === 1 || effect === 2) {
      const interval = byte();
      Object.assign(channel, { targeted: effect === 2, interval, slideIn: interval, gateIn: 0 });
      if (effect === 2) word();
      channel.step = word();
    }
    if (effect === 1 && this.version >= 7) channel.slideIn ||= 1;
    if (effect === 2) {
      const distance = this.periods[channel.note]! - this.periods[old.note]!;
      Object.assign(channel, { target: channel.note, distance, note: old.note });
      if (this.version >= 6) channel.slide = old.slide;
      const { step, slide } = channel;
      if (isNegative(step < 256 ? distance - slide : slide - distance)) channel.step = ~step & 0xff00 | -step & 0xff;
    }
    if (effect === 3) channel.line = byte();
    if (effect === 4) channel.entry = byte();
    if (effect === 5) {
      Object.assign(channel, { gateOn: channel.gateIn = byte(), gateOff: byte(), slideIn: 0, slide: 0 });
    }
    if (effect === 8) Object.assign(this.envelope, { interval: this.envelope.slideIn = byte(), step: word() });
    if (effect === 9) this.speed = byte();
  }

  private sound(channel: Channel): { level: number; off: number } {
    const sound = channel.sounding ? this.playLine(channel) : { level: 0, off: 0 };
    if (channel.gateIn > 0 && --channel.gateIn === 0) {
      channel.sounding = !channel.sounding;
      channel.gateIn = channel.sounding ? channel.gateOn : channel.gateOff;
    }
    return sound;
  }

  private playLine(channel: Channel): { level: number; off: number } {
    const { sample, ornament, volume } = channel;
    const line = 2 + 4 * (channel.line % 64);
    const [first = 0, second = 0] = sample.subarray(line);
    const note = clamp(toSigned(channel.note + (ornament[2 + channel.entry] ?? 0)), 0, 95);
    const after = (index: number, list: Uint8Array) => (index + 1 & 255) < list[1]! ? index + 1 & 255 : list[0]!;
    Object.assign(channel, { line: after(channel.line, sample), entry: after(channel.entry, ornament) });

    const tone = wordAt(sample, line + 2) + channel.toneSum;
    if (second & 0x40) channel.toneSum = tone;
    channel.period = this.periods[note]! + tone + channel.slide;
    if (channel.slideIn > 0 && --channel.slideIn === 0) {
      channel.slideIn = channel.interval;
      channel.slide += channel.step;
      const past = (channel.slide - channel.distance) * (channel.step < 256 ? 1 : -1);
      if (channel.targeted && !isNegative(past)) Object.assign(channel, { note: channel.target, slide: 0, slideIn: 0 });
    }

    if (second & 0x80) {
      const offset = (first << 26 >> 27) + channel.envelopeSum;
      this.envelope.offset += offset;
      if (second & 0x20) channel.envelopeSum = offset;
    } else {
      this.noise.offset = (first >> 1) + channel.noiseSum;
      if (second & 0x20) channel.noiseSum = this.noise.offset;
    }

    if (first & 0x80) channel.drift = clamp(channel.drift + (first & 0x40 ? 1 : -1), -15, 15);
    const level = clamp((second & 15) + channel.drift, 0, 15);
    const scaled = Math.floor(this.version < 5 ? (volume + 1) * level / 16 : (volume * level + 7) / 15);
    return { level: scaled + (channel.enveloped && !(first & 1) ? 16 : 0), off: second >> 4 & 9 };
  }
}
