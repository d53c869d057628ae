// An editor as the server sees one: the real `cyd lsp`, spoken to over its standard input and output.
import { join, toFileUrl } from "@std/path";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type Location,
  type Position,
} from "vscode-languageserver/node.js";
import type { Folder } from "../cli/folder.ts";
import { CHECKOUT } from "../cli/run_cyd.ts";

export const SERVER = [Deno.execPath(), "run", "-A", "--quiet", join(CHECKOUT, "main.ts"), "lsp"];

export class Editor {
  readonly #server = spawn(SERVER[0]!, [...SERVER.slice(1), "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly #connection = createMessageConnection(this.#server.stdout, this.#server.stdin);
  readonly #texts = new Map<string, string>();
  readonly #waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  #version = 0;

  constructor(private readonly folder: Folder) {
    this.#connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      this.#waiting.get(uri)?.(diagnostics);
    });
    this.#connection.listen();
  }

  start(): Promise<InitializeResult> {
    return this.#connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  }

  /** Gives the server's exit status. */
  async stop(): Promise<number> {
    const exit = once(this.#server, "exit");
    await this.#connection.sendRequest("shutdown");
    await this.#connection.sendNotification("exit");
    return (await exit)[0];
  }

  uri(name: string): string {
    return name.startsWith("untitled:") ? name : toFileUrl(this.folder.path(name)).href;
  }

  /** Opens a file or changes it, without saving. */
  type(name: string, text = this.folder.text(name)): void {
    const textDocument = { uri: this.uri(name), version: ++this.#version };
    if (this.#texts.has(name)) this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else this.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "cyd", text } });
    this.#texts.set(name, text);
  }

  close(name: string): void {
    this.#texts.delete(name);
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  notify(method: string, params: object): void {
    this.#connection.sendNotification(method, params);
  }

  /** The next that are published for a file, each as "line:character message". */
  async diagnostics(name: string): Promise<string[]> {
    const found = await new Promise<Diagnostic[]>((resolve) => this.#waiting.set(this.uri(name), resolve));
    return found.map(({ range: { start }, message }) => `${start.line}:${start.character} ${message.split("\n")[0]}`);
  }

  /** Asks about the place just after `before` in an open file. */
  ask<Result>(method: string, name: string, before = "", more: object = {}): Promise<Result> {
    const text = this.#texts.get(name)!, lines = text.slice(0, text.indexOf(before) + before.length).split("\n");
    const position: Position = { line: lines.length - 1, character: lines.at(-1)!.length };
    return this.#connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uri(name) },
      position,
      ...more,
    });
  }

  /** Such as "a.cyd:3 gold", with the text that the range covers. */
  show({ uri, range: { start, end } }: Location): string {
    const name = decodeURIComponent(uri.slice(this.uri("").length + 1));
    const line = (this.#texts.get(name) ?? this.folder.text(name)).split("\n")[start.line]!;
    return `${name}:${start.line} ${line.slice(start.character, end.character)}`;
  }

  [Symbol.dispose](): void {
    this.#connection.dispose();
    this.#server.kill();
  }
}
