"""Real client sessions with `leag lsp`. In a text, `‸` marks a place and `«…»` a selection."""

import asyncio
import json
import os
import re
import subprocess
import sys
import threading
from itertools import count
from pathlib import Path

import pytest
from lsprotocol import types
from pytest_lsp import ClientServerConfig, client_capabilities

CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n|\Z)")
PATIENCE = 60
SERVER = [sys.executable, "-m", "leag", "lsp", "--stdio"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(__file__).resolve().parents[2])}


class File:
    """The client's copy of an open file. It converts positions in the plainest way, to judge the server's."""

    def __init__(self, editor, uri, marked):
        self.editor, self.uri, self.version = editor, uri, 1
        self.text = re.sub("[‸«»]", "", marked)
        self.marks = [match.start() - n for n, match in enumerate(re.finditer("[‸«»]", marked))]
        self.id = types.TextDocumentIdentifier(uri)

    def position(self, offset):
        codec, unit = CODECS[self.editor.encoding]
        lines = re.split(r"\r\n?|\n", self.text[:offset])
        return types.Position(len(lines) - 1, len(lines[-1].encode(codec)) // unit)

    def offset(self, position):
        codec, unit = CODECS[self.editor.encoding]
        lines = LINE.findall(self.text)
        line = lines[position.line].encode(codec)
        assert position.character * unit <= len(line)
        return sum(map(len, lines[: position.line])) + len(line[: position.character * unit].decode(codec))

    def range(self, start, end):
        return types.Range(self.position(start), self.position(end))

    @property
    def cursor(self):
        return self.position(self.marks[0])

    @property
    def selection(self):
        return self.range(self.marks[0], self.marks[-1])

    def at(self, span):
        return self.text[self.offset(span.start) : self.offset(span.end)]

    def marked(self, spans):
        """The text with `«…»` round each range."""
        return self.edited([types.TextEdit(span, f"«{self.at(span)}»") for span in spans])

    def edited(self, edits):
        pieces, done = [], 0
        for edit in sorted(edits, key=lambda edit: self.offset(edit.range.start)):
            assert self.offset(edit.range.start) >= done, "edits overlap"
            pieces += [self.text[done : self.offset(edit.range.start)], edit.new_text]
            done = self.offset(edit.range.end)
        return "".join([*pieces, self.text[done:]])

    def replace(self, start, end, text):
        change = types.TextDocumentContentChangePartial(self.range(start, end), text)
        self._send(change, self.text[:start] + text + self.text[end:])

    def rewrite(self, text):
        self._send(types.TextDocumentContentChangeWholeDocument(text), text)

    def _send(self, change, text):
        self.text, self.version = text, self.version + 1
        identifier = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        self.editor.notify("textDocument/didChange", types.DidChangeTextDocumentParams(identifier, [change]))

    def diagnostics(self, until=lambda found: True):
        """Those of the present text."""

        def latest():
            return [p for p in self.editor.published if (p.uri, p.version) == (self.uri, self.version)][-1:]

        self.editor.wait(lambda: latest() and until(latest()[0].diagnostics))
        return list(latest()[0].diagnostics)

    def codes(self):
        return [found.code for found in self.diagnostics()]

    def ask(self, method, **fields):
        """A request about this file, at its cursor if the request has a position."""
        method = f"textDocument/{method}"
        params = types.METHOD_TO_TYPES[method][2]
        if "position" in params.__annotations__:
            fields = {"position": self.cursor if self.marks else None, **fields}
        return self.editor.request(method, params(text_document=self.id, **fields))

    def command(self, command, /, **fields):
        params = types.ExecuteCommandParams(f"leag.{command}", [{"uri": self.uri, **fields}])
        return self.editor.request("workspace/executeCommand", params)

    def after_tab(self, move):
        """The text after the answer to `leag.nextCell`, with `«…»` round the cell."""

        def span(data):
            return types.Range(types.Position(**data["start"]), types.Position(**data["end"]))

        text = self.edited([types.TextEdit(span(edit["range"]), edit["newText"]) for edit in move["edits"]])
        after = File(self.editor, self.uri, "")
        after.text = text
        return after.marked([span(move["cell"])])

    def actions(self, kind):
        return self.ask("codeAction", range=self.selection, context=types.CodeActionContext([], [kind]))

    def ask_everything(self):
        for method in (
            "completion",
            "hover",
            "documentHighlight",
            "linkedEditingRange",
            "definition",
            "prepareRename",
        ):
            self.ask(method)
        for method in ("documentSymbol", "foldingRange", "semanticTokens/full"):
            self.ask(method)
        self.ask("references", context=types.ReferenceContext(True))
        self.ask("codeAction", range=self.selection, context=types.CodeActionContext([]))
        self.command("annotateSelection", range=self.selection, name="Mention")
        self.marks = [min(mark, len(self.text)) for mark in self.marks]
        self.command("linkTo", position=self.cursor, target=self.selection.end, name="owner")
        self.command("removeAnnotation", position=self.cursor)

    def close(self):
        del self.editor.files[self.uri]
        self.editor.notify("textDocument/didClose", types.DidCloseTextDocumentParams(self.id))


class Editor:
    def __init__(self, root, profile, encoding):
        self.loop = asyncio.new_event_loop()
        self.root = self.folder = root
        self.files, self.published, self.numbers = {}, [], count()
        self.client = self.run(ClientServerConfig(SERVER, server_env=ENVIRONMENT).start())
        # lsprotocol would take a code action that has a command for a bare command.
        converter = self.client.protocol._converter
        converter.register_structure_hook(
            types.Command | types.CodeAction, lambda data, _: converter.structure(data, types.CodeAction)
        )
        features = self.client.protocol.fm.features
        features["textDocument/publishDiagnostics"] = self.published.append
        features["workspace/applyEdit"] = self._apply
        capabilities = client_capabilities(profile)
        capabilities.general = encoding and types.GeneralClientCapabilities(position_encodings=[encoding])
        folders = [types.WorkspaceFolder(root.as_uri(), "root")]
        params = types.InitializeParams(capabilities, root_uri=root.as_uri(), workspace_folders=folders)
        self.capabilities = self.run(self.client.initialize_session(params)).capabilities
        self.encoding = encoding or "utf-16"

    def run(self, work):
        return self.loop.run_until_complete(asyncio.wait_for(work, PATIENCE))

    def wait(self, condition):
        async def poll():
            while not condition():
                await asyncio.sleep(0.002)

        self.run(poll())

    def notify(self, method, params):
        async def send():
            self.client.protocol.notify(method, params)
            await asyncio.sleep(0)

        try:
            asyncio.get_running_loop()
        except RuntimeError:
            self.run(send())
        else:
            self.client.protocol.notify(method, params)

    def request(self, method, params):
        async def send():
            return await self.client.protocol.send_request_async(method, params)

        return self.run(send())

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
        return path

    def open(self, marked, name=None, schema=None, uri=None):
        path = self.folder / (name or f"{next(self.numbers)}.leag")
        if schema is not None:
            self.write(path.with_suffix(".seag"), schema)
        file = File(self, path.as_uri() if uri is None else uri, marked)
        self.write(path, file.text)
        self.files[file.uri] = file
        item = types.TextDocumentItem(file.uri, path.suffix[1:].lower(), 1, file.text)
        self.notify("textDocument/didOpen", types.DidOpenTextDocumentParams(item))
        return file

    @staticmethod
    def changes(edit):
        return edit.changes or {
            change.text_document.uri: change.edits for change in edit.document_changes or ()
        }

    def _apply(self, params):
        for uri, edits in self.changes(params.edit).items():
            self.files[uri].rewrite(self.files[uri].edited(edits))
        return types.ApplyWorkspaceEditResult(applied=True)

    @property
    def messages(self):
        return [shown.message for shown in self.client.messages]

    def start_afresh(self):
        """Close every file, and move to an empty folder, which is then the workspace."""
        for file in list(self.files.values()):
            file.close()
        folder = self.root / f"folder {next(self.numbers)} é%41"
        folder.mkdir()
        self.move_to(folder)
        self.client.messages.clear()
        self.published.clear()

    def move_to(self, folder):
        old, self.folder = self.folder, folder
        added, removed = ([types.WorkspaceFolder(path.as_uri(), "root")] for path in (self.folder, old))
        event = types.WorkspaceFoldersChangeEvent(added, removed)
        self.notify("workspace/didChangeWorkspaceFolders", types.DidChangeWorkspaceFoldersParams(event))

    def stop(self):
        self.run(self.client.shutdown_session())
        status = self.client._server.returncode
        self.run(self.client.stop())
        self.loop.close()
        return status


@pytest.fixture(scope="session")
def editors(tmp_path_factory):
    """Gives a session for a client's profile and an encoding. Each server serves many tests."""
    running = {}

    def session(profile="visual-studio-code", encoding=None):
        if (profile, encoding) not in running:
            running[profile, encoding] = Editor(tmp_path_factory.mktemp("lsp").resolve(), profile, encoding)
        running[profile, encoding].start_afresh()
        return running[profile, encoding]

    yield session
    assert [editor.stop() for editor in running.values()] == [0] * len(running)


@pytest.fixture
def editor(editors):
    return editors()


class Wire:
    """A client that writes and reads plain JSON, to send what a well-behaved one would not."""

    def __init__(self, command=SERVER):
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, env=ENVIRONMENT)
        self.deadline = threading.Timer(PATIENCE, self.process.kill)
        self.deadline.start()
        self.numbers, self.unread = count(1), []

    def write(self, *messages):
        """In one piece. Bytes go as they are."""
        for message in messages:
            if isinstance(message, dict):
                body = json.dumps({"jsonrpc": "2.0", **message}).encode()
                message = b"Content-Length: %d\r\n\r\n%s" % (len(body), body)
            self.process.stdin.write(message)
        self.process.stdin.flush()

    def read(self, **fields):
        """The first message that has these fields."""
        while True:
            for number, message in enumerate(self.unread):
                if fields.items() <= message.items():
                    return self.unread.pop(number)
            length = int(self.process.stdout.readline().removeprefix(b"Content-Length:"))
            while self.process.stdout.readline().strip():
                pass
            self.unread.append(json.loads(self.process.stdout.read(length)))

    def ask(self, method, **params):
        """The result, or the code of the error."""
        self.write({"id": (number := next(self.numbers)), "method": method, "params": params})
        answer = self.read(id=number)
        return answer["error"]["code"] if "error" in answer else answer["result"]

    def open(self, text, uri="untitled:a", language="leag"):
        """The diagnostics."""
        item = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.write({"method": "textDocument/didOpen", "params": {"textDocument": item}})
        return self.read(method="textDocument/publishDiagnostics")["params"]["diagnostics"]

    def close(self):
        self.deadline.cancel()
        self.process.kill()
        self.process.wait()
        self.process.stdin.close()
        self.process.stdout.close()


@pytest.fixture
def wire():
    """Starts a server, and with `capabilities` initializes it. `first` is code that runs before it."""
    started = []

    def start(capabilities=None, first=None, **params):
        code = f"{first}\nfrom leag.cli import main\nmain()"
        started.append(Wire([sys.executable, "-c", code, "lsp"] if first else SERVER))
        if capabilities is not None:
            assert "capabilities" in started[-1].ask("initialize", capabilities=capabilities, **params)
        return started[-1]

    yield start
    for one in started:
        one.close()
