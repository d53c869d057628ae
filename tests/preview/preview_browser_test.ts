import { assertEquals } from "@std/assert";
import { Folder } from "../cli/folder.ts";
import { browserTest, newPage, option, sees } from "./browser.ts";
import { startWatch } from "./watcher.ts";

const FILE = "<b>tale.cyd";
const STORY = `[[DECLARE 0 AS coins : DIM purse(3)
#hall : CLEAR]]Hall <i>here</i>.
[[OPTION GOTO cellar]]Down
[[OPTION GOTO attic]]Up
[[CHOOSE
#cellar : CLEAR : SET coins TO @coins + 1]]Cellar.
[[OPTION GOTO hall]]Back
[[CHOOSE
#attic : CLEAR : SET purse(@coins) TO 1]]Attic with [[PRINT @coins]] coins.
[[OPTION GOTO hall]]Back
[[CHOOSE]]`;

browserTest("the preview", async (browser, t) => {
  using folder = new Folder({ [FILE]: STORY });
  const edit = (old: string, changed: string) => folder.write({ [FILE]: folder.text(FILE).replace(old, changed) });
  await using watches = new AsyncDisposableStack();
  const first = watches.use(await startWatch(folder)), { address } = first;
  await using tab = await newPage(browser);
  const { page } = tab, requests: string[] = [];
  page.on("request", (request) => requests.push(new URL(request.url()).pathname));
  await page.goto(address);

  await t.step("is played by keyboard and by click, and shows an edit in the same passage", async () => {
    await sees(page, "Hall <i>here</i>.");
    await page.keyboard.press("Enter");
    await option(page, "Back").click();
    await option(page, "Up").click();
    await sees(page, "Attic with 1 coins");
    edit("Attic", "Loft");
    await sees(page, "Loft with 1 coins");
    await sees(page, `${FILE}:11`, "#place");
    assertEquals(await page.locator("#choices li").allTextContents(), ["cellar", "hall", "attic"]);
    await sees(page, "main memory", "#memory");
  });

  await t.step("lays a build error over the last good game", async () => {
    edit("GOTO attic]]Up", "GOTO atic]]<u>Up");
    await sees(page, "no label named 'atic'", "#errors");
    await sees(page, "[[OPTION GOTO atic]]<u>Up", "#errors pre");
    await sees(page, "Loft with 1 coins");
    assertEquals(await page.locator("#errors u, #name b, #place b, #prose i").count(), 0);
    edit("GOTO atic]]<u>Up", "GOTO attic]]Up");
    await page.locator("#errors").waitFor({ state: "hidden" });
  });

  await t.step("steps back, takes a variable's new value, and names a run-time error's line", async () => {
    await page.locator("#back").click();
    await sees(page, "Hall");
    await page.getByLabel("coins").fill("3");
    await page.keyboard.press("Enter");
    await option(page, "Up").click();
    await sees(page, `${FILE}:9: an index is past the end`, "#fault");
    edit("purse(3)", "purse(4)");
    await sees(page, "Loft with 3 coins");
  });

  await t.step("keeps its place through a reload, and through a restart of the watch", async () => {
    await page.reload();
    await sees(page, "Loft with 3 coins");
    await first[Symbol.asyncDispose]();
    await sees(page, "Waiting for cyd watch", "#status");
    edit("Loft", "Garret");
    watches.use(await startWatch(folder, new URL(address).port));
    await sees(page, "Garret with 3 coins");
  });

  await t.step("starts at a label, restarts, and follows an edit", async () => {
    await page.locator("#labels").selectOption("attic");
    await sees(page, "Garret with 0 coins");
    await page.locator("#restart").click();
    await sees(page, "Hall");
    await page.locator("#follow").check();
    edit("Cellar.", "Vault.");
    await sees(page, "Vault.");
  });

  await t.step("draws the map only when it is opened, marks the place, and starts at a click", async () => {
    assertEquals(requests.includes("/map"), false);
    await page.locator("#show-map").click();
    const map = page.frameLocator("#map");
    await map.locator(".passage.place", { hasText: "cellar" }).waitFor();
    await map.locator("#fit").click();
    await map.locator(".passage", { hasText: "attic" }).click();
    await sees(page, "Garret with 0 coins");
    await page.keyboard.press("Enter");
    await map.locator(".passage.place", { hasText: "hall" }).waitFor();
  });

  await t.step("replays a list of keys, and gives the tape and a screenshot", async () => {
    await page.goto(`${address}?keys=enter enter caps+6 enter`);
    await sees(page, "Garret with 1 coins");
    await page.locator("#key-list").fill("enter*4 a enter");
    await page.keyboard.press("Enter");
    await sees(page, "Garret with 2 coins");
    const fetched = async (button: string) => {
      const [download] = await Promise.all([page.waitForEvent("download"), page.locator(button).click()]);
      return Deno.readFileSync(await download.path());
    };
    assertEquals(await fetched("#medium"), folder.bytes("OUTPUT/<b>tale.tap"));
    assertEquals(new TextDecoder().decode((await fetched("#screenshot")).subarray(1, 4)), "PNG");
  });

  // Each start of a watch opens another, and a browser allows only six requests at once to one server.
  await t.step("keeps eight tabs up to date", async () => {
    for (let tabs = 1; tabs < 8; tabs++) await (await page.context().newPage()).goto(address, { timeout: 20_000 });
    edit("Hall", "Lobby");
    await sees(page.context().pages().at(-1)!, "Lobby");
  });
});

browserTest("after a restart, the preview mirrors the first page at once", async (browser) => {
  using folder = new Folder({ "story.cyd": "One[[SET 0 TO INKEY()" });
  await using watch = await startWatch(folder);
  await using tab = await newPage(browser);
  const { page } = tab;
  await page.clock.install({ time: 0 });
  await page.goto(watch.address);
  await sees(page, "One");
  await page.clock.pauseAt(3_600_000);
  await page.locator("#restart").dispatchEvent("click");
  await page.clock.runFor(300);
  assertEquals(await page.locator("#prose").textContent(), "One");
});
