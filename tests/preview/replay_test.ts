import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { TARGETS } from "../harness.ts";
import { Desk } from "./desk.ts";

const HOUSE = `[[DECLARE 0 AS coins
#hall : CLEAR]]Hall.
[[OPTION GOTO cellar]]Down
[[OPTION GOTO attic]]Up
[[CHOOSE
#cellar : CLEAR : SET coins TO @coins + 1]]Cellar.
[[OPTION GOTO hall]]Back
[[CHOOSE
#attic : CLEAR]]Attic with [[PRINT @coins]] coins.
[[OPTION GOTO hall]]Back
[[CHOOSE]]`;

async function inTheAttic(target = TARGETS[0]!): Promise<Desk> {
  const desk = await Desk.open(HOUSE, { target });
  desk.press("enter enter");
  desk.click("Down", "Back", "Up");
  assertEquals(desk.screen, "Attic with 2 coins. Back");
  return desk;
}

for (const target of TARGETS) {
  Deno.test(`on ${target}, a rebuild returns to the same passage, past new options and pauses`, async () => {
    const desk = await inTheAttic(target);
    await desk.edit("Attic with", "Loft with");
    assertEquals(desk.screen, "Loft with 2 coins. Back");
    await desk.edit("[[OPTION GOTO cellar]]", "[[OPTION GOTO hall]]Stay\n[[OPTION GOTO cellar]]");
    await desk.edit("Cellar.", `[[PAGEPAUSE 1 : WAITKEY : WAIT 60000 : PAUSE 60000]]${"Drip.\n".repeat(60)}`);
    await desk.edit("#attic :", "#roof : #attic :");
    assertEquals([desk.screen, desk.session.trouble], ["Loft with 2 coins. Back", undefined]);
    assertEquals(desk.session.whereabouts?.line, desk.source.split("\n").length);
  });
}

Deno.test("a path that is gone stops at its last good menu, and comes back with the option", async () => {
  const desk = await inTheAttic();
  await desk.edit("[[OPTION GOTO attic]]Up", "\nShut");
  assertEquals(desk.screen, "Hall. Down Shut");
  assertEquals(desk.session.trouble, "Your path is gone after 4 of its 5 choices: no option here leads to 'attic'.");
  await desk.edit("Shut", "[[OPTION GOTO attic]]Up");
  assertEquals([desk.screen, desk.session.trouble], ["Attic with 2 coins. Back", undefined]);

  await desk.edit("[[OPTION GOTO attic]]Up", "\nShut");
  desk.click("Down");
  await desk.edit("Shut", "[[OPTION GOTO attic]]Up");
  assertEquals([desk.screen, desk.session.trouble], ["Cellar. Back", undefined]);
});

Deno.test("a renamed label or variable stays on the path", async () => {
  const desk = await inTheAttic();
  desk.session.setVariable("coins", 40);
  desk.click("Back", "Up");
  desk.source = desk.source.replaceAll("attic", "loft").replaceAll("cellar", "vault").replaceAll("coins", "gems");
  await desk.edit("#hall", "#porch : #hall");
  assertEquals([desk.screen, desk.session.trouble], ["Attic with 40 gems. Back", undefined]);

  desk.startAt("loft");
  desk.source = desk.source.replace("GOTO loft", "GOTO roof");
  await desk.edit("#loft", "#roof");
  assertEquals([desk.screen, desk.session.trouble], ["Attic with 0 gems. Back", undefined]);
});

Deno.test("a path that now ends or loops stops at the menu before, and one with an error shows it", async () => {
  const desk = await inTheAttic();
  await desk.edit("Cellar.", "[[END]]");
  assertEquals(desk.screen, "Hall. Down Up");
  assertStringIncludes(desk.session.trouble!, "after 1 of its 5 choices: the story stops");
  await desk.edit("[[END]]", "[[#spin : WAIT 5 : GOTO spin]]");
  assertEquals(desk.screen, "Hall. Down Up");
  assertStringIncludes(desk.session.trouble!, "runs on without asking");
  await desk.edit("#spin : WAIT 5 : GOTO spin", "RETURN");
  assertEquals([desk.session.play.situation.kind, desk.session.whereabouts?.line], ["error", 6]);
  await desk.edit("[[RETURN]]", "Cellar.");
  assertEquals(desk.screen, "Attic with 2 coins. Back");
});

