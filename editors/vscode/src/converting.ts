// Compiling to each format, and importing from them, through `leag convert`.

import { existsSync } from "node:fs";
import * as path from "node:path";
import { type LogOutputChannel, ProgressLocation, type TextDocument, Uri, window, workspace } from "vscode";
import { findProgram, run } from "./program";

const FOREIGN_SUFFIX = /(\.folia|\.tei)?\.[^.\\/]*$/i;

export class Converter {
  /** The files written so far, and when. One that nobody has touched since is replaced without a question. */
  private readonly written = new Map<string, number>();

  constructor(private readonly log: LogOutputChannel) {}

  async compile(document: TextDocument, suffix: string): Promise<void> {
    const source =
      document.isUntitled || document.isDirty ? await workspace.save(document.uri) : document.uri;
    if (source) {
      await this.convert(source.fsPath, source.fsPath.replace(/\.leag$/i, "") + suffix);
    }
  }

  async import(file?: Uri): Promise<void> {
    const filters = {
      "Annotated files": ["eaf", "etf", "xml", "tei", "hdr", "anc", "conllu", "conllup", "cupt"],
    };
    const source = file ?? (await window.showOpenDialog({ openLabel: "Import", filters }))?.[0];
    const result =
      source && (await this.convert(source.fsPath, source.fsPath.replace(FOREIGN_SUFFIX, "") + ".leag"));
    if (result) {
      await window.showTextDocument(Uri.file(result));
    }
  }

  /** The file that was written, if any. */
  private async convert(source: string, usual: string): Promise<string | undefined> {
    const program = findProgram();
    const target = program && (await this.confirmed(usual));
    if (!program || !target) {
      return undefined;
    }
    const name = path.basename(target);
    const args = ["convert", source, "-o", target, ...(existsSync(target) ? ["--force"] : [])];
    const { succeeded, messages } = await window.withProgress(
      { location: ProgressLocation.Window, title: `Writing ${name}` },
      () => run(program, args, { cwd: path.dirname(source) }),
    );
    this.log.info(`leag ${args.join(" ")}\n${messages}`);
    const showLog = (choice?: string) => choice && this.log.show(true);
    const first = messages.split("\n").find((line) => /error/i.test(line)) ?? messages.split("\n")[0];
    if (!succeeded) {
      const cause = first?.replace(path.dirname(source) + path.sep, "");
      void window.showErrorMessage(`${name} was not written. ${cause}`, "Show Details").then(showLog);
      return undefined;
    }
    this.written.set(target, await modified(target));
    if (messages) {
      void window.showWarningMessage(`Wrote ${name}, with warnings.`, "Show Details").then(showLog);
    } else {
      void window.showInformationMessage(`Wrote ${name}.`);
    }
    return target;
  }

  /** Where to write. A file that is there may be the original of an import, or hold work done in ELAN. */
  private async confirmed(target: string): Promise<string | undefined> {
    if (!existsSync(target) || this.written.get(target) === (await modified(target))) {
      return target;
    }
    const question = `${path.basename(target)} exists. Replace it?`;
    const choice = await window.showWarningMessage(question, { modal: true }, "Replace", "Save As…");
    if (choice === "Save As…") {
      return (await window.showSaveDialog({ defaultUri: Uri.file(target) }))?.fsPath;
    }
    return choice && target;
  }
}

async function modified(file: string): Promise<number> {
  return (await workspace.fs.stat(Uri.file(file))).mtime;
}
