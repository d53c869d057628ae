// Real Chromium, from PATH. Where there is none, the tests that need it are skipped.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import type { Browser, BrowserContextOptions, Frame, Page } from "playwright-core";
import { statOf } from "../../lib/project/mod.ts";

export const CHROMIUM = (Deno.env.get("PATH") ?? "").split(Deno.build.os === "windows" ? ";" : ":")
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find((path) => statOf(path)?.isFile);

export const PHONE = { viewport: { width: 390, height: 760 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

export async function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error("there is no chromium on PATH");
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: CHROMIUM });
}

export function browserTest(name: string, test: (browser: Browser, t: Deno.TestContext) => Promise<void>): void {
  Deno.test({
    name: CHROMIUM ? name : `${name} (skipped: there is no chromium on PATH)`,
    ignore: !CHROMIUM,
    // Playwright leaves timers and pipes to close after it.
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(t) {
      const browser = await launchChromium();
      await test(browser, t).finally(() => browser.close());
    },
  });
}

/** A page in a profile of its own, for `await using`. An uncaught error in its scripts fails the test. */
export async function newPage(browser: Browser, options?: BrowserContextOptions) {
  const context = await browser.newContext(options), page = await context.newPage(), errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  return {
    page,
    async [Symbol.asyncDispose]() {
      await context.close();
      assertEquals(errors, []);
    },
  };
}

/** Waits until the game's screen, or another part of the page, has these words. */
export async function sees(page: Page | Frame, text: string, selector = "#prose"): Promise<void> {
  await page.locator(selector, { hasText: text }).waitFor({ state: "attached" }).catch(async () => {
    throw new Error(`'${text}' is not in ${selector}: ${await page.locator(selector).allTextContents()}`);
  });
}

export function option(page: Page | Frame, name: string) {
  return page.locator("#options").getByRole("button", { name, exact: true });
}
