// WYZTracker's rules in plain arithmetic, as a second opinion on the Z80 player. It reads the files as exported.
import { assemble } from "../../assembler/mod.ts";
import { toSigned, wordAt } from "../bytes.ts";
import { UNWRITTEN } from "./jukebox.ts";

const silence = () => [0, 0, 0, 0, 0, 0, 0, 0xb8, 0, 0, 0, 0, 0, 0];

export class WyzModel {
  playing = true;
  looping: boolean;
  private song = silence();
  private output = silence();
  private tempo: number;
  private count: number;
  private drum = 0;
  private setting = 0;
  private lastShape = 0;
  private readonly streams: { at: number; loop: number; rowsLeft: number }[] = [];
  private readonly voices = [0, 1, 2].map(() => ({ instrument: 0, step: 0, modifier: 0, note: 0 }));
  private readonly data: Uint8Array;
  private readonly symbols: Map<string, number>;

  constructor(private readonly mus: Uint8Array, instruments: string) {
    ({ bytes: this.data, symbols: this.symbols } = assemble(instruments.replace(/^DW/gm, " DW"), { file: "" }));
    this.tempo = mus[0]!;
    this.count = this.tempo - 1;
    this.looping = (mus[1]! & 1) === 1;
    for (let n = 0, at = 12; n < 4; n++, at++) {
      this.streams.push({ at, loop: at + wordAt(mus, 4 + 2 * n), rowsLeft: 0 });
      while (mus[at]) at += { 0x3f: 3, 0x7f: 2, 0xbf: 2 }[mus[at]!] ?? 1;
    }
  }

  stop(): void {
    Object.assign(this, { playing: false, drum: 0, song: silence(), output: silence() });
  }

  frame(): number[] {
    this.lastShape = this.song[13] || this.lastShape;
    const shape = this.output[13] || UNWRITTEN;
    const written = this.output.slice(0, 13);
    if (shape !== UNWRITTEN) this.song[13] = 0;
    this.output = [...this.song];
    if (this.drum) this.playDrum();
    if (!this.playing) return [...written, shape];
    this.count = this.count + 1 & 255;
    if (this.count === (this.tempo & 255)) {
      this.count = 0;
      if (![0, 1, 2, 3].every((n) => this.playRow(n))) return this.stop(), [...silence().slice(0, 13), shape];
    }
    for (const n of [0, 1, 2]) this.stepInstrument(n);
    return [...written, shape];
  }

  private lookUp(table: string, index: number): number {
    return wordAt(this.data, this.symbols.get(table)! + 2 * index);
  }

  private setPair(register: number, value: number): void {
    this.song.splice(register, 2, value & 255, value >> 8 & 255);
  }

  private playRow(n: number): boolean {
    const stream = this.streams[n]!;
    const byte = () => this.mus[stream.at++]!;
    while (stream.rowsLeft === 0) {
      if (this.mus[stream.at] === 0) {
        if (n < 3 && !this.looping) return false;
        if (this.mus[stream.loop] === 0) return true;
        stream.at = stream.loop;
      }
      const code = byte();
      if (code === 0x3f) this.setInstrument(n, byte(), byte());
      else if (code === 0xbf) this.setting = byte(), this.song[8 + n] = 16;
      else {
        const timed = code === 0x7f ? byte() : code;
        const value = timed & 63;
        stream.rowsLeft = 2 ** (timed >> 6);
        if (code === 0x7f) this.drum = this.lookUp("TABLA_SONIDOS", value);
        else if (value === 62) stream.rowsLeft /= 2;
        else if (value > 0 && n < 3) this.playNote(n, value);
      }
    }
    stream.rowsLeft--;
    return true;
  }

  private setInstrument(n: number, number: number, modifier: number): void {
    const instrument = this.lookUp("TABLA_PAUTAS", number);
    Object.assign(this.voices[n]!, { instrument, step: instrument, modifier: modifier & 0x9f });
    this.tempo += (modifier >> 6 & 1) - (modifier >> 5 & 1);
    this.song[8 + n]! &= ~16;
    this.song[13] = this.output[13] = 0;
  }

  private playNote(n: number, note: number): void {
    const { song, setting } = this;
    const enveloped = song[8 + n]! & 16;
    if (note === 1) {
      this.setPair(2 * n, 0);
      if (enveloped) song.splice(11, 3, 255, 255, 0);
      else song[8 + n] = 0;
      return;
    }
    Object.assign(this.voices[n]!, { note, step: this.voices[n]!.instrument });
    const period = this.lookUp("DATOS_NOTAS", note);
    this.setPair(2 * n, enveloped && !(setting & 1) ? 0 : period);
    if (!enveloped) return;
    this.setPair(11, period / [4, 4, 8, 16][setting >> 1 & 3]! & 0x3ff);
    song[13] = this.lastShape = 8 + 2 * (setting >> 3 & 3);
  }

  private stepInstrument(n: number): void {
    const { song, data } = this;
    const voice = this.voices[n]!;
    let period = song[2 * n]! + 256 * song[2 * n + 1]!;
    if (song[8 + n]! & 16 || period === 0) return;
    let step = 0, change = 0, carry = 0;
    if (voice.instrument) {
      if (data[voice.step]! & 0x80) voice.step -= 2 * (data[voice.step]! & 31);
      [step, change] = [data[voice.step++]!, data[voice.step++]!];
    }
    if (step & 0x40) [carry, period] = [period & 1, (period >> 1) + (period & 0x100 ? 0x8000 : 0)];
    else if (step & 0x20) [carry, period] = [period >> 15, 2 * period + (period >> 7 & 1) & 0xffff];
    const note = toSigned(voice.note + change + carry);
    if (step & 0x10) period = this.lookUp("DATOS_NOTAS", note < 0 ? 2 : Math.min(note, 61));
    else if ((period + (period >> 8) & 255) !== 0) period += toSigned(change);
    this.setPair(2 * n, period);
    song[8 + n] = step + voice.modifier & 0x80 ? 1 : step + voice.modifier & 15;
  }

  private playDrum(): void {
    const { output } = this;
    const [low = 0, high = 0, noise = 0, envelopeLow = 0, envelopeHigh = 0, shape = 0] = this.data.subarray(this.drum);
    if (low === 0xff) {
      output[13] = this.lastShape || output[13]!;
      this.drum = 0;
      return;
    }
    const n = this.mus[1]! >> 1 & 3;
    output.splice(2 * n, 2, low, high >> 4);
    output.splice(6, 2, noise & 127, noise & 127 ? [0xb1, 0xaa, 0x9c][n]! : 0xb8);
    output[8 + n] = noise & 128 ? 0x12 : high & 15;
    if (noise & 128) output.splice(11, 3, envelopeLow, envelopeHigh, shape === 1 ? output[13]! : shape);
    this.drum += noise & 128 ? 6 : 3;
  }
}