Deno.test("random numbers, keys, time-outs and options to one label are replayed", async () => {
  const desk = await Desk.open(
    `[[RANDOMIZE : PRINT RANDOM(100, 200) : WAITKEY : RANDOMIZE : PRINT RANDOM(100, 200)]] key
[[PRINT INKEY()]] [[OPTION GOTO early : CHOOSE IF WAIT 20 THEN GOTO late
#early]]early[[END
#late]]late [[OPTION VALUE(7) GOTO sum : OPTION VALUE(8) GOTO sum : CHOOSE
#sum : PRINT OPTIONVAL()]] held [[DO : SET 0 TO INKEY(1) : UNTIL (@0 <> 0) : PRINT @0]] end[[WAITKEY]]`,
  );
  desk.press("enter x");
  desk.session.play.machine.runFrames(30);
  desk.press("a enter");
  desk.press("k");
  const { screen } = desk;
  assertMatch(screen, /^\d{3} \d{3} key 120 late 8 held 107 end$/);
  await desk.edit("[[RANDOMIZE", "[[WAIT 7 : SET 9 TO RANDOM(5) : RANDOMIZE");
  await desk.edit(" end", " fin");
  assertEquals([desk.screen, desk.session.trouble], [screen.replace("end", "fin"), undefined]);
});

Deno.test("the selection is replayed, with what IF CHANGED made of it", async () => {
  const desk = await Desk.open(`[[#menu : OPTION GOTO menu]]A
[[OPTION GOTO menu]]B
[[OPTION GOTO menu]]C[[CHOOSE IF CHANGED THEN GOSUB seen
#seen : SET 0 TO @0 + 1 : AT 0, 5]]Moves [[PRINT @0]] at [[PRINT OPTIONSEL() : RETURN]]`);
  desk.press("a a q");
  await desk.edit("Moves", "Steps");
  assertEquals(desk.screen, "A B C Steps 4 at 1");
});

Deno.test("the writer stays on their page of several, when pauses come and go", async () => {
  const desk = await Desk.open(`[[PAGEPAUSE 1
#one]]One[[WAITKEY
#two : CLEAR]]Two[[WAITKEY : CLEAR]]Three[[WAITKEY
#four : CLEAR]]Four[[WAITKEY]]`);
  desk.press("enter enter");
  await desk.edit("One", "Zero[[WAITKEY]]One");
  assertEquals(desk.screen, "Three");
  await desk.edit("Three", `${"More\n".repeat(30)}Three`);
  assertMatch(desk.screen, /More Three$/);
  await desk.edit("Zero[[WAITKEY]]One[[WAITKEY", "[[");
  assertMatch(desk.screen, /More Three$/);
  await desk.edit(`[[WAITKEY : CLEAR]]${"More\n".repeat(30)}`, " and ");
  assertEquals(desk.screen, "Two and Three");
});

Deno.test("TYPERATE is skipped in a replay, and holds again after it", async () => {
  const desk = await Desk.open(`[[TYPERATE 65535]]${"Slow. ".repeat(5)}[[WAITKEY : CLEAR]]Next[[WAITKEY]]`);
  await desk.edit("Slow", "Fast");
  assert(desk.session.play.machine.frames < 20);
  assertEquals(desk.session.play.situation.kind, "confirm");
  const { machine } = desk.session.play, before = machine.frames;
  desk.press("enter");
  assert(machine.frames - before > 100, `${machine.frames - before} frames`);
});

Deno.test("a story that goes round by itself does not lengthen the journey", async () => {
  const loops = [
    "OPTION GOTO out : CHOOSE IF WAIT 2 THEN GOTO again",
    "WAIT 2 : SET 1 TO RANDOM(1) : IF INKEY(1) <> 0 THEN GOTO out ENDIF : GOTO again",
  ];
  for (const loop of loops) {
    const desk = await Desk.open(`[[#again : AT 0, 0 : SET 0 TO (@0 + 1) & 3 : ${loop}\n#out : CLEAR]]Out[[WAITKEY]]`);
    desk.session.play.machine.runFrames(1500);
    await desk.edit("Out", "Away");
    assert(JSON.stringify(desk.session.journey).length < 2000, loop);
    desk.press("enter");
    await desk.edit("Away", "Gone");
    assertEquals(desk.screen, "Gone");
  }
});

