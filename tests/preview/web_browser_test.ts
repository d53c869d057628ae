import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { toFileUrl } from "@std/path";
import { Folder } from "../cli/folder.ts";
import { succeeds } from "../cli/run_cyd.ts";
import { browserTest, newPage, option, PHONE, sees } from "./browser.ts";

const NAME = "<img src=x> $& tale";
const STORY = `[[DECLARE 0 AS coins
#hall : CLEAR]]Hall </script> with [[PRINT @coins]] coins.
[[OPTION GOTO take]]Take one
[[OPTION GOTO keep]]Save
[[OPTION GOTO fetch]]Load
[[OPTION GOTO ask]]Leave
[[CHOOSE
#take : SET coins TO @coins + 1 : GOTO hall
#keep : SAVE 2 : SET coins TO 99 : SAVE 1 : GOTO hall
#fetch : LOAD 2 : CLEAR]]Result [[PRINT SAVERESULT() : WAITKEY : GOTO hall
#ask : CLEAR]]Name?[[SET 1 TO INKEY() : CLEAR]]Key [[PRINT @1]], luck [[PRINT RANDOM()]] [[PRINT RANDOM()]] [[PRINT RANDOM()]]`;

browserTest("an exported game", async (browser, t) => {
  using folder = new Folder({ "story.cyd": STORY });
  await succeeds(folder, ["build", "--target", "web", "--name", NAME]);
  const html = folder.text(`OUTPUT/${NAME}.html`);
  folder.write({ "game.html": html, "other/game.html": html });
  const address = (path: string) => toFileUrl(folder.path(path)).href;

  await t.step("is played by keyboard and by click, and finds its save after a reload", async () => {
    await using tab = await newPage(browser);
    const { page } = tab, requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(address("game.html"));
    await sees(page, "Hall </script> with 0 coins.");
    assertEquals(await page.title(), NAME);
    assertEquals(await page.locator("#options button").allTextContents(), ["Take one", "Save", "Load", "Leave"]);
    await page.keyboard.press("Enter");
    await sees(page, "1 coins");
    await option(page, "Take one").click();
    await sees(page, "2 coins");
    await page.keyboard.press("ArrowDown");
    await sees(page, "Save", "#selected");
    await page.keyboard.press("Space");
    await sees(page, "99 coins");
    assertEquals(requests, [address("game.html")]);

    await page.reload();
    await option(page, "Load").click();
    await sees(page, "Result 0");
    await page.locator("#continue").click();
    await sees(page, "2 coins");

    await page.locator("#open-menu").click();
    const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#export").click()]);
    await download.saveAs(folder.path("saves.json"));

    await page.goto(address("other/game.html"));
    await option(page, "Load").click();
    await sees(page, "Result 1");
    await page.locator("#saves-file").setInputFiles(folder.path("story.cyd"));
    await sees(page, "not a file of saved games", "#notice");
    await page.locator("#saves-file").setInputFiles(folder.path("saves.json"));
    await sees(page, "Imported 2 saved games", "#notice");
    await page.keyboard.press("Enter");
    await option(page, "Load").click();
    await sees(page, "Result 0");
  });

  await t.step("is played by touch on a phone, to an ending that offers a restart with new luck", async () => {
    await using tab = await newPage(browser, PHONE);
    const { page } = tab, endings = new Set<string | null>();
    await page.goto(address("game.html"));
    await sees(page, "0 coins");
    assertEquals(await page.evaluate("document.documentElement.scrollWidth"), PHONE.viewport.width);
    await page.locator("#pad-fire").tap();
    await sees(page, "1 coins");
    await page.locator("#show-keys").tap();
    for (let run = 0; run < 3; run++) {
      await option(page, "Leave").tap();
      await sees(page, "Name?");
      await page.locator("#keys").getByText("caps").tap();
      await page.locator("#keys").getByText("z", { exact: true }).tap();
      await sees(page, "Key 90");
      endings.add(await page.locator("#prose").textContent());
      await page.locator("#again").tap();
      await sees(page, "0 coins");
    }
    assertNotEquals(endings.size, 1);
  });

  await t.step("offers the options of a menu with no bullets by number", async () => {
    folder.write({ "bare.cyd": `[[MENUCONFIG 0, 1, 0, 0]]${STORY}` });
    await succeeds(folder, "build web bare.cyd");
    await using tab = await newPage(browser, PHONE);
    const { page } = tab;
    await page.goto(address("OUTPUT/bare.html"));
    await page.locator("#pad-down").tap();
    await sees(page, "2", "#numbers .selected");
    await page.getByRole("button", { name: "Option 1" }).tap();
    await sees(page, "1 coins");
    await page.getByRole("button", { name: "Option 4" }).tap();
    await sees(page, "Name?");
    assertEquals(await page.locator("#numbers button").count(), 0);
  });

  await t.step("plays in a frame that is allowed no storage, by gamepad, with sound from the first click", async () => {
    folder.write({ "host.html": `<iframe sandbox="allow-scripts" src="game.html" width="640" height="480"></iframe>` });
    await using tab = await newPage(browser);
    const { page } = tab;
    await page.addInitScript(`
      navigator.getGamepads = () => [{ axes: [0, 0], buttons: [{ pressed: globalThis.fire }] }];
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (when) { globalThis.sounded = true; start.call(this, when); };`);
    await page.goto(address("host.html"));
    const frame = page.frames()[1]!;
    await sees(frame, "0 coins");
    assert(!await frame.evaluate("globalThis.sounded"));
    await frame.evaluate("fire = true, new Promise((done) => setTimeout(done, 300)).then(() => fire = false)");
    await sees(frame, "1 coins");
    await option(frame, "Save").click();
    await sees(frame, "will not keep saved games", "#notice");
    await sees(frame, "99 coins");
    await option(frame, "Load").click();
    await sees(frame, "Result 0");
    assert(await frame.evaluate("globalThis.sounded"));
  });
});
