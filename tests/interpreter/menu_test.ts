import { assertEquals } from "@std/assert";
import { printed, shown, start } from "../harness.ts";

const THREE = "[[OPTION GOTO done]]a\n[[OPTION VALUE(50) GOTO done]]b\n[[OPTION GOTO done]]c\n";
const REPORT = "[[#done : CLEAR : PRINT OPTIONSEL() : TAB 1 : PRINT OPTIONVAL() : TAB 1 : PRINT NUMOPTIONS()";

const MENUS: [name: string, before: string, keys: string, expected: string][] = [
  ["confirm takes the first option", "", "enter", "0 0 0"],
  ["an option has its VALUE", "", "a m", "1 50 0"],
  ["the selection stops at both ends", "", "q a a a caps+7 space", "1 50 0"],
  ["capital letters are not menu keys", "", "caps+a sym+a a+q enter", "0 0 0"],
  ["a step past the end is no move", "MENUCONFIG 2, 1, 1", "p q p enter", "2 2 0"],
  ["a first selection past the end is the first option", "MENUCONFIG 0, 1, 3", "enter", "0 0 0"],
  ["MENUKEY replaces a key", "MENUKEY 1, 'z' : MENUKEY 4, 'x'", "a z space x", "1 50 0"],
  ["MENUJOY adds keys", "MENUJOY 3", "6 6 7 a 0", "2 2 0"],
];
for (const [name, before, keys, expected] of MENUS) {
  Deno.test(name, async () => assertEquals(await printed(`[[${before}]]${THREE}[[CHOOSE]]${REPORT}`, keys), expected));
}

Deno.test("M confirms until 1.7", async () => {
  const play = await start(`${THREE}[[CHOOSE]]${REPORT}`, { dialect: "1.7" });
  assertEquals(play.tap("m").kind, "menu");
});

Deno.test("the joystick works a menu", async () => {
  const play = await start(`${THREE}[[CHOOSE]]${REPORT} : SET 0 TO INKEY()`);
  for (const bits of [0, 4, 0, 12, 0, 16 | 0xe0, 0xe0]) {
    play.machine.kempston = bits;
    play.machine.runFrames(3);
  }
  play.settle();
  assertEquals(shown(play), "1 50 0");
});

Deno.test("a timeout counts from the menu's start, and a GOSUB one comes back", async () => {
  const play = await start(
    `${THREE}[[CHOOSE IF WAIT 50 THEN GOSUB late : GOTO done\n#late : SET 1 TO 9 : RETURN]]${REPORT} : WAITKEY`,
  );
  play.tap("a");
  play.machine.runFrames(40);
  assertEquals(play.situation.kind, "menu");
  play.machine.runFrames(15);
  assertEquals([shown(play).replace(/ *▼/, ""), play.probe.variables[1]], ["255 255 0", 9]);
});

Deno.test("IF CHANGED calls on entry and after each move, and a GOSUB option comes back after the CHOOSE", async () => {
  const story =
    `[[MENUCONFIG 0, 1, 0, 0 : OPTION GOSUB pick : OPTION GOSUB pick : CHOOSE IF CHANGED THEN GOSUB show : GOTO done
    #show : PRINT OPTIONSEL() : RETURN
    #pick]]p[[RETURN : #done]].`;
  assertEquals(await printed(story, "a a q a enter"), "0101p.");
});

Deno.test("a scroll moves the bullets of its own window only", async () => {
  const play = await start(
    `[[MARGINS 0, 0, 10, 3]]\n[[OPTION GOTO x]]a[[WINDOW 1 : MARGINS 16, 0, 10, 3]]\n[[OPTION GOTO x]]b\n\n[[CHOOSE : #x]]`,
  );
  assertEquals(play.probe.options.map(({ cell }) => cell), [{ column: 0, row: 1 }, { column: 16, row: 0 }]);
});

Deno.test("INKEY gives BASIC's codes", async () => {
  const story = "[[DO PRINT INKEY() : TAB 1 UNTIL ()";
  const keys = "a caps+z 0 caps+0 caps+5 sym+2 sym+m sym+x caps+sym sym+enter a+b caps space";
  assertEquals(await printed(story, keys), "97 90 48 12 8 64 46 96 14 13 32");
});

Deno.test("WAIT and PAUSE last as many frames as they say", async () => {
  for (const command of ["WAIT", "PAUSE"]) {
    const play = await start(`[[SET 0 TO INKEY() : BORDER 1 : ${command} 30 : BORDER 2 : SET 0 TO INKEY()]]`);
    play.machine.press("x");
    play.machine.runFrames(2);
    play.machine.release();
    const borders = Array.from({ length: 40 }, () => (play.machine.runFrame(), play.machine.border));
    assertEquals(borders.filter((border) => border === 1).length, 30);
  }
});

Deno.test("the loading screen stays for the pause, and the key that ends it does not reach the story", async () => {
  const screen = new Uint8Array(6912).fill(0x55);
  const play = await start("[[WAITKEY]]gone", {
    pauseSeconds: 1,
    loadingScreenFile: "s.scr",
    files: { "s.scr": screen },
  });
  assertEquals([play.situation.kind, Math.round(play.machine.frames / 10)], ["confirm", 5]);
});
