// Writes closing tags as the user types. The server says what to write, and this keeps the cursor in place.

import { setTimeout } from "node:timers/promises";
import {
  commands,
  type Disposable,
  SnippetString,
  type TextDocumentChangeEvent,
  window,
  workspace,
} from "vscode";
import { receivedRange, sentPosition } from "./positions";
import type { Server } from "./server";

const BRACKETS = ["}", ">", "{", "]"];

export function closeTags(server: Server): Disposable {
  // A request that the next key overtakes may fail, and nothing is lost by that.
  return workspace.onDidChangeTextDocument((event) => afterTyping(server, event).catch(() => undefined));
}

/** The change, if it is one bracket at one cursor, and does not come of undoing or redoing. */
function typedBracket({ document, contentChanges, reason }: TextDocumentChangeEvent) {
  const [change, ...others] = contentChanges;
  const isTyped = reason === undefined && others.length === 0 && document.languageId === "leag";
  return isTyped && change && BRACKETS.includes(change.text) ? change : undefined;
}

async function afterTyping(server: Server, event: TextDocumentChangeEvent): Promise<void> {
  const { document } = event;
  const change = typedBracket(event);
  const editor = window.activeTextEditor;
  if (!change || editor?.document !== document) {
    return;
  }
  if (!workspace.getConfiguration("leag", document).get("closeTags", true)) {
    return;
  }
  const { version } = document;
  const cursor = change.range.start.translate(0, 1);
  // The client hears of the change after this listener, and has to send it before the question.
  await setTimeout();
  const edit = await server.afterTyping(document, sentPosition(cursor), change.text);
  if (!edit || document.version !== version || !editor.selection.active.isEqual(cursor)) {
    return;
  }
  const range = receivedRange(edit.range);
  if (!edit.newText) {
    await editor.edit((builder) => builder.delete(range));
    return;
  }
  // What takes the place of typed text goes before the cursor, and what is added to it goes after.
  const snippet = range.isEmpty ? new SnippetString("$0") : new SnippetString();
  await editor.insertSnippet(snippet.appendText(edit.newText), range);
  await commands.executeCommand("hideSuggestWidget");
}
