// The entry point: connects each command of package.json to its code.

import { commands, type ExtensionContext, type TextEditor, type Uri, window, workspace } from "vscode";
import { add, annotate, annotateAll, link, unannotate } from "./annotating";
import { CellMover, watchCursor } from "./cells";
import { closeTags } from "./closing";
import { Converter } from "./converting";
import { keepDimmed } from "./dimming";
import { keepHidden } from "./hiding";
import { showPreview } from "./preview";
import { Server } from "./server";

type Action = (editor: TextEditor, argument?: unknown) => unknown;

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("LeAG", { log: true });
  const server = (running = new Server(log));
  const converter = new Converter(log);
  const cells = new CellMover(server);

  const inEditor = (action: Action) => (argument?: unknown) => {
    const editor = window.activeTextEditor;
    return editor?.document.languageId === "leag"
      ? action(editor, argument)
      : window.showInformationMessage("This command works in the editor of a LeAG file.");
  };
  const withServer = (action: Action) =>
    inEditor(async (editor, argument) => (await server.ensureRunning()) && action(editor, argument));
  const compileTo = (suffix: string) => inEditor(({ document }) => converter.compile(document, suffix));

  // The client registers the server's own commands, so none of these may have the name of one.
  const handlers = {
    "leag.annotate": withServer((editor, name) =>
      annotate(server, editor, typeof name === "string" ? name : ""),
    ),
    "leag.annotateAll": withServer((editor, name) =>
      annotateAll(server, editor, typeof name === "string" ? name : ""),
    ),
    "leag.add": withServer((editor) => add(server, editor)),
    "leag.unannotate": withServer((editor) => unannotate(server, editor)),
    "leag.link": withServer((editor) => link(server, editor)),
    "leag.goToNextCell": inEditor((editor) => cells.move(editor, false)),
    "leag.goToPreviousCell": inEditor((editor) => cells.move(editor, true)),
    "leag.toggleDimming": () => toggle("dimTags"),
    "leag.toggleHiding": () => toggle("hideTags"),
    "leag.preview": inEditor(({ document }) => showPreview(document)),
    "leag.compileToEaf": compileTo(".eaf"),
    "leag.compileToFolia": compileTo(".folia.xml"),
    "leag.compileToGraf": compileTo(".hdr"),
    "leag.compileToTei": compileTo(".tei.xml"),
    "leag.compileToConllu": compileTo(".conllu"),
    "leag.import": (file?: Uri) => converter.import(file),
    "leag.restartServer": () => server.restart(),
  };
  context.subscriptions.push(
    log,
    keepDimmed(server),
    keepHidden(server),
    closeTags(server),
    ...watchCursor(),
    ...Object.entries(handlers).map(([id, handler]) => commands.registerCommand(id, handler)),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("leag.path") && server.restart(),
    ),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
  );
  void server.restart();
}

/** A setting that the workspace has is changed there, and any other for the user. */
async function toggle(setting: string): Promise<void> {
  const settings = workspace.getConfiguration("leag");
  const setForUser = settings.inspect(setting)?.workspaceValue === undefined;
  await settings.update(setting, !settings.get(setting), setForUser);
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
