// The page of `leag view`, beside the editor and renewed as the buffer changes.

import * as path from "node:path";
import { Disposable, type TextDocument, ViewColumn, window, workspace } from "vscode";
import { findProgram, run } from "./program";

const PAUSE_MS = 300;

const previews = new Map<TextDocument, Preview>();

export function showPreview(document: TextDocument): void {
  const open = previews.get(document);
  if (open) {
    open.reveal();
    return;
  }
  const program = findProgram();
  if (program) {
    previews.set(document, new Preview(document, program));
  }
}

class Preview {
  private readonly panel;
  private readonly title: string;
  private timer: NodeJS.Timeout | undefined;
  private running: AbortController | undefined;
  private hasPage = false;

  constructor(
    private readonly document: TextDocument,
    private readonly program: string,
  ) {
    this.title = `Preview ${path.basename(document.fileName)}`;
    this.panel = window.createWebviewPanel(
      "leag.preview",
      this.title,
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [] },
    );
    const listeners = Disposable.from(
      workspace.onDidChangeTextDocument((change) => {
        if (change.document === document && change.contentChanges.length) {
          this.cancel();
          this.timer = setTimeout(() => this.render(), PAUSE_MS);
        }
      }),
      workspace.onDidCloseTextDocument((closed) => closed === document && this.panel.dispose()),
    );
    this.panel.onDidDispose(() => {
      this.cancel();
      listeners.dispose();
      previews.delete(document);
    });
    void this.render();
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.running?.abort();
  }

  /** Half-typed markup has no page. The last one stays, and the tab says that it is out of date. */
  private async render(): Promise<void> {
    this.running = new AbortController();
    const { signal } = this.running;
    const cwd = this.document.uri.scheme === "file" ? path.dirname(this.document.fileName) : undefined;
    const args = ["view", "-", "-o", "-", "--title", path.parse(this.document.fileName).name];
    const outcome = await run(this.program, args, { cwd, input: this.document.getText(), signal });
    if (signal.aborted) {
      return;
    }
    this.panel.title = outcome.succeeded ? this.title : `${this.title} (waiting for errors to be fixed)`;
    if (outcome.succeeded) {
      this.panel.webview.html = outcome.output;
      this.hasPage = true;
    } else if (!this.hasPage) {
      this.panel.webview.html = errorPage(
        outcome.messages.replace(/^<stdin>/gm, () => path.basename(this.document.fileName)),
      );
    }
  }
}

function errorPage(messages: string): string {
  const text = messages.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!DOCTYPE html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <p>The preview appears once these errors are fixed.</p><pre>${text}</pre>`;
}
