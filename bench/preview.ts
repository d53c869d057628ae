/// <reference lib="dom" />
// From saving a story to its new words on the preview's screen, through a real `cyd watch` and real Chromium.
import type { Page } from "playwright-core";
import { Folder } from "../tests/cli/folder.ts";
import { launchChromium } from "../tests/preview/browser.ts";
import { startWatch } from "../tests/preview/watcher.ts";

export interface PreviewFigures {
  choices: number;
  edits: number;
  medianMs: number;
  slowestMs: number;
  /** The part of the median that is the build. */
  buildMs: number;
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1]!;
}

/** Takes the first option of each menu, and confirms whatever else waits. */
async function makeChoices(page: Page, choices: number): Promise<void> {
  const waiting = page.locator("#player:is([data-situation=menu], [data-situation=confirm])");
  for (let keys = 0;; keys++) {
    await waiting.waitFor();
    const made = await page.locator("#choices li").count();
    if (made >= choices && await waiting.getAttribute("data-situation") === "menu") return;
    if (keys > 50 * choices) throw new Error(`the story gives only ${made} choices`);
    await page.keyboard.press("Enter");
    await page.waitForTimeout(250);
  }
}

/** Gives the clock's time at the first picture after the screen has these words. */
function timeWhenShown(words: string): Promise<number> {
  const prose = document.getElementById("prose")!;
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!prose.textContent!.includes(words)) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(Date.now()));
    }).observe(prose, { childList: true });
  });
}

/** Each edit puts a few words just before the options of the menu that the choices lead to. */
export async function measurePreview(story: string, choices = 50, edits = 20): Promise<PreviewFigures> {
  using folder = new Folder({ "story.cyd": story });
  await using watch = await startWatch(folder);
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(watch.address);
  await makeChoices(page, choices);
  const label = (await page.locator("#passage").textContent())!;
  const at = story.indexOf("[[OPTION", story.search(new RegExp(`${label}\\b`)));

  const times: number[] = [], builds: number[] = [];
  for (let edit = 1; edit <= edits; edit++) {
    const words = `Edit number ${edit}.`, shown = page.evaluate(timeWhenShown, words);
    // Lets everything come to rest, as it does between a writer's saves.
    await page.waitForTimeout(500);
    const saved = Date.now();
    folder.write({ "story.cyd": `${story.slice(0, at)}${words}\n${story.slice(at)}` });
    times.push(await shown - saved);
    builds.push(Number(/\d+/.exec((await page.locator("#status").textContent())!)));
  }
  const made = await page.locator("#choices li").count();
  return { choices: made, edits, medianMs: median(times), slowestMs: Math.max(...times), buildMs: median(builds) };
}
