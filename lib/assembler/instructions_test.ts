import { assert, assertEquals } from "@std/assert";
import { assemble } from "./mod.ts";
import { bytesOf } from "./test_support.ts";

// The expected forms come from decoding every opcode by its x, y and z fields: the reverse of the assembler's work.
const PAIRS = ["bc", "de", "hl", "sp"], STACKED = ["bc", "de", "hl", "af"];
const REGISTERS = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
const CONDITIONS = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];
const ARITHMETIC = ["add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "];
const SHIFTS = ["rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"];

function fieldsOf(opcode: number) {
  const y = opcode >> 3 & 7;
  return { x: opcode >> 6, y, z: opcode & 7, p: y >> 1, q: y & 1 };
}

/** N stands for a byte, W for a word and E for a relative address. */
function decodeMain(opcode: number): string | undefined {
  const { x, y, z, p, q } = fieldsOf(opcode), r = REGISTERS[y], pair = PAIRS[p], test = CONDITIONS[y];
  if (x === 1) return opcode === 0x76 ? "halt" : `ld ${r},${REGISTERS[z]}`;
  if (x === 2) return `${ARITHMETIC[y]}${REGISTERS[z]}`;
  if (x === 0) {
    return [
      ["nop", "ex af,af'", "djnz E", "jr E"][y] ?? `jr ${CONDITIONS[y - 4]},E`,
      q ? `add hl,${pair}` : `ld ${pair},W`,
      ["ld (bc),a", "ld a,(bc)", "ld (de),a", "ld a,(de)", "ld (W),hl", "ld hl,(W)", "ld (W),a", "ld a,(W)"][y],
      `${q ? "dec" : "inc"} ${pair}`,
      `inc ${r}`,
      `dec ${r}`,
      `ld ${r},N`,
      ["rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"][y],
    ][z];
  }
  return [
    `ret ${test}`,
    q ? ["ret", "exx", "jp (hl)", "ld sp,hl"][p] : `pop ${STACKED[p]}`,
    `jp ${test},W`,
    ["jp W", undefined, "out (N),a", "in a,(N)", "ex (sp),hl", "ex de,hl", "di", "ei"][y],
    `call ${test},W`,
    q ? ["call W"][p] : `push ${STACKED[p]}`,
    `${ARITHMETIC[y]}N`,
    `rst ${y * 8}`,
  ][z];
}

function decodeExtended(opcode: number): string | undefined {
  const { x, y, z, p, q } = fieldsOf(opcode), pair = PAIRS[p];
  const blocks = ["ldi cpi ini outi", "ldd cpd ind outd", "ldir cpir inir otir", "lddr cpdr indr otdr"];
  if (x !== 1) return x === 2 ? blocks[y - 4]?.split(" ")[z] : undefined;
  return [
    y === 6 ? undefined : `in ${REGISTERS[y]},(c)`,
    y === 6 ? undefined : `out (c),${REGISTERS[y]}`,
    `${q ? "adc" : "sbc"} hl,${pair}`,
    pair === "hl" ? undefined : q ? `ld ${pair},(W)` : `ld (W),${pair}`,
    ["neg"][y],
    ["retn", "reti"][y],
    ["im 0", undefined, "im 1", "im 2"][y],
    ["ld i,a", "ld r,a", "ld a,i", "ld a,r", "rrd", "rld"][y],
  ][z];
}

function decodeBits(opcode: number): string {
  const { x, y, z } = fieldsOf(opcode);
  return x === 0 ? `${SHIFTS[y]} ${REGISTERS[z]}` : `${["", "bit", "res", "set"][x]} ${y},${REGISTERS[z]}`;
}

function allForms(byte: number, word: number, offset: number): Map<string, number[]> {
  const forms = new Map<string, number[]>();
  const add = (text: string | undefined, ...bytes: number[]) => {
    if (text === undefined) return;
    if (text.includes("N")) bytes.push(byte);
    if (text.includes("W")) bytes.push(word & 0xFF, word >> 8);
    if (text.includes("E")) bytes.push(offset & 0xFF);
    forms.set(text.replace("N", `${byte}`).replace("W", `${word}`).replace("E", `$+2${signed}`), bytes);
  };
  const signed = offset < 0 ? `${offset}` : `+${offset}`;
  for (let opcode = 0; opcode < 256; opcode++) {
    const main = decodeMain(opcode), bits = decodeBits(opcode);
    add(main, opcode);
    add(bits, 0xCB, opcode);
    add(decodeExtended(opcode), 0xED, opcode);
    for (const [index, prefix] of [["ix", 0xDD], ["iy", 0xFD]] as const) {
      const memory = `(${index}${signed})`;
      if (bits.includes("(hl)")) add(bits.replace("(hl)", memory), prefix, 0xCB, offset & 0xFF, opcode);
      if (main === undefined || main === "ex de,hl") continue;
      const swapped = main.replace(/\bhl\b/g, index).replace(/\b[hl]\b/g, `${index}$&`);
      if (main.includes("(hl)") && main !== "jp (hl)") add(main.replace("(hl)", memory), prefix, opcode, offset & 0xFF);
      else if (swapped !== main) add(swapped, prefix, opcode);
    }
  }
  return forms;
}

const OPERAND_VALUES = [[0x5A, 0x1234, 5], [0, 0, -128], [255, 65535, 127]] as const;

