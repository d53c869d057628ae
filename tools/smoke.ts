// Proves that a packaged cyd carries all that it needs, by using it in an empty folder.
//   deno run -A tools/smoke.ts dist/cyd-linux-x64
import { assert, assertEquals } from "@std/assert";
import { join, resolve } from "@std/path";

/** Throws unless `program` can start a project, convert pictures, and build for each machine with a bundled library. */
export async function smokeTest(program: string, leadingArgs: string[] = [], env?: Record<string, string>) {
  const cwd = await Deno.makeTempDir({ prefix: "cyd smoke é " });
  const cyd = async (...args: string[]) => {
    const { code, stderr } = await new Deno.Command(program, { args: [...leadingArgs, ...args], cwd, env }).output();
    assertEquals(code, 0, `cyd ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
  };
  try {
    await cyd("init", "game");
    await Deno.writeFile(join(cwd, "stripes.scr"), new Uint8Array(6912).fill(0x0f).fill(0x47, 6144));
    await cyd("convert", "stripes.scr", "game/IMAGES/000.png");
    const more = '[[\nINCLUDE LIB "math16_32.cyd"\nGOSUB add16 : PICTURE 0 : DISPLAY 1]]';
    await Deno.writeTextFile(join(cwd, "game/game.cyd"), more, { append: true });
    await cyd("build", "game", "--target", "48k", "--target", "128k", "--target", "plus3");
    for (const game of ["48k/game.tap", "128k/game.tap", "plus3/game.dsk"]) {
      assert((await Deno.stat(join(cwd, "game/OUTPUT", game))).size > 1000, `${game} is too small to be a game`);
    }
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

if (import.meta.main) {
  await smokeTest(resolve(Deno.args[0] ?? "cyd"));
  console.log("ok");
}
