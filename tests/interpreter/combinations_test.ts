// The interpreter is assembled from what a story uses. Whatever is left out, the rest must act as it does in the whole.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { simplePt3 } from "../../lib/audio/testing/pt3_tunes.ts";
import { writeInstruments, writeMus } from "../../lib/audio/testing/wyz_tunes.ts";
import { charsetJson, defaultFont } from "../../lib/font/mod.ts";
import { Playthrough } from "../../lib/play/mod.ts";
import { build, type Options, TARGETS } from "../harness.ts";

/** Each does something that can be seen. A `$` makes a label the piece's own. */
// deno-fmt-ignore
const PIECES = [
  "]]some words, and\nmore[[", `]]${"long".repeat(35)}[[`, "PRINT 207", "PRINT @1", "PRINT @1 + 3", "CHAR 65", "CHAR @1",
  "REPCHAR 66, 50", "TAB 3", "NEWLINE 25", "BACKSPACE 2", "CHARSET 1", "TYPERATE 1", "PAGEPAUSE 1", "CLEAR", "CENTER",
  "AT 3, 4", "AT @1, 2", "MARGINS 2, 3, 12, 6", "WINDOW 3", "INK 2", "PAPER 5", "BRIGHT 1", "FLASH 1", "BORDER 4",
  "FILLATTR 1, 2, 3, 4, 85", "PUTATTR 99, 15 AT 5, 6", "SET 2 TO GETATTR(1, 2)", "FADEOUT 0, 0, 4, 4",
  "PICTURE 0", "DISPLAY 1", "BLIT 1, 1, 6, 3 AT 9, 9", "SFX 0", "TRACK 0", "TRACK 0 : PLAY 1", "TRACK 0 : LOOP 0",
  "WAIT 2", "PAUSE 2", "WAITKEY", "SET 3 TO INKEY()", "SET 4 TO KEMPSTON() + 1", "MENUKEY 0, 'w'", "MENUJOY 1",
  "MENUCONFIG 1, 1, 1, 1", "MENUCONFIG 0, 1, 0, 0", "CLEAROPTIONS", "OPTION GOTO $a : #$a : CLEAROPTIONS",
  "OPTION GOTO $a : OPTION GOTO $a : CHOOSE : #$a",
  "OPTION VALUE(7) GOTO $a : CHOOSE : #$a",
  "OPTION GOSUB $a : CHOOSE : GOTO $b : #$a : LET 5 += 2 : RETURN : #$b",
  "OPTION VALUE(@1) GOSUB $a : CHOOSE : #$a",
  "OPTION GOTO $b : CHOOSE IF WAIT 0 THEN GOTO $a : #$a : SET 6 TO 1 : #$b",
  "OPTION GOTO $b : CHOOSE IF WAIT 0 THEN GOSUB $a : GOTO $b : #$a : SET 7 TO 1 : RETURN : #$b",
  "OPTION GOTO $b : CHOOSE IF CHANGED THEN GOSUB $a : #$a : LET 8 += 1 : RETURN : #$b",
  "SET 9 TO OPTIONSEL()", "SET 10 TO OPTIONVAL()", "SET 11 TO NUMOPTIONS()", "SET 12 TO XPOS()", "SET 13 TO YPOS()",
  "RAMSAVE 1, 9", "RAMLOAD 1, 2", "SAVE 1", "SET 14 TO SAVERESULT()", "IF ISDISK() = 1 THEN LOAD 1 ENDIF",
  "RANDOMIZE", "SET 15 TO RANDOM(9, 9)", "READ 16", "SET 17 TO DATAEND()", "RESTORE", "SET 18 TO CALL native",
  "GOSUB $a : #$a", "SET 1 TO 7", "SET 19 TO @1", "LET 1 += 1", "LET 1 += 9", "LET 1 -= 2", "SET [1] TO 5",
  "SET 20 TO [@1]", "SWAP 1, 21", "SET 22 TO row(3)", "SET 23 TO row(@0 + 2)", "SET 24 TO !@1 - row(@0)", "SET row(2) TO 9",
  "SET row(@0) TO 8", "LET row(RANDOM(1, 1)) -= @1", "SET 25 TO @1 + @1 + !@0", "SET 26 TO (!@1 & 60 | 3) - 1",
  "SET 27 TO !@0 & !@1 | @1", "SET 28 TO !@1 << 2", "SET 29 TO !@1 >> 2", "SET 30 TO MIN(@1, 4)", "SET 31 TO MAX(!@1, 4)",
  "SET 32 TO !@1 * 1", "SET 33 TO !@1 / 7", "SET 34 TO !@1 % 7", "IF @0 = 0 AND row(@0) > 0 THEN SET 35 TO 1 ENDIF",
  ...["=", "<", ">"].flatMap((test) => [`@1 ${test} 7`, `!@1 ${test} 7`, `@1 ${test} @0`])
    .map((condition) => `IF ${condition} THEN LET 36 += 1 ELSE LET 37 += 1 ENDIF`),
  "CHOOSE", "RETURN", "PLAY 1", "LOOP 1", "PICTURE 9", "SET 38 TO row(!@0)", "END",
];
const DECLARATIONS =
  "DIM row(4) = {1, 2, 3, 4} : DATA 5, 6\nASM native\n ld e,67\n xor a\n call CYD_SYSCALL\n ld a,9\n ret\nENDASM";

