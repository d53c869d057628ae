import { assert, assertEquals } from "@std/assert";
import { chromium } from "playwright-core";
import { findProgram } from "../../../tests/programs.ts";
import { storyOf } from "../../language/test_support.ts";
import { mapPage, mapStory } from "./mod.ts";

const MARKUP = `</script><img src=x onerror="document.title='run'"> &amp; <!--`;
const MAP = mapStory(storyOf(`[[#hall]]${MARKUP}
[[OPTION GOTO cellar]]<b>Down</b>[[CHOOSE : #cellar]]Un sótano.[[END : #lost]]Nobody comes.`));
const executablePath = findProgram("chromium");

Deno.test("the map's page", { ignore: !executablePath, sanitizeOps: false, sanitizeResources: false }, async (test) => {
  await using browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  const page = await browser.newPage(), faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  await page.setContent(await mapPage(MAP, { title: MARKUP }));
  const hall = page.locator(".passage", { hasText: "hall" });

  await test.step("shows the story's text as text", async () => {
    await hall.click();
    assertEquals(await page.textContent("#panel .text"), `${MARKUP}\n▸ <b>Down</b>`);
    assertEquals(await page.textContent(".caption"), "<b>Down</b>");
    assertEquals([await page.title(), await page.locator("img").count()], [`${MARKUP}: map`, 0]);
    assertEquals(await page.textContent(".passage.unreachable"), "lost");
  });
  await test.step("searches without regard to case or accents", async () => {
    await page.fill("#search", "SOTANO");
    assertEquals(await page.locator(".found").allTextContents(), ["cellar"]);
    await page.keyboard.press("Enter");
    assertEquals(await page.textContent("h2"), "cellar");
    await page.keyboard.press("Escape");
  });
  await test.step("pans and zooms, and a drag is not a click", async () => {
    const before = (await hall.boundingBox())!;
    await page.mouse.move(before.x + 20, before.y + 20);
    await page.mouse.down();
    await page.mouse.move(before.x + 120, before.y + 20, { steps: 4 });
    await page.mouse.up();
    assert(Math.abs((await hall.boundingBox())!.x - before.x - 100) < 4);
    assert(await page.isHidden("#panel"));
    await page.click("#in");
    assert((await hall.boundingBox())!.width > before.width * 1.4);
  });
  await test.step("in a frame, tells of clicks and shows the player's place", async () => {
    await page.goto("about:blank");
    await page.setContent(`<iframe sandbox="allow-scripts" width=600 height=500></iframe><output></output>
      <script>onmessage = ({ data }) => document.querySelector("output").append(JSON.stringify(data))</script>`);
    const html = JSON.stringify(await mapPage(MAP, { embedded: true }));
    await page.evaluate(`void (document.querySelector("iframe").srcdoc = ${html})`);
    const frame = page.frameLocator("iframe");
    await frame.locator(".passage.ending").first().click();
    assertEquals(await page.textContent("output:not(:empty)"), '{"type":"start","label":"cellar"}');
    await page.evaluate(`frames[0].postMessage({ type: "place", label: "lost" }, "*")`);
    assertEquals(await frame.locator(".place text").textContent(), "lost");
  });
  assertEquals(faults, []);
});
