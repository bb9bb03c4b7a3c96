// Dims the markup in every visible LeAG editor while the setting leag.dimTags is on.

import { DecorationRangeBehavior, Disposable, type TextEditor, window, workspace } from "vscode";
import type { Range } from "vscode-languageclient";
import { receivedRange } from "./positions";
import type { Server } from "./server";

const PAUSE_MS = 150;

function isOn(): boolean {
  return workspace.getConfiguration("leag").get("dimTags", false);
}

export function keepDimmed(server: Server): Disposable {
  const dimmed = window.createTextEditorDecorationType({
    opacity: "0.3",
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
  });
  let timer: NodeJS.Timeout | undefined;

  async function refresh(editor: TextEditor): Promise<void> {
    const { document } = editor;
    const { version } = document;
    const wanted = () => isOn() && document.languageId === "leag";
    const ranges = wanted() ? await server.execute<Range[]>("leag.tagRanges", document) : [];
    if (document.version === version) {
      editor.setDecorations(dimmed, wanted() && ranges ? ranges.map(receivedRange) : []);
    }
  }

  function schedule(): void {
    clearTimeout(timer);
    // A request that a later edit overtakes may fail. That edit schedules another.
    timer = setTimeout(() => Promise.allSettled(window.visibleTextEditors.map(refresh)), PAUSE_MS);
  }

  return Disposable.from(
    dimmed,
    new Disposable(() => clearTimeout(timer)),
    server.onDidStart(schedule),
    window.onDidChangeVisibleTextEditors(schedule),
    workspace.onDidOpenTextDocument(schedule),
    workspace.onDidChangeTextDocument(({ document }) => document.languageId === "leag" && schedule()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("leag.dimTags") && schedule()),
  );
}
