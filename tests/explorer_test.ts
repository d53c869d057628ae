import { assert, assertEquals, assertMatch } from "@std/assert";
import { type Exploration, explore } from "../lib/analysis/explorer/mod.ts";
import { describeFault, playKeys, Playthrough } from "../lib/play/mod.ts";
import { compileStory, type Options, TARGETS } from "./harness.ts";

/** The clock ticks once each time that it is read, so that a budget is an amount of work on any computer. */
async function search(story: string, options?: Options, ticks = 200_000, seed = 0) {
  const { game, story: read, diagnostics } = await compileStory(story, options);
  assert(game, JSON.stringify(diagnostics));
  let now = 0;
  return { game, ...explore(game, read!, { seconds: ticks / 1000, clock: () => now++, seed }) };
}

function listed({ findings }: Exploration): string[] {
  return findings.map(({ line, code, message, keys }) => {
    const kind = code ?? /error \d+/.exec(message)?.[0] ?? (message.includes("never ends") ? "endless" : message);
    return `${line} ${kind}${keys === undefined ? "" : `: ${keys}`}`.trim();
  });
}

/** Every state is seen, and these are all the findings. `BANG` is system error 7. */
function finds(name: string, story: string, expected: string[], options?: Options): void {
  Deno.test(`cyd test: ${name}`, async () => {
    const found = await search(`[[DIM pair(2) : ${story.replaceAll("BANG", BANG)}]]`, options);
    assertEquals([listed(found), found.stoppedBy, found.unconfirmed], [expected, undefined, 0]);
  });
}

const BANG = "SET 99 TO 2 : PRINT pair(@99)";
const MENU = "OPTION GOTO a : OPTION GOTO b : OPTION GOTO c";

