// Hides the markup while the setting leag.hideTags is on, and shows the annotated text in colour.

import {
  DecorationRangeBehavior,
  type DecorationRenderOptions,
  Disposable,
  Range,
  type TextEditor,
  ThemeColor,
  window,
  workspace,
} from "vscode";
import type * as protocol from "vscode-languageclient";
import { receivedRange, sentRange } from "./positions";
import type { Server } from "./server";

const PAUSE_MS = 100;
/** So many lines above and below the window are made ready to be scrolled to. */
const MARGIN = 150;
const COLOURS = 8;

interface PlainText {
  hidden: protocol.Range[];
  colours: protocol.Range[][];
}

/** What an editor shows: the markup in `range`, as of one version of its document. */
interface Drawn {
  version: number;
  range: Range;
  markup: Range[];
}

function decoration(options: DecorationRenderOptions) {
  return window.createTextEditorDecorationType({
    ...options,
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
  });
}

function isOn({ document }: TextEditor): boolean {
  return document.languageId === "leag" && workspace.getConfiguration("leag").get("hideTags", false);
}

function inSight({ visibleRanges, selection }: TextEditor): Range {
  return visibleRanges.reduce((all, range) => all.union(range), visibleRanges[0] ?? selection);
}

/** A range that ends at the start of a line has nothing of that line. */
function lastLine({ start, end }: Range): number {
  return end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
}

class Hider {
  // No decoration hides text, but this one makes it clear and takes away its width.
  private readonly hidden = decoration({ opacity: "0", letterSpacing: "-1ch" });
  private readonly faded = decoration({ opacity: "0.3" });
  private readonly colours = Array.from({ length: COLOURS }, (_, number) =>
    decoration({ color: new ThemeColor(`leag.text${number}`) }),
  );
  private readonly drawn = new WeakMap<TextEditor, Drawn>();

  constructor(private readonly server: Server) {}

  async refresh(editor: TextEditor): Promise<void> {
    if (!isOn(editor)) {
      this.drawn.delete(editor);
      this.decorations().forEach((type) => editor.setDecorations(type, []));
      return;
    }
    const { document } = editor;
    const { version } = document;
    const visible = inSight(editor);
    const drawn = this.drawn.get(editor);
    if (drawn?.version === version && drawn.range.contains(visible)) {
      return;
    }
    const range = new Range(Math.max(visible.start.line - MARGIN, 0), 0, visible.end.line + MARGIN, 0);
    const answer = await this.server.execute<PlainText>("leag.plainText", document, {
      range: sentRange(range),
    });
    if (answer && document.version === version && isOn(editor)) {
      this.drawn.set(editor, { version, range, markup: answer.hidden.map(receivedRange) });
      this.colours.forEach((type, number) =>
        editor.setDecorations(type, (answer.colours[number] ?? []).map(receivedRange)),
      );
      this.followCursor(editor);
    }
  }

  /** Shows the markup that touches a cursor's line. A table is one piece with the end of its line of text. */
  followCursor(editor: TextEditor): void {
    const { document, selections } = editor;
    const drawn = this.drawn.get(editor);
    if (drawn?.version !== document.version) {
      return;
    }
    const isAtCursor = (range: Range) =>
      selections.some(({ active }) => range.start.line <= active.line && active.line <= lastLine(range));
    const hidden: Range[] = [];
    const faded: Range[] = [];
    for (const range of drawn.markup.filter((one) => !isAtCursor(one))) {
      for (let number = range.start.line; number <= lastLine(range); number++) {
        const line = document.lineAt(number).range;
        // A line cannot be hidden, and would stay as an empty one. So the rows of a table fade instead.
        (range.contains(line) ? faded : hidden).push(range.intersection(line) ?? line);
      }
    }
    editor.setDecorations(this.hidden, hidden);
    editor.setDecorations(this.faded, faded);
  }

  decorations() {
    return [this.hidden, this.faded, ...this.colours];
  }
}

export function keepHidden(server: Server): Disposable {
  const hider = new Hider(server);
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    // A request that a later edit overtakes may fail. That edit schedules another.
    const refresh = () => Promise.allSettled(window.visibleTextEditors.map((one) => hider.refresh(one)));
    timer = setTimeout(refresh, PAUSE_MS);
  }

  return Disposable.from(
    ...hider.decorations(),
    new Disposable(() => clearTimeout(timer)),
    server.onDidStart(schedule),
    window.onDidChangeVisibleTextEditors(schedule),
    window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => isOn(textEditor) && schedule()),
    window.onDidChangeTextEditorSelection(({ textEditor }) => hider.followCursor(textEditor)),
    workspace.onDidOpenTextDocument(schedule),
    workspace.onDidChangeTextDocument(({ document }) => document.languageId === "leag" && schedule()),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("leag.hideTags") && schedule(),
    ),
  );
}
