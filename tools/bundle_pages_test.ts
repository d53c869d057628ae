import { assert } from "@std/assert";
import { bundle, bundlePath, PAGES } from "./bundle_pages.ts";

for (const page of PAGES) {
  Deno.test(`the ${page} page's script is up to date, and can stand inside a page`, async () => {
    const script = await Deno.readTextFile(bundlePath(page));
    assert(script === await bundle(page), "it is stale: run `deno task pages`");
    assert(!/<\/script|<!--/i.test(script));
  });
}