finds("a sound story", `${MENU} : CHOOSE\n#a : WAITKEY\n#b : PAUSE 500\n#c : WAIT 60000 : END`, []);
for (const target of TARGETS) {
  finds(`an option, on ${target}`, `${MENU} : CHOOSE\n#a : #b : END\n#c : BANG`, ["3 error 7: a a enter"], { target });
}
finds("an empty menu", "WAITKEY\nCHOOSE", ["2 error 3: enter"]);
finds("too many options", "#a\nOPTION GOTO a : GOTO a", ["2 error 2:"]);
finds("RETURN with no GOSUB", "GOSUB a\n#a : WAITKEY\nRETURN", ["3 error 9: enter enter"]);
finds("a missing picture", "SET 0 TO 4 : PICTURE @0", ["1 error 1:"]);
finds("a missing file", "SET 0 TO 4 : PICTURE @0", ["1 error 23:"], { target: "plus3" });
finds("a time-out", "OPTION GOTO a : CHOOSE IF WAIT 9000 THEN GOTO b\n#a : END\n#b : BANG", ["3 error 7: wait"]);
finds("pauses", "PAUSE 2 : PAUSE 300 : PAUSE 0 : WAITKEY : BANG", ["1 error 7: wait enter"]);
finds("slow text", `TYPERATE 65535]]${"word ".repeat(99)}[[WAITKEY : BANG`, ["1 error 7: enter"]);
finds("the pause after loading", "WAITKEY : BANG", ["1 error 7: enter"], { pauseSeconds: 600 });
finds("turned pages", "PAGEPAUSE 1 : NEWLINE 50 : BANG", ["1 error 7: enter enter"]);
finds("a compared key", "SET 0 TO INKEY()\nIF @0 = 63 THEN BANG ENDIF", ["2 error 7: sym+c"]);
finds("a key in a sum", "IF INKEY() - 60 = 6 THEN BANG ENDIF", ["1 error 7: caps+b"]);
finds("a held key", "DO : SET 0 TO INKEY(1) : UNTIL (@0 > 0)\nIF @0 = 120 THEN BANG ENDIF", ["2 error 7: held=x"]);
finds("the joystick", "DO : UNTIL (KEMPSTON() = 24) : BANG", ["1 error 7: joy=up+fire"]);
finds("rare rolls", "IF RANDOM(1, 40) = 17 THEN\nIF RANDOM() = 201 THEN BANG ENDIF ENDIF", [
  "2 error 7: random=17 random=201",
]);
finds("a roll within a sum", "IF RANDOM(1, 6) + RANDOM(1, 6) = 12 THEN BANG ENDIF", ["1 error 7: random=6 random=6"]);
finds(
  "a grid of options",
  `MENUCONFIG 1, 2 : ${MENU} : OPTION GOTO d : CHOOSE\n#a : #b : #c : END\n#d : BANG`,
  ["3 error 7: a p enter"],
);
finds(
  "IF CHANGED",
  `${MENU} : CHOOSE IF CHANGED THEN GOSUB moved\n#a : #b : #c : END\n#moved : IF OPTIONSEL() = 2 THEN BANG ENDIF : RETURN`,
  ["3 error 7: a a"],
);
finds("MENUKEY", `MENUKEY 1, 13 : MENUKEY 4, 120 : ${MENU} : CHOOSE\n#a : #b : END\n#c : BANG`, [
  "3 error 7: caps+6 caps+6 x",
]);
finds("DATA", "DATA 0, 1, 0, 2\n#a : WAITKEY : READ 0 : SET 1 TO pair(@0) : GOTO a", ["2 error 7: enter*4"]);
finds("an array as a counter", "#a : WAITKEY : LET pair(0) += 1\nIF pair(0) < 5 THEN GOTO a ENDIF : BANG", [
  "2 error 7: enter*5",
]);
finds(
  "RAMSAVE",
  "SET 0 TO RANDOM(0, 9) : RAMSAVE : SET 0 TO 0 : WAITKEY : RAMLOAD\nIF @0 = 6 THEN BANG ENDIF",
  ["2 error 7: random=6 enter"],
);
finds(
  "a variable that only a caller reads",
  "SET 0 TO RANDOM(0, 9) : GOSUB a\nIF @0 = 6 THEN BANG ENDIF : END\n#a : WAITKEY : RETURN",
  ["2 error 7: random=6 enter"],
);
finds("a variable read indirectly", "SET 5 TO RANDOM(0, 9) : WAITKEY : SET 0 TO 5\nIF [@0] = 6 THEN BANG ENDIF", [
  "2 error 7: random=6 enter",
]);
for (const target of TARGETS) {
  finds(
    `a game saved in an earlier session, on ${target}`,
    `LOAD 1\nIF @0 = 7 THEN BANG ENDIF\nIF SAVERESULT() = 4 THEN CHOOSE ENDIF\nSET 0 TO RANDOM(5, 9) : SAVE 1
    IF SAVERESULT() > 0 THEN RETURN ENDIF`,
    [
      "3 error 3: load=damaged",
      "5 error 9: load=fail random=5 save=fail",
      "2 error 7: load=fail random=7 save=ok restart load=1",
    ],
    { target },
  );
}

finds("an idle loop", "WAITKEY\n#stop\nGOTO stop", ["3 endless: enter"]);
finds("a loop through a subroutine", "GOTO a\n#b : WAIT 50 : RETURN\n#a : GOSUB b]]x[[\nGOTO a", ["4 endless:"]);
finds("a test that always holds", "WHILE (@0 < 255 OR @1 = 0) SET 0 TO @0 + 1 : WEND", ["1 endless:"]);
finds("a loop of rolls", "WAITKEY\n#a : IF RANDOM(0, 3) < 9 THEN GOTO a ENDIF", ["2 endless: enter"]);
finds("a loop that a roll ends", "DO : UNTIL (RANDOM() = 7)", []);
finds("a long loop that ends", "FOR 0 = 0 TO 250 : FOR 1 = 0 TO 250 : NEXT : NEXT : BANG", ["1 error 7:"]);
finds("endless pages", "PAGEPAUSE 1\n#a]]x[[NEWLINE : GOTO a", []);