Deno.test("every instruction form has the bytes that decode to it", () => {
  for (const [byte, word, offset] of OPERAND_VALUES) {
    const forms = allForms(byte, word, offset);
    // 252 plain, 256 after CB, 56 after ED, and 85 + 32 for each index register.
    assertEquals(forms.size, 798);
    for (const [text, bytes] of forms) {
      assertEquals(bytesOf(` ${text}`, { origin: 0x8000 }), bytes, text);
      assertEquals(bytesOf(`\t${text.toUpperCase().replace(",", " , ")}`, { origin: 0x8000 }), bytes, text);
    }
  }
});

Deno.test("operands defined further on give the same bytes", () => {
  const forms = allForms(90, 4660, 5);
  const source = [...forms.keys()].map((text) => ` ${text.replace(/\d+/g, "zero+$&")}\n`).join("");
  assertEquals(bytesOf(`${source}zero EQU 0`), [...forms.values()].flat());
});

function hasPasmo(): boolean {
  try {
    new Deno.Command("pasmo", { stdout: "null", stderr: "null" }).outputSync();
    return true;
  } catch {
    return false;
  }
}

Deno.test({ name: "every instruction form agrees with pasmo", ignore: !hasPasmo() }, () => {
  const folder = Deno.makeTempDirSync();
  try {
    const forms = OPERAND_VALUES.flatMap(([byte, word, offset]) => [...allForms(byte, word, offset).keys()]);
    const source = ` org 32768\n ${forms.join("\n ")}\n`;
    Deno.writeTextFileSync(`${folder}/a.asm`, source);
    const run = new Deno.Command("pasmo", { args: ["a.asm", "a.bin"], cwd: folder }).outputSync();
    assert(run.success, new TextDecoder().decode(run.stderr));
    assertEquals(bytesOf(source), [...Deno.readFileSync(`${folder}/a.bin`)]);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("no other mix of operands is taken for an instruction", () => {
  const forms = allForms(7, 7, 5);
  const operands = "a b h l ixh ixl iyh i r af bc hl sp ix iy (bc) (hl) (sp) (c) (ix+5) (iy+5) 7 (7)".split(" ");
  const shorthands = [
    /^(add|adc|sbc) [^,]*$|^(sub|and|xor|or|cp) a,/,
    /^(add a,|adc a,|sbc a,|sub |and |xor |or |cp |jp |bit |res |set )\(7\)/,
    /^(jp (hl|ix|iy)|ex af(,af)?|in \(c\)|sub hl,(bc|hl|sp)|rl (bc|hl))$/,
    /^ld (bc|hl|ix|iy),(bc|hl|ix|iy)$|^ld (bc,\(hl\)|\(hl\),bc|(bc|hl),\(i.\+5\)|\(i.\+5\),(bc|hl))$/,
    /^(inc|push) .*,/,
  ];
  const lines = "ld add adc sbc sub cp inc push rl bit jp ret ex in out neg".split(" ").flatMap((mnemonic) =>
    operands.flatMap((first) => [`${mnemonic} ${first}`, ...operands.map((second) => `${mnemonic} ${first},${second}`)])
  );
  const wronglyTaken = lines.filter((text) =>
    !forms.has(text) && !shorthands.some((pattern) => pattern.test(text)) &&
    assemble(` ${text}`, { file: "a.asm" }).diagnostics.length === 0
  );
  assertEquals(wronglyTaken, []);
});

Deno.test("shorthands stand for real instructions", () => {
  const meanings = {
    "ld de,hl": "ld d,h : ld e,l",
    "ld ix,bc": "ld ixh,b : ld ixl,c",
    "ld hl,iy": "push iy : pop hl",
    "ld bc,(hl)": "ld c,(hl) : inc hl : ld b,(hl) : dec hl",
    "ld (ix-3),de": "ld (ix-3),e : ld (ix-2),d",
    "ld hl,(iy)": "ld l,(iy+0) : ld h,(iy+1)",
    "ldi a,(hl)": "ld a,(hl) : inc hl",
    "ldd (de),a": "ld (de),a : dec de",
    "ldi (hl),7": "ld (hl),7 : inc hl",
    "ldi de,(hl)": "ld e,(hl) : inc hl : ld d,(hl) : inc hl",
    "sub a,b": "sub b",
    "add 3": "add a,3",
    "sub hl,de": "or a : sbc hl,de",
    "srl bc": "srl b : rr c",
    "sla de": "sla e : rl d",
    "sla hl": "add hl,hl",
    "push af,bc,ix": "push af : push bc : push ix",
    "ld a,[hl] : ld [5],bc : ld b,[ix + 1]": "ld a,(hl) : ld (5),bc : ld b,(ix+1)",
    "ld a,(1)+(2) : ld hl,(1+(2)) : cp (3)": "ld a,3 : ld hl,(3) : cp 3",
    "ld xh,lx": "ld ixh,ixl",
    "exa : ex af,af : ex hl,de : jp hl": "ex af,af' : ex af,af' : ex de,hl : jp (hl)",
    "in f,(c) : out (c),0": "db $ED,$70,$ED,$71",
  };
  for (const [short, long] of Object.entries(meanings)) assertEquals(bytesOf(` ${short}`), bytesOf(` ${long}`), short);
});