const font = defaultFont();
// Bullets and the wait icon must look the same whenever they stop.
font.shapes.fill(0x55, 8 * 128, 8 * 144);
const files = {
  "font.json": charsetJson(font),
  "I/000.scr": new Uint8Array(6912).map((_, index) => index >> 5),
  "T/000.pt3": simplePt3(),
  "T/000.mus": writeMus({ streams: [[0x3f, 0, 0, 10, 20]] }),
  "T/instruments.asm": writeInstruments([[15, 0, 0x81]]),
  "SFX.asm": "SoundEffectsData:\n defw Effect0\nEffect0:\n defb 1\n defw 1,100,1000,0,128\n defb 0\n",
};

const settings = fc.record({
  target: fc.constantFrom(...TARGETS),
  smallRoutines: fc.boolean(),
  wyz: fc.boolean(),
  debugStack: fc.boolean(),
  pauseSeconds: fc.constantFrom(0, 0, 0, 1),
  dialect: fc.constantFrom("1.3", "1.3", "1.7", "early"),
  tracksFolder: fc.constantFrom("T", "T", "T", undefined),
  effectsFile: fc.constantFrom("SFX.asm", "SFX.asm", undefined),
  imagesFolder: fc.constantFrom("I", "I", "I", undefined),
});

function code(pieces: string[], prefix: string): string {
  return pieces.map((piece, index) => `#${prefix}${index}\n${piece.replaceAll("$", `${prefix}${index}`)}`).join("\n");
}

/** Plays to the label `stop`, with ENTER for every wait. */
async function outcome(story: string, options: Options) {
  const play = new Playthrough(await build(story, { ...options, charsetFile: "font.json", files }));
  const { machine, probe } = play, hasStopped = () => probe.variables[255] === 1;
  for (let turn = 0; turn < 1500 && !hasStopped(); turn++) {
    const { kind } = play.settle(1);
    if (kind === "error" || kind === "ended" || kind === "crashed") break;
    if (kind === "running" || kind === "delay") machine.release();
    else machine.press("enter");
  }
  const { situation } = play;
  assert(hasStopped() || situation.kind === "error" || situation.kind === "ended", JSON.stringify(situation));
  if (situation.kind === "ended") return { situation };
  const sounds = machine.speakerEdges > 0;
  return {
    situation,
    sounds,
    border: machine.border,
    variables: probe.variables.join(),
    screen: machine.screen.join(),
  };
}

async function assertActsAsInTheWhole(pieces: string[], options: Options) {
  const story = `[[${DECLARATIONS}\n${code(pieces, "p")}\nSET 255 TO 1 : #stop : GOTO stop\n`;
  const whole = await outcome(story + code(PIECES, "unused"), options);
  assertEquals(await outcome(story, options), whole, JSON.stringify([pieces, options]));
}

const RUNS = Number(Deno.env.get("COMBINATION_RUNS") ?? 12);

Deno.test("every command assembles alone", async () => {
  const samples = fc.sample(fc.tuple(settings, fc.boolean()), { seed: 1982, numRuns: PIECES.length });
  for (const [index, [options, debugErrors]] of samples.entries()) {
    const story = `[[${DECLARATIONS}\n${code([PIECES[index]!], "p")}`;
    assert((await build(story, { ...options, debugErrors, files })).file.length > 0);
  }
});

Deno.test("a few commands act as they do when the interpreter has them all", async () => {
  const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 16, size: "max" });
  await fc.assert(fc.asyncProperty(pieces, settings, assertActsAsInTheWhole), {
    seed: 1982,
    numRuns: RUNS,
    endOnFailure: true,
  });
});
