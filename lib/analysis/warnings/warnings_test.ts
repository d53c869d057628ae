// Each story states its warnings in comments on their lines: /* code: part of the message or hint */.
import { assert, assertEquals } from "@std/assert";
import { fromFileUrl } from "@std/path";
import { memoryCache } from "../../cache/mod.ts";
import { checkStory, defaultSettings, type Settings } from "../../compile/mod.ts";
import { openProject } from "../../project/mod.ts";
import { memorySources } from "../../sources/mod.ts";

async function check(files: Record<string, string>, settings: Partial<Settings> = {}) {
  const all = { ...defaultSettings("main.cyd", "main"), ...settings };
  return (await checkStory(memorySources(files), all, memoryCache())).diagnostics;
}

function warns(name: string, code: string, others: Record<string, string> = {}, settings: Partial<Settings> = {}) {
  Deno.test(name, async () => {
    const files = { "main.cyd": `[[${code}`, ...others };
    const expected = Object.entries(files).flatMap(([file, text]) =>
      text.split("\n").flatMap((line, index) =>
        [...line.matchAll(/\/\* ([a-z-]+): (.*?) \*\//g)].map((
          [, code, words],
        ) => [`${file}:${index + 1} ${code}`, words])
      )
    );
    const found = await check(files, settings);
    const said = found.map(({ message, hint }) => `${message} (${hint})`);
    assertEquals(
      found.map((it) => `${it.file}:${it.line} ${it.code}`),
      expected.map(([place]) => place),
      said.join("\n"),
    );
    expected.forEach(([, words], index) => assert(said[index]!.includes(words!), said[index]));
  });
}

warns(
  "unused labels, variables and arrays, but not constants or routines",
  `
  #top /* unused: label 'top' */
  DECLARE 1 AS gold /* unused: variable name 'gold' */
  DIM bag(3) /* unused: array 'bag' */
  CONST MOST = 3 : ENUM { RED } : IMPORT spare FROM "f.asm"
  DIM table(2) : DIM sized(2) : DECLARE 2 AS held : PRINT @@held + LASTPOS(sized) : RESTORE rows
  #rows : DATA 1`,
  { "f.asm": " ld a,ARR_table_LEN\n ret" },
);
warns(
  "libraries and files outside the root are not the author's to tidy",
  `
  INCLUDE LIB "a.cyd" : INCLUDE "../b.cyd"`,
  {
    "libs/a.cyd": "[[END : #one]]x",
    "../b.cyd": "[[END : #two]]x",
  },
  { libraryFolders: ["libs"] },
);

warns(
  "text after GOTO, END, CHOOSE and an endless loop",
  `
  IF @0 = 1 THEN GOTO a]]lost[[ /* unreachable: after the GOTO at main.cyd:2 */
  ]]and this too[[ ENDIF
  OPTION GOTO a]]Go[[OPTION GOTO b]]Stay[[CHOOSE]]
  lost[[ /* unreachable: CHOOSE at main.cyd:4 */
  #a : END]]lost[[ /* unreachable: after the END */
  #b : WHILE () WAITKEY WEND]]lost[[ /* unreachable: never be reached */`,
);
warns("white space is not text", "GOTO a]] \n\t\n[[#a : END]]\n");
warns(
  "passages that only lead to each other",
  `END
  #a]]one[[GOTO b /* unreachable: leads to 'a' */
  #b]]two[[GOTO a /* unreachable: leads to 'b' */`,
);
warns(
  "only a menu with a GOSUB goes on",
  `
  OPTION GOSUB look : OPTION GOTO on : CHOOSE]]back[[
  #on : OPTION GOTO last : CHOOSE IF WAIT 9 THEN GOSUB look]]late[[
  #last : OPTION GOTO stop : CHOOSE IF CHANGED THEN GOSUB look]]lost[[ /* unreachable: CHOOSE */
  #stop : END : #look]]A room.[[RETURN`,
);
warns("a test of constants is a switch", "CONST DEBUG = 0 : IF DEBUG = 1 THEN]]debugging[[ENDIF");
warns("a file included twice is reached if either copy is", `INCLUDE "a.cyd" : END : INCLUDE "a.cyd"`, {
  "a.cyd": "A",
});
warns(
  "every block of 1.7 can be reached",
  `
  FOR 0 = 1 TO 3]]a[[NEXT]]b[[SELECT @0 CASE 1, 2]]c[[CASE ELSE]]d[[ENDSELECT]]e[[SWAP 0, 1 : READ 2`,
);

