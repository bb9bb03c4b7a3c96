// Tab and Shift+Tab in a table. The server aligns the table, and says where the next cell is.

import { commands, type Disposable, Selection, type TextEditor, window } from "vscode";
import type * as protocol from "vscode-languageclient";
import { receivedRange, sentPosition } from "./positions";
import type { Server } from "./server";

interface Move {
  edits: protocol.TextEdit[];
  cell: protocol.Range;
}

/** A row or a head. It only spares the server a question: whether the line is in a table, the server says. */
const LIKE_A_TABLE = /^[ \t]*\||\[[ \t]*\|/;

/** Keeps the context key `leag.inTable` true to the cursor, so that Tab is left alone everywhere else. */
export function watchCursor(): Disposable[] {
  let told = false;
  const update = () => {
    const inTable = isLikeATable(window.activeTextEditor);
    if (inTable !== told) {
      told = inTable;
      void commands.executeCommand("setContext", "leag.inTable", inTable);
    }
  };
  update();
  return [window.onDidChangeTextEditorSelection(update), window.onDidChangeActiveTextEditor(update)];
}

function isLikeATable(editor: TextEditor | undefined): boolean {
  if (editor?.document.languageId !== "leag") {
    return false;
  }
  return LIKE_A_TABLE.test(editor.document.lineAt(editor.selection.active.line).text);
}

export class CellMover {
  /** Each move starts where the one before ended, however fast the keys come. */
  private settled: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: Server) {}

  move(editor: TextEditor, backwards: boolean): Promise<void> {
    const moved = this.settled.then(() => this.moveNow(editor, backwards));
    this.settled = moved.catch(() => undefined);
    return moved;
  }

  private async moveNow(editor: TextEditor, backwards: boolean): Promise<void> {
    const { document } = editor;
    const { version } = document;
    const position = sentPosition(editor.selection.active);
    // Several lines are indented as usual. `leag.inTable` cannot say so: a new row stretches the selection
    // for a moment, and a key pressed just then would be lost to the table.
    const isInOneCell = editor.selections.length === 1 && editor.selection.isSingleLine;
    const details = { position, backwards };
    const move = isInOneCell && (await this.server.execute<Move>("leag.nextCell", document, details));
    if (!move) {
      await commands.executeCommand(backwards ? "outdent" : "tab");
      return;
    }
    // The edits are for the text as it was when the key was pressed.
    if (document.version !== version || !(await applied(editor, move.edits))) {
      return;
    }
    const cell = receivedRange(move.cell);
    editor.selection = new Selection(cell.start, cell.end);
    editor.revealRange(cell);
  }
}

async function applied(editor: TextEditor, edits: protocol.TextEdit[]): Promise<boolean> {
  if (edits.length === 0) {
    return true;
  }
  return editor.edit((builder) => {
    for (const { range, newText } of edits) {
      builder.replace(receivedRange(range), newText);
    }
  });
}
