// The language server: the protocol's requests, each answered from a fresh check of the file's whole project.
import process from "node:process";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node.js";
import { VERSION } from "../project/mod.ts";
import { locationOf } from "./buffers.ts";
import { complete } from "./completion.ts";
import { diagnosticsByFile } from "./diagnostics.ts";
import { highlight, LEGEND } from "./highlighting.ts";
import { hover } from "./hover.ts";
import { findDefinition, findReferences, outline } from "./navigation.ts";
import { prepareRename, rename } from "./rename.ts";
import { ScriptView } from "./script_view.ts";
import { Workspace } from "./workspace.ts";

const TYPING_PAUSE_MS = 120;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["@", '"', "/"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

/** Serves on standard input and output. The process ends when the editor says so, or closes the input. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument), workspace = new Workspace();
  const changed = publisher(connection, workspace);

  connection.onInitialize(({ capabilities }) => {
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: "**/*" }];
      // An editor that will not watch still gets a new check on every change and save.
      connection.onInitialized(() =>
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {})
      );
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: "cyd", version: VERSION } };
  });
  documents.onDidChangeContent(({ document }) => (workspace.edit(document.uri, document.getText()), changed()));
  documents.onDidClose(({ document }) => (workspace.edit(document.uri), changed()));
  documents.onDidSave(() => (workspace.noteDiskChange(), changed()));
  connection.onDidChangeWatchedFiles(() => (workspace.noteDiskChange(), changed()));

  function answer<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    work: (view: ScriptView, params: Params) => Result,
  ): (params: Params) => Promise<Result | undefined> {
    return async (params) => {
      const location = locationOf(params.textDocument.uri), project = (await workspace.projects()).get(location);
      const path = project?.scriptAt(location);
      return project?.reading && path ? work(new ScriptView(project, project.reading, path), params) : undefined;
    };
  }
  connection.onCompletion(answer((view, { position }) => complete(view, position)));
  connection.onHover(answer((view, { position }) => hover(view, position)));
  connection.onDefinition(answer((view, { position }) => findDefinition(view, position)));
  connection.onReferences(answer((view, { position, context }) => {
    return findReferences(view, position, context.includeDeclaration);
  }));
  connection.onPrepareRename(answer((view, { position }) => prepareRename(view, position)));
  connection.onRenameRequest(answer((view, { position, newName }) => rename(view, position, newName)));
  connection.onDocumentSymbol(answer(outline));
  connection.languages.semanticTokens.on(async (params) => await answer(highlight)(params) ?? { data: [] });

  documents.listen(connection);
  connection.listen();
}

/** Gives a function to call on every change. Once typing pauses, each open or faulty file is sent its diagnostics. */
function publisher(connection: Connection, workspace: Workspace): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined, published: string[] = [];
  async function publish(): Promise<void> {
    const projects = await workspace.projects(), byFile = diagnosticsByFile(projects.values());
    for (const uri of new Set([...published, ...byFile.keys(), ...workspace.openUris()])) {
      connection.sendDiagnostics({ uri, diagnostics: byFile.get(uri) ?? [] });
    }
    published = [...byFile.keys()];
  }
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => publish().catch((fault) => connection.console.error(String(fault))), TYPING_PAUSE_MS);
  };
}