warns(
  "running on into a subroutine",
  `GOSUB show
  #show : PRINT 1 : #inner : IF @0 = 1 THEN GOTO inner ENDIF
  RETURN /* gosub: runs on into 'show' (main.cyd:2) */`,
);
warns(
  "GOTO in place of GOSUB",
  `OPTION GOTO show : CHOOSE
  #show : RETURN /* gosub: the GOTO at main.cyd:1 leads to 'show' */`,
);
warns("the early dialect's IF", `IF 3 < 7 THEN RETURN /* gosub: no GOSUB pending */`);
warns(
  "a subroutine that falls into the story",
  `GOTO start
  #help : PRINT 1
  #start /* gosub: 'help' can go on into the main story at 'start' */
  OPTION GOSUB help : OPTION GOTO start : CHOOSE`,
);
warns(
  "a subroutine left by GOTO",
  `#top : GOSUB fight : GOTO top
  #fight : IF @0 = 0 THEN
  GOTO top /* gosub: left waiting */
  ENDIF : RETURN`,
);
warns(
  "a GOSUB that never comes back",
  `
  IF @0 = 1 THEN GOSUB spin ENDIF /* gosub: 'spin' cannot reach a RETURN */
  OPTION GOSUB spin : CHOOSE /* gosub: 'spin' cannot reach a RETURN */
  #spin : WAITKEY : GOTO spin`,
);
warns(
  "leaving by END, recursion and shared tails are sound",
  `
  GOSUB a : IF @1 = 1 THEN GOSUB outer ENDIF : #over : END
  #a : IF @0 > 0 THEN LET 0 -= 1 : GOSUB a ELSEIF @2 = 1 THEN GOTO over ENDIF
  #tail : IF @3 = 1 THEN GOTO tail ENDIF : RETURN
  #outer : GOSUB die : #die]]Dead.[[END`,
);
warns("a loop on constants never runs out", "WHILE (1 = 1) GOSUB a WEND : #a : RETURN");
warns(
  "an option is taken where its CHOOSE is",
  `
  #top : GOSUB usual : OPTION GOTO top : CHOOSE]]back[[
  OPTION GOTO answer : GOSUB ask]]answered[[GOTO top
  #usual : OPTION GOTO quit : GOSUB more : RETURN
  #more : OPTION GOSUB answer : RETURN
  #ask : CHOOSE
  #answer : RETURN
  #quit]]Bye.[[GOTO top`,
);
warns(
  "options left by a subroutine that had a menu of its own",
  `
  GOSUB ask : CHOOSE]]back[[END
  #ask : OPTION GOTO then_offer : CHOOSE
  #then_offer : OPTION GOSUB look : RETURN
  #look : RETURN`,
);

warns(
  "shared options left by a subroutine after its own menu",
  `
  #top : GOSUB usual : CHOOSE : GOSUB ask : CHOOSE]]back[[GOTO top
  #ask : OPTION GOTO then_offer : CHOOSE
  #then_offer : GOSUB usual : RETURN
  #usual : OPTION GOSUB look : RETURN
  #look : RETURN`,
);

warns(
  "menus with no options, and options with no menu",
  `
  #top : IF @0 = 1 THEN OPTION GOTO top : CLEAROPTIONS /* menu: no CHOOSE can come after */
  CHOOSE /* menu: system error 3 */
  ENDIF : OPTION GOTO top]]a[[OPTION GOTO top]]b[[END /* menu: no CHOOSE can come after */`,
);
warns(
  "a menu's handler may make its options",
  `
  #top : CHOOSE IF CHANGED THEN GOSUB fill : #fill : CLEAROPTIONS : OPTION GOTO top : RETURN`,
);