finds("a trap", `${MENU} : CHOOSE\n#a : #c : END\n#b : OPTION GOTO b\nCHOOSE`, ["4 no-ending: a enter"]);
finds(
  "a game that can no longer be won",
  `#top : CLEAR : ${MENU} : CHOOSE\n#a : GOTO top\n#b : SET 0 TO 1\n#c : IF @0 = 1 THEN GOTO top ENDIF`,
  ["1 no-ending: a enter"],
);
finds("a story with no endings", "#a : WAITKEY : GOTO a", []);
finds(
  "lines never run",
  "SET 0 TO RANDOM(0, 2)\nIF @0 = 3 THEN\nCLEAR\nINK 2\nENDIF\nSFX 1\nIF @0 = 1 THEN GOTO a ENDIF\n#a",
  [
    "3 never-run",
  ],
);

for (const target of TARGETS) {
  finds(`lines for another medium, on ${target}`, "IF ISDISK() = 1 THEN\nINK 1\nELSE\nINK 2\nENDIF\nEND\nINK 3", [
    "7 never-run",
  ], { target });
}

const native = (code: string) => `ASM routine\n${code}\nENDASM\n`;
finds(
  "a count kept by native code",
  `${
    native("ld hl,n\ninc (hl)\nld a,(hl)\nsub 3\nsbc a,a\nld (de),a\nret\nn: db 0")
  }DO : WAITKEY : CALL routine : UNTIL (@0 = 0) : BANG`,
  ["11 error 7: enter enter enter"],
);
finds("native code that hangs", `${native("x: inc a\njr x")}WAITKEY\nCALL routine`, ["6 endless: enter"]);
finds("native code that halts", `${native("di\nhalt")}CALL routine`, ["5 endless:"]);
for (const code of ["x: xor a\nin a,(254)\nrra\njr c,x\nret", "nop\nnop\nnop\ncall 0x03b5\nret"]) {
  Deno.test(`cyd test: native code that cannot be followed is no error: ${JSON.stringify(code)}`, async () => {
    const found = await search(`[[${native(code)}CALL routine\nCLEAR]]`);
    assertEquals([listed(found), found.stoppedBy], [["8 not-followed:", "9 not-reached"], "native"]);
  });
}

Deno.test("cyd test: a loop with too many states to see is still endless", async () => {
  const found = await search("[[WAITKEY\n#a : AT RANDOM(30), RANDOM(20) : CHAR RANDOM(65, 90) : GOTO a]]", {}, 3000);
  assertEquals([listed(found), found.stoppedBy], [["2 endless: enter"], "time"]);
});

Deno.test("cyd test: a search that stops early claims no more than it saw", async () => {
  const found = await search(
    `[[#a : SET 0 TO @1 : SET 1 TO @2 : SET 2 TO INKEY()\nIF @0 + @1 < @0 THEN\nEND\nENDIF : GOTO a]]`,
    {},
    3000,
  );
  assertEquals([listed(found), found.stoppedBy], [["3 not-reached"], "time"]);
});

/** Six counters that the story shows, so that there are far too many states, and a fault behind two of them. */
const HAYSTACK = `[[DIM pair(2)\n#top : CLEAR
${[0, 1, 2, 3, 4, 5].map((n) => `PRINT @${n} : OPTION GOTO more${n}`).join(" : ")} : OPTION GOTO door : CHOOSE
${[0, 1, 2, 3, 4, 5].map((n) => `#more${n} : SET ${n} TO @${n} + 1 : GOTO top`).join(" : ")}
#door : IF @2 = 30 THEN IF @4 = 12 AND RANDOM(1, 40) = 23 THEN ${BANG} ENDIF ENDIF : GOTO top]]`;

Deno.test("cyd test: counters do not drown it, and the keys are shortened and replay", async () => {
  const found = await search(HAYSTACK, {}, 20_000), { keys } = found.findings[0]!;
  assertEquals(keys!.match(/enter/g)!.length, 43);
  const { situation, dependsOnSeed } = playKeys(new Playthrough(found.game, 1234), keys!);
  assertMatch(describeFault(situation)!, /error 7/);
  assertEquals(dependsOnSeed, false);
});

Deno.test("cyd test: the seed decides the search", async () => {
  const states = async (seed: number) => (await search(HAYSTACK, {}, 1500, seed)).states;
  const [first, again, ...others] = await Promise.all([1, 1, 2, 3].map(states));
  assertEquals(first, again);
  assert(others.some((other) => other !== first));
});