Deno.test("a replayed LOAD reads what it first read, and a replayed SAVE writes nothing", async () => {
  const desk = await Desk.open(`[[#top : CLEAR]]Count [[PRINT @0 : NEWLINE : OPTION GOTO add]]Add
[[OPTION GOTO fetch]]Load[[CHOOSE
#add : SET 0 TO @0 + 1 : SAVE 3 : GOTO top
#fetch : LOAD 3 : GOTO top]]`);
  desk.click("Add", "Add");
  desk.startAt();
  desk.click("Load", "Add", "Add");
  await desk.edit("Count", "Total");
  assertEquals(desk.screen, "Total 4 Add Load");
  desk.session.stepBack();
  assertEquals(desk.screen, "Total 3 Add Load");
  desk.click("Load");
  assertEquals(desk.screen, "Total 4 Add Load");
});

Deno.test("stepping back undoes a choice, and an edited variable is replayed by its name", async () => {
  const desk = await inTheAttic();
  desk.session.stepBack();
  assertEquals([desk.screen, desk.session.play.probe.byte("selection")], ["Hall. Down Up", 1]);
  desk.session.stepBack(2);
  desk.session.setVariable("coins", 40);
  desk.click("Down", "Back", "Up");
  await desk.edit("DECLARE 0", "DECLARE 9");
  assertEquals(desk.screen, "Attic with 41 coins. Back");
});

for (const target of TARGETS) {
  Deno.test(`on ${target}, a start at a label follows the story's own start, and outlasts a rebuild`, async () => {
    const desk = await Desk.open(
      `[[WAIT 500 : LOAD 1 : BORDER 3 : SET 0 TO 5]]Title[[WAITKEY : SET 0 TO 6 : END
#far]]Far [[PRINT @0 : WAITKEY]] on[[RETURN]]`,
      { target },
    );
    desk.startAt("far");
    assertEquals([desk.screen, desk.session.play.machine.border], ["Far 5", 3]);
    desk.press("enter");
    await desk.edit("Far", "Away");
    assertEquals([desk.screen, desk.session.play.situation.kind], ["Away 5 on", "ended"]);
    await desk.edit("\n#far", "");
    desk.session.play.settle();
    assertEquals([desk.screen, desk.session.trouble], ["Title", "The game has no label 'far', so this is its start."]);
  });
}

Deno.test("following an edit stays, goes back along the path, or starts at the passage", async () => {
  const desk = await inTheAttic(), follow = { follow: true };
  await desk.edit("Attic", "Loft", follow);
  assertEquals(desk.screen, "Loft with 2 coins. Back");
  await desk.edit("Cellar.", "Vault [[PRINT @coins]].", follow);
  assertEquals(desk.screen, "Vault 2. Back");
  await desk.edit("]]Loft", "]]Ladder[[WAITKEY : CLEAR]]Loft", follow);
  assertEquals(desk.screen, "Ladder");
  await desk.edit("Loft", "Garret", follow);
  assertEquals(desk.screen, "Garret with 0 coins. Back");
  await desk.edit("Ladder", "Stair", follow);
  assertEquals(desk.screen, "Stair");
});

Deno.test("a list of keys is played, and what it did is replayed after the fix", async () => {
  const desk = await Desk.open(`[[OPTION GOTO safe : OPTION GOTO roll : CHOOSE
#safe : END
#roll : IF RANDOM(40) = 17 THEN
RETURN : ENDIF]]Lucky[[WAITKEY]]`);
  desk.session.playKeys("a enter random=17 x");
  assertEquals([desk.session.play.situation.kind, desk.session.whereabouts?.line], ["error", 4]);
  assertEquals(desk.session.trouble, "Not played: x");
  await desk.edit("RETURN : ENDIF", "]]Un[[ENDIF");
  assertEquals(desk.screen, "UnLucky");
});

Deno.test("time spent on a page is one pause, whether or not the game has a timer", async () => {
  const lines = Array.from({ length: 100 }, (_, line) => `Line ${line}\n`).join("");
  for (const timer of ["", "WAIT 1 : "]) {
    const desk = await Desk.open(`[[${timer}PAGEPAUSE 1]]${lines}Last[[WAITKEY]]`);
    desk.press("enter");
    desk.session.play.machine.runFrames(20);
    const { screen } = desk;
    await desk.edit("Last", "Final");
    assertEquals(desk.screen, screen);
  }
});
