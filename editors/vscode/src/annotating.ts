// Annotate, remove and link. These ask the user; the server makes the edit, or says why it cannot.

import { type QuickPickItem, Selection, type TextEditor, window } from "vscode";
import type { Position } from "vscode-languageclient";
import { sentPosition, sentRange } from "./positions";
import type { Server } from "./server";

interface Names {
  elements: string[];
  links: string[];
}

interface LinkTarget {
  label: string;
  detail: string;
  position: Position;
}

/** A key binding may give the `name`. The cursor goes to the first value that is left to fill in. */
export async function annotate(server: Server, editor: TextEditor, name?: string): Promise<void> {
  const given = await rangeAndName(server, editor, "Annotate as", name);
  const result =
    given && (await server.execute<{ cursor: Position }>("leag.annotateSelection", editor.document, given));
  if (result) {
    const { line, character } = result.cursor;
    editor.selection = new Selection(line, character, line, character);
  }
}

export async function annotateAll(server: Server, editor: TextEditor, name?: string): Promise<void> {
  const given = await rangeAndName(server, editor, "Annotate every occurrence as", name);
  if (given) {
    await server.execute("leag.annotateOccurrences", editor.document, given);
  }
}

export async function add(server: Server, { document, selection }: TextEditor): Promise<void> {
  const unit = await window.showQuickPick(["lines", "sentences", "words"], { title: "Annotate all" });
  if (!unit) {
    return;
  }
  const range = sentRange(document.getWordRangeAtPosition(selection.active) ?? selection);
  const names = await server.execute<Names>("leag.names", document, { range });
  const name = await pickName(`Annotate the ${unit} as`, names?.elements ?? []);
  if (name) {
    await server.execute("leag.annotateUnits", document, { unit, name });
  }
}

/** With nothing selected, this takes the word at the cursor. */
async function rangeAndName(server: Server, editor: TextEditor, title: string, name?: string) {
  const { document, selection } = editor;
  const chosen = selection.isEmpty ? document.getWordRangeAtPosition(selection.active) : selection;
  if (!chosen) {
    void window.showInformationMessage("Select the text to annotate first.");
    return undefined;
  }
  const range = sentRange(chosen);
  if (!name) {
    const names = await server.execute<Names>("leag.names", document, { range });
    name = await pickName(title, names?.elements ?? []);
  }
  return name ? { range, name } : undefined;
}

export async function unannotate(server: Server, { document, selection }: TextEditor): Promise<void> {
  await server.execute("leag.removeAnnotation", document, { position: sentPosition(selection.active) });
}

export async function link(server: Server, { document, selection }: TextEditor): Promise<void> {
  const position = sentPosition(selection.active);
  const targets = await server.execute<LinkTarget[]>("leag.linkTargets", document, { position });
  if (!targets?.length) {
    void window.showInformationMessage("A link needs an element at the cursor, and another to end in.");
    return;
  }
  const items = targets.map(({ label, detail, position }) => ({ label, description: detail, position }));
  const target = await window.showQuickPick(items, { title: "Link to", matchOnDescription: true });
  if (!target) {
    return;
  }
  const names = await server.execute<Names>("leag.names", document, {
    range: { start: position, end: position },
  });
  const name = await pickName("Name of the link", names?.links ?? []);
  if (name) {
    await server.execute("leag.linkTo", document, { position, target: target.position, name });
  }
}

/** One of `known`, or a new name as it is typed. */
function pickName(title: string, known: string[]): Promise<string | undefined> {
  const picker = window.createQuickPick();
  const offered: QuickPickItem[] = known.map((label) => ({ label }));
  picker.title = title;
  picker.placeholder = "Pick a name, or type a new one";
  picker.items = offered;
  picker.onDidChangeValue((value) => {
    const typed = value.trim();
    const isNew = typed && !known.includes(typed);
    picker.items = isNew ? [...offered, { label: typed, description: "new name" }] : offered;
  });
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      resolve(picker.selectedItems[0]?.label ?? picker.value.trim());
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
  });
}