warns(
  "variables shared between files",
  `
  DECLARE 10 AS gold : DECLARE 11 AS silver : DECLARE 12 AS tin : DECLARE 13 AS lead : DECLARE 13 AS plumbum
  SET 10 TO @gold + @silver + @tin + @lead + @plumbum : INCLUDE "a.cyd" : INCLUDE "b.cyd"`,
  {
    "a.cyd": `[[DECLARE 10 AS coins /* shared-vars: 'gold' at main.cyd:2 */
    PRINT @coins + @10 + @silver : SET tin TO {1, 2}
    PRINT @11 /* shared-vars: uses variable 11 */
    PRINT @11`,
    "b.cyd": `[[SET 9 TO WORD 300 /* shared-vars: run on into variable 10 */`,
  },
);
warns(
  "a library owns its variables wherever it is included",
  `
  DECLARE 5 AS mine : PRINT @mine /* shared-vars: 'theirs' at libs/a.cyd:1 */
  INCLUDE LIB "a.cyd"`,
  { "libs/a.cyd": "[[DECLARE 5 AS theirs" },
  { libraryFolders: ["libs"] },
);

warns(
  "pictures, tracks and effects",
  `
  PICTURE 1 : PICTURE 2 : PICTURE @0 : TRACK 0
  PICTURE 1 + 2 /* missing-picture: picture 3 */
  TRACK 1 /* missing-track: 001.pt3 in T */
  SFX 0 /* missing-effect: no effects */
  SFX 1`,
  { "I/001.SCR": "", "I/002.png": "", "I/003.txt": "", "T/000.PT3": "", "T/001.mus": "" },
  {
    imagesFolder: "I",
    tracksFolder: "T",
  },
);
warns(
  "an effect past the last",
  `SFX 0
  SFX 1 /* missing-effect: the last is 0 */`,
  {
    "s.asm": "sfxData:\n dw one\none:\n db 1\n dw 10,100,200,0,128\n db 0\n",
  },
  { effectsFile: "s.asm" },
);
warns("48K games have no music to miss", "TRACK 0", {}, { target: "48k" });

warns(
  "values that surprise",
  `DIM a(3) : PRINT a(2) + a(LASTPOS(a)) + MAX(MIN(@0, 1), 9)
  IF @0 = 1 + a(3) THEN ENDIF /* array-index: no element 3 */
  SET a(4) TO 1 /* array-index: 0 to 2 */
  PRINT MAX(@0 - 1, 0) /* min-max: MAX is always 0 */
  PRINT MIN(MAX(@0, 1), 9) /* min-max: MIN is always 9 */
  IF @0 - 5 < 0 THEN ENDIF /* never-true: from 0 to 255 */
  IF RANDOM(1, 6) = 0 THEN ENDIF /* never-true: from 1 to 6 */
  IF RANDOM(5) = 5 OR @0 >= 0 OR @0 <> 3 THEN ENDIF : FOR 0 = 0 TO 255 NEXT
  SET 0 TO {@1, @0} /* list-swap: SWAP */
  SET 0 TO {@1, @2} : SET 0 TO @1 : SET 1 TO @0 : SELECT INKEY() CASE 1 CASE ELSE ENDSELECT
  SELECT RANDOM(2) CASE 0 /* select-repeats: RANDOM again */
  CASE 1 CASE 2 ENDSELECT`,
);

Deno.test("a warning points at the first words, and its code turns it off", async () => {
  const files = { "main.cyd": "[[END]]\n\n  Lost words\nand more[[#a" };
  const places = (await check(files)).map(({ code, line, column, length }) => [code, line, column, length]);
  assertEquals(places, [["unreachable", 3, 3, 10], ["unused", 4, 12, 1]]);
  assertEquals((await check(files, { silenced: ["unreachable"] })).map(({ code }) => code), ["unused"]);
});

Deno.test("a story too tangled to pair its menus gets no false warning", async () => {
  const options = "IF @0 = 1 THEN OPTION GOSUB a ENDIF\n".repeat(1500);
  assertEquals(await check({ "main.cyd": `[[${options} CHOOSE]]back[[END : #a]]A[[RETURN` }), []);
});

Deno.test("the examples have no warnings", async () => {
  const examples = fromFileUrl(new URL("../../../examples/", import.meta.url));
  for (const { name } of [...Deno.readDirSync(examples)].filter(({ isDirectory }) => isDirectory)) {
    const { sources, settings } = openProject(examples + name);
    assertEquals((await checkStory(sources, settings, memoryCache())).diagnostics, [], name);
  }
});
