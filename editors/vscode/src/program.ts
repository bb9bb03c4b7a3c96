// Finds and runs the `leag` program. No call goes through a shell.

import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { commands, window, workspace } from "vscode";

const WINDOWS = process.platform === "win32";
const FILE_NAME = WINDOWS ? "leag.exe" : "leag";

export interface Outcome {
  succeeded: boolean;
  output: string;
  messages: string;
}

function configuredPath(): string {
  return workspace.getConfiguration("leag").get("path", "").trim();
}

function candidates(): string[] {
  const trusted = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  const folders = trusted.map((folder) => folder.uri.fsPath);
  const onPath = (process.env.PATH ?? "").split(path.delimiter).filter(path.isAbsolute);
  const configured = configuredPath().replace(/^~(?=[\\/])/, homedir);
  if (configured) {
    const bases = path.basename(configured) === configured ? onPath : folders;
    const files = path.isAbsolute(configured)
      ? [configured]
      : bases.map((base) => path.join(base, configured));
    return WINDOWS ? files.flatMap((file) => [`${file}.exe`, file]) : files;
  }
  const environments = folders.map((folder) => path.join(folder, ".venv", WINDOWS ? "Scripts" : "bin"));
  // pipx and uv install into ~/.local/bin, which a program started from the desktop seldom has on its PATH.
  const places = [...environments, ...onPath, path.join(homedir(), ".local", "bin")];
  return places.map((place) => path.join(place, FILE_NAME));
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The program's absolute path. If there is none, the user is told what to do. */
export function findProgram(): string | undefined {
  const found = candidates().find(isProgram);
  if (!found) {
    void explainAbsence();
  }
  return found;
}

async function explainAbsence(): Promise<void> {
  const configured = configuredPath();
  const message = configured
    ? `The setting leag.path is "${configured}", and there is no such program.`
    : "The leag program was not found. Checking, completion and compiling need it. " +
      'Install it with "pipx install ." in a copy of the leag repository, or set its path.';
  const choice = await window.showErrorMessage(message, "Set Path", "Try Again");
  if (choice === "Set Path") {
    await commands.executeCommand("workbench.action.openSettings", "leag.path");
  } else if (choice === "Try Again") {
    await commands.executeCommand("leag.restartServer");
  }
}

/** Never rejects: a program that cannot start, or is stopped, has simply not succeeded. */
export function run(
  program: string,
  args: string[],
  options: { cwd?: string; input?: string; signal?: AbortSignal },
): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: options.cwd, signal: options.signal, windowsHide: true });
    let output = "";
    let messages = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (messages += text));
    child.on("error", (error) => resolve({ succeeded: false, output, messages: error.message }));
    child.on("close", (status) => resolve({ succeeded: status === 0, output, messages }));
    // A program that ends before it has read its input says why itself.
    child.stdin.on("error", () => {}).end(options.input);
  });
}
