// The life of the language server, and the commands that it answers.

import { EventEmitter, type LogOutputChannel, type TextDocument, window } from "vscode";
import {
  DocumentOnTypeFormattingRequest,
  ExecuteCommandRequest,
  LanguageClient,
  type Position,
  State,
  type TextEdit,
} from "vscode-languageclient/node";
import { findProgram, run } from "./program";

const LANGUAGES = ["leag", "seag"];
const SCHEMES = ["file", "untitled"];

export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops wait for each other here, so that there are never two servers. */
  private settled = Promise.resolve();
  private readonly started = new EventEmitter<void>();
  readonly onDidStart = this.started.event;

  constructor(private readonly log: LogOutputChannel) {}

  restart(): Promise<void> {
    this.settled = this.stop().then(() => this.start());
    return this.settled;
  }

  stop(): Promise<void> {
    this.settled = this.settled
      .then(() => (this.client?.isRunning() ? this.client.dispose() : undefined))
      .catch((error) => this.log.warn(`The server did not stop cleanly: ${error}`));
    return this.settled;
  }

  /** Whether the server runs, after one more try for a user who has asked for something that needs it. */
  async ensureRunning(): Promise<boolean> {
    await this.settled;
    if (!this.client?.isRunning()) {
      await this.restart();
    }
    return this.client?.isRunning() ?? false;
  }

  /** Runs one of the server's commands on a document. There is no answer if the server does not have it. */
  async execute<Result>(command: string, document: TextDocument, details = {}): Promise<Result | undefined> {
    await this.settled;
    if (!this.client?.isRunning() || !SCHEMES.includes(document.uri.scheme)) {
      return undefined;
    }
    const argument = { uri: this.client.code2ProtocolConverter.asUri(document.uri), ...details };
    const answer = await this.client.sendRequest(ExecuteCommandRequest.type, {
      command,
      arguments: [argument],
    });
    return answer ?? undefined;
  }

  /** The edit that a bracket calls for, which has just been typed before `position`. */
  async afterTyping(document: TextDocument, position: Position, ch: string): Promise<TextEdit | undefined> {
    if (!this.client?.isRunning() || !SCHEMES.includes(document.uri.scheme)) {
      return undefined;
    }
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const options = { tabSize: 2, insertSpaces: true };
    const params = { textDocument, position, ch, options };
    return (await this.client.sendRequest(DocumentOnTypeFormattingRequest.type, params))?.[0];
  }

  private async start(): Promise<void> {
    this.client = undefined;
    const command = findProgram();
    if (!command) {
      return;
    }
    this.log.info(`Starting ${command} lsp`);
    // Of a program that is broken or too old, the client would say only that a connection was disposed.
    const trial = await run(command, ["lsp", "--help"], {});
    if (!trial.succeeded) {
      this.log.error(trial.messages);
      this.explainFailure(command, trial.messages.trim().split("\n").at(-1));
      return;
    }
    const documentSelector = LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));
    // With editor.formatOnType, the client would make the edits of closing.ts a second time.
    const middleware = { provideOnTypeFormattingEdits: () => [] };
    const options = { documentSelector, middleware, outputChannel: this.log };
    this.client = new LanguageClient("leag", "LeAG", { command, args: ["lsp"] }, options);
    this.client.onDidChangeState(({ newState }) => newState === State.Running && this.started.fire());
    try {
      await this.client.start();
    } catch {
      this.explainFailure(command);
    }
  }

  private explainFailure(command: string, cause = ""): void {
    const message = `"${command} lsp" did not start. ${cause}`;
    void window.showErrorMessage(message, "Show Log").then((choice) => choice && this.log.show());
  }
}
