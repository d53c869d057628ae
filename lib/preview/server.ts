// Serves the preview on loopback. No address leads to a file: everything served is in memory.
import playerStyle from "../../templates/player/player.css" with { type: "text" };
import playerMarkup from "../../templates/player/player.html" with { type: "text" };
import style from "../../templates/player/preview.css" with { type: "text" };
import script from "../../templates/player/preview.generated.js" with { type: "text" };
import page from "../../templates/player/preview.html" with { type: "text" };
import { fail } from "../diagnostics/mod.ts";
import type { BuildResult } from "../project/build.ts";
import { attempt } from "../project/mod.ts";
import { fillPage } from "./fill_page.ts";
import { LatestBuild } from "./latest_build.ts";

export const DEFAULT_PORT = 8128;
const PORTS_TRIED = 50;
const LOOPBACK = "127.0.0.1";

const HEADERS = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Content-Security-Policy": "default-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
};
/** The map brings its own policy, and lies in a frame of the page. */
const MAP_HEADERS = { "Content-Security-Policy": "sandbox allow-scripts; frame-ancestors 'self'" };

function reply(body: BodyInit, type: string, status = 200, more: Record<string, string> = {}): Response {
  return new Response(body, { status, headers: { ...HEADERS, "Content-Type": type, ...more } });
}

function refuse(status: number, reason: string): Response {
  return reply(`${reason}\n`, "text/plain; charset=utf-8", status);
}

export class PreviewServer {
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  readonly #listeners = new Set<WebSocket>();
  #latest: LatestBuild | undefined;

  /** With no port, takes the default or the first free one after it. */
  constructor(port?: number) {
    this.#server = this.#listen(port ?? DEFAULT_PORT, port === undefined ? PORTS_TRIED : 1);
  }

  get address(): string {
    return `http://${LOOPBACK}:${this.#server.addr.port}/`;
  }

  /** A listener for `watchProject`. */
  readonly publish = (result: BuildResult): Promise<void> => {
    this.#latest = new LatestBuild(result, this.#latest);
    return this.#tell([...this.#listeners]);
  };

  async close(): Promise<void> {
    for (const listener of this.#listeners) listener.close();
    this.#listeners.clear();
    await this.#server.shutdown();
  }

  #listen(port: number, tries: number): Deno.HttpServer<Deno.NetAddr> {
    try {
      return Deno.serve({ hostname: LOOPBACK, port, onListen() {} }, (request) => this.#answer(request));
    } catch (problem) {
      if (tries > 1) return this.#listen(port + 1, tries - 1);
      const cause = problem instanceof Deno.errors.AddrInUse ? "it is in use" : (problem as Error).message;
      fail(`the preview cannot have port ${port}: ${cause}`, {}, "give another with --port, or use --no-preview");
    }
  }

  /** Another site can aim a browser at this port, even under a name of its own that it has pointed at loopback. */
  #isOwn({ headers }: Request): boolean {
    const host = headers.get("Host"), origin = headers.get("Origin");
    const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${this.#server.addr.port}`).host);
    return hosts.includes(host ?? "") && (origin === null || origin === `http://${host}`);
  }

  async #answer(request: Request): Promise<Response> {
    if (!this.#isOwn(request)) return refuse(403, "The preview answers only to its own address.");
    if (request.method !== "GET") return refuse(405, "The preview takes only GET.");
    const good = this.#latest?.good, html = "text/html; charset=utf-8";
    switch (new URL(request.url).pathname) {
      case "/":
        return reply(fillPage(page, { head: `<style>${playerStyle}${style}</style>`, player: playerMarkup }), html);
      case "/preview.js":
        return reply(script, "text/javascript; charset=utf-8");
      case "/builds":
        return this.#subscribe(request);
      case "/map":
        return good ? reply(await good.mapPage(), html, 200, MAP_HEADERS) : refuse(404, "No game has been built yet.");
      case "/game": {
        if (!good) return refuse(404, "No game has been built yet.");
        const name = encodeURIComponent(good.medium.name).replaceAll("'", "%27");
        const saveAs = { "Content-Disposition": `attachment; filename*=UTF-8''${name}` };
        return reply(good.medium.bytes.slice(), "application/octet-stream", 200, saveAs);
      }
      default:
        return refuse(404, "There is no such page.");
    }
  }

  /** Every start of a watch opens another tab, and six event streams would use up a browser's requests to one server. */
  #subscribe(request: Request): Response {
    const upgrade = attempt(() => Deno.upgradeWebSocket(request));
    if (!upgrade) return refuse(400, "This address is a WebSocket.");
    const { socket, response } = upgrade;
    socket.onopen = () => {
      this.#listeners.add(socket);
      void this.#tell([socket]);
    };
    socket.onclose = () => this.#listeners.delete(socket);
    return response;
  }

  async #tell(listeners: WebSocket[]): Promise<void> {
    const latest = this.#latest;
    if (!latest || listeners.length === 0) return;
    const news = JSON.stringify(await latest.news());
    // Meanwhile a newer build may have come, or a page may have gone.
    for (const listener of listeners) {
      if (latest === this.#latest && listener.readyState === WebSocket.OPEN) listener.send(news);
    }
  }
}
