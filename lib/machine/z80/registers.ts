/** What a Z80 remembers between instructions. */
export class Registers {
  a = 0;
  f = 0;
  b = 0;
  c = 0;
  d = 0;
  e = 0;
  h = 0;
  l = 0;
  ix = 0;
  iy = 0;
  sp = 0;
  pc = 0;
  altAf = 0;
  altBc = 0;
  altDe = 0;
  altHl = 0;
  i = 0;
  /** Bits 0 to 6 of R. It is masked only when read, so that a fetch costs one addition. */
  refreshCount = 0;
  refreshBit7 = 0;
  iff1 = false;
  iff2 = false;
  interruptMode = 1;
  /** After HALT, until the next interrupt. PC is already past the HALT. */
  halted = false;
  /** T-states since the frame began. */
  time = 0;
  /** The time at which the last EI or lone prefix ended: no interrupt is taken just then. */
  uninterruptibleAt = -1;

  get af(): number {
    return this.a << 8 | this.f;
  }
  set af(value: number) {
    this.a = value >> 8 & 255;
    this.f = value & 255;
  }
  get bc(): number {
    return this.b << 8 | this.c;
  }
  set bc(value: number) {
    this.b = value >> 8 & 255;
    this.c = value & 255;
  }
  get de(): number {
    return this.d << 8 | this.e;
  }
  set de(value: number) {
    this.d = value >> 8 & 255;
    this.e = value & 255;
  }
  get hl(): number {
    return this.h << 8 | this.l;
  }
  set hl(value: number) {
    this.h = value >> 8 & 255;
    this.l = value & 255;
  }
  get r(): number {
    return this.refreshBit7 | this.refreshCount & 127;
  }
  set r(value: number) {
    this.refreshCount = value & 127;
    this.refreshBit7 = value & 128;
  }
  get carry(): boolean {
    return (this.f & 1) !== 0;
  }
  set carry(value: boolean) {
    this.f = this.f & 0xfe | +value;
  }
  get zero(): boolean {
    return (this.f & 0x40) !== 0;
  }
  set zero(value: boolean) {
    this.f = this.f & 0xbf | +value << 6;
  }
}

const STORED = Object.keys(new Registers()) as (keyof Registers)[];

/** Copies every register, by default into a new set. */
export function copyRegisters(from: Registers, to = new Registers()): Registers {
  const assign = <Name extends keyof Registers>(name: Name) => to[name] = from[name];
  STORED.forEach(assign);
  return to;
}
