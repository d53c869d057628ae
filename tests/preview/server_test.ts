import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { DEFAULT_PORT, PreviewServer } from "../../lib/preview/server.ts";
import { buildProject } from "../../lib/project/build.ts";
import { Folder } from "../cli/folder.ts";
import { refuses } from "../cli/run_cyd.ts";

function serving(port?: number) {
  const server = new PreviewServer(port);
  return { server, port: Number(new URL(server.address).port), [Symbol.asyncDispose]: () => server.close() };
}

/** `fetch` would put its own Host in, and tidy the path. */
async function statusOf(port: number, request: string, ...headers: string[]): Promise<number> {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  const lines = [`${request} HTTP/1.1`, ...headers, "Connection: close", "", ""];
  await connection.write(new TextEncoder().encode(lines.join("\r\n")));
  return Number((await new Response(connection.readable).text()).split(" ")[1]);
}

Deno.test("the server answers only to its own Host and Origin, and serves no file of the project", async () => {
  using folder = new Folder({ "story.cyd": "Hello[[WAITKEY]]" });
  await using own = serving(0);
  const { server, port } = own, host = `Host: 127.0.0.1:${port}`;
  assertEquals(await statusOf(port, "GET /game", host), 404);
  await server.publish(await buildProject({ root: folder.root, flags: {} }));

  for (const path of ["/", "/preview.js", "/game"]) assertEquals(await statusOf(port, `GET ${path}`, host), 200);
  assertEquals(await statusOf(port, "GET /", `Host: localhost:${port}`, `Origin: http://localhost:${port}`), 200);
  for (const path of ["/", "/builds", "/game", "/map"]) {
    assertEquals(await statusOf(port, `GET ${path}`, `Host: elsewhere.invalid:${port}`), 403);
    assertEquals(await statusOf(port, `GET ${path}`, host, "Origin: http://elsewhere.invalid"), 403);
    assertEquals(await statusOf(port, `GET ${path}`, host, "Origin: null"), 403);
  }
  for (const path of ["/story.cyd", "/../story.cyd", "/OUTPUT/story.tap", encodeURI(folder.path("story.cyd"))]) {
    assertEquals(await statusOf(port, `GET ${path}`, host), 404);
  }
  const upgrade = ["Upgrade: websocket", "Connection: upgrade", "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="];
  assertEquals(await statusOf(port, "GET /builds", host, "Origin: http://elsewhere.invalid", ...upgrade), 403);
  assertEquals(await statusOf(port, "GET /builds", host), 400);
  assertEquals(await statusOf(port, "POST /", host), 405);
});

Deno.test("a busy default port gives way to the next, and a busy --port is an error", async () => {
  await using first = serving();
  await using second = serving();
  assertNotEquals(second.port, first.port);
  assert(second.port > DEFAULT_PORT && second.port < DEFAULT_PORT + 50);
  using folder = new Folder({ "story.cyd": "Hello" });
  await refuses(folder, `watch --no-open --port ${first.port}`, 1, `cannot have port ${first.port}: it is in use`);
});
