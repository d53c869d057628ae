// `deno bench lib/machine`. A real Spectrum takes a second for 50 frames.
import { SoundOutput } from "./mod.ts";
import { boot, MODE_2 } from "./test_support.ts";

/** Never halts: calls, shifts, indexed reads and block moves, much of it on the screen. */
const BUSY = `${MODE_2} : ei : ld ix,0x9000
  main: ld hl,0x4000 : ld de,0xc000 : ld bc,24 : ldir : ld hl,0x4800 : ld b,8
  line: push bc : ld a,(de) : inc de : ld c,(ix+1) : call shift : or (hl) : ld (hl),a : inc h : pop bc : djnz line
  ld a,(0x9100) : inc a : ld (0x9100),a : cp 7 : jr z,main : ex de,hl : add hl,bc : jp main
  shift: rrca : rrca : and 0x3f : xor c : srl c : bit 0,a : ret nz : ld c,a : exx : inc l : exx : ret
  handler: ei : ret`;

for (const model of ["48k", "128k", "plus3"] as const) {
  const { machine } = boot(BUSY, model);
  Deno.bench(`50 busy frames on the ${model}`, () => void machine.runFrames(50));
}

const sounding = boot(BUSY, "128k").machine;
sounding.ay.registers.set([100, 0, 150, 0, 200, 0, 5, 0x18, 15, 16, 12, 0, 1, 10]);
new SoundOutput(sounding, 48_000);
Deno.bench("50 busy frames with sound", () => void sounding.runFrames(50));

const { machine } = boot(BUSY, "128k");
const start = machine.snapshot();
Deno.bench("a snapshot", () => void machine.snapshot());
Deno.bench("restoring one", () => machine.restore(start));
