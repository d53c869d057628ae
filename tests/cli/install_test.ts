// These need npm and git, and npm needs its registry or a warm cache.
import { assertEquals } from "@std/assert";
import { copySync } from "@std/fs";
import { join, toFileUrl } from "@std/path";
import manifest from "../../package.json" with { type: "json" };
import { smokeTest } from "../../tools/smoke.ts";
import { Folder } from "./folder.ts";
import { CHECKOUT } from "./run_cyd.ts";

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await new Deno.Command(program, { args, cwd }).output();
  assertEquals(code, 0, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout).trim();
}

async function installAndUse(folder: Folder, source: string): Promise<void> {
  const quick = ["--prefer-offline", "--no-audit", "--no-fund"];
  await run(folder.root, "npm", "install", "--global", "--prefix", folder.path("global"), ...quick, source);
  await smokeTest(folder.path("global/bin/cyd"));
}

Deno.test("npm installs a working cyd from a tarball", async () => {
  using folder = new Folder();
  const tarball = await run(CHECKOUT, "npm", "pack", "--silent", "--pack-destination", folder.root);
  await installAndUse(folder, folder.path(tarball));
});

Deno.test("npm installs a working cyd from a git URL", async () => {
  using folder = new Folder();
  // npm cannot clone from a path with a space in it.
  const repository = Deno.makeTempDirSync();
  try {
    for (const name of ["package.json", ...manifest.files.filter((name) => !name.startsWith("!"))]) {
      copySync(join(CHECKOUT, name), join(repository, name));
    }
    await run(repository, "git", "init", "--quiet");
    await run(repository, "git", "add", ".");
    await run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-qm", "Test");
    await installAndUse(folder, `git+${toFileUrl(repository)}`);
  } finally {
    Deno.removeSync(repository, { recursive: true });
  }
});

Deno.test("a bundle carries everything, as an executable must", async () => {
  using folder = new Folder();
  await run(CHECKOUT, Deno.execPath(), "bundle", "--quiet", "--output", folder.path("cyd.js"), "main.ts");
  await smokeTest(Deno.execPath(), ["run", "-A", "--no-config", "--no-npm", "--no-remote", folder.path("cyd.js")]);
});
