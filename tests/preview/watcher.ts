import { assert } from "@std/assert";
import type { Folder } from "../cli/folder.ts";
import { cydCommand } from "../cli/run_cyd.ts";

/** A real `cyd watch` in a folder, for `await using`. Port 0 is any that is free. */
export async function startWatch(folder: Folder, port = "0") {
  const child = cydCommand(folder, ["watch", "--no-open", "--port", port]).spawn();
  const ended = Promise.withResolvers<void>(), announced = Promise.withResolvers<string | undefined>();
  (async () => {
    let printed = "";
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      const address = /Preview: (\S+)\n/.exec(printed += text)?.[1];
      if (address) announced.resolve(address);
    }
    announced.resolve(undefined);
  })().finally(ended.resolve);
  const errors = new Response(child.stderr).text(), address = await announced.promise;
  assert(address, address ?? await errors);
  return {
    address,
    async [Symbol.asyncDispose]() {
      await child[Symbol.asyncDispose]();
      await Promise.all([ended.promise, errors]);
    },
  };
}
