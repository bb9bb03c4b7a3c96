"""The life cycle, the errors and the capabilities, as the specification has them."""

import subprocess
import sys

import pytest
from lsprotocol.types import ErrorCodes, LSPErrorCodes

FILE = {"uri": "untitled:a"}
LONG = "[s}[w in s}word{w] [w in s}word{w]{s]\n" * 2000


def at(character, line=0):
    return {"line": line, "character": character}


def span(start, end):
    return {"start": at(start), "end": at(end)}


def hover(number, character=1):
    params = {"textDocument": FILE, "position": at(character)}
    return {"id": number, "method": "textDocument/hover", "params": params}


def change(text, version=2):
    params = {"textDocument": {**FILE, "version": version}, "contentChanges": [{"text": text}]}
    return {"method": "textDocument/didChange", "params": params}


def cancel(number):
    return {"method": "$/cancelRequest", "params": {"id": number}}


def actions(client, start, end, **context):
    context = {"diagnostics": [], **context}
    return client.ask("textDocument/codeAction", textDocument=FILE, range=span(start, end), context=context)


def test_the_life_cycle(wire):
    client = wire()
    item = {**FILE, "languageId": "leag", "version": 1, "text": "[s}"}
    opening = {"method": "textDocument/didOpen", "params": {"textDocument": item}}
    client.write(opening)
    assert client.ask("shutdown") == ErrorCodes.ServerNotInitialized
    assert client.ask("initialize", capabilities={})["capabilities"]["positionEncoding"] == "utf-16"
    assert client.ask("initialize", capabilities={}) == ErrorCodes.InvalidRequest
    assert client.ask("textDocument/foldingRange", textDocument=FILE) == ErrorCodes.InvalidParams
    assert client.ask("shutdown") is None
    client.write(opening)
    assert client.ask("textDocument/foldingRange", textDocument=FILE) == ErrorCodes.InvalidRequest
    client.write({"method": "exit"})
    assert (client.process.wait(), client.unread, client.process.stdout.read()) == (0, [], b"")


@pytest.mark.parametrize("ending", ["exit", "input", "output", "signal", "parent"])
def test_it_ends_with_its_editor(wire, ending):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as parent:
        client = wire({}, processId=parent.pid)
        if ending == "exit":
            client.write({"method": "exit"})
        elif ending == "input":
            client.write(b"Content-Length: 99999999999999\r\n\r\n{")
            client.process.stdin.close()
        elif ending == "output":
            client.process.stdout.close()
            client.write(hover(9))
        elif ending == "signal":
            client.process.terminate()
        else:
            parent.communicate(b"\n")
        status = client.process.wait(20)
        parent.kill()
    assert status == 1 or ending in ("output", "signal")


def test_whatever_is_wrong_with_a_request_it_is_answered(wire):
    client = wire({})
    client.open("[s}a{s]")
    annotation = {**FILE, "range": span(3, 4), "name": None}
    for method, params, code in [
        ("textDocument/hover", {"textDocument": FILE}, ErrorCodes.InvalidParams),
        ("textDocument/hover", {"textDocument": FILE, "position": at(-1)}, ErrorCodes.InvalidParams),
        ("textDocument/didSave", {"textDocument": FILE}, ErrorCodes.InvalidRequest),
        ("textDocument/moniker", {}, ErrorCodes.MethodNotFound),
        ("$/unknown", {}, ErrorCodes.MethodNotFound),
        ("workspace/executeCommand", {"command": "leag.unknown"}, ErrorCodes.InvalidParams),
        ("workspace/executeCommand", {"command": "leag.names"}, ErrorCodes.InvalidParams),
        (
            "workspace/executeCommand",
            {"command": "leag.annotateSelection", "arguments": [annotation]},
            ErrorCodes.InvalidParams,
        ),
    ]:
        assert client.ask(method, **params) == code, (method, params)
    for message, code in [
        (b"Content-Length: 1\r\n\r\n{", ErrorCodes.ParseError),
        (b"Content-Type: text/plain\r\n\r\n", ErrorCodes.ParseError),
        (b"Content-Length: 2\r\n\r\n[]", ErrorCodes.InvalidRequest),
        ({"id": [1], "method": "shutdown"}, ErrorCodes.InvalidRequest),
    ]:
        client.write(message)
        assert client.read(id=None)["error"]["code"] == code
    client.write({"method": "$/unknown"}, {"method": "textDocument/didChange"}, {"id": "x", "result": 1})
    body = b'{"jsonrpc": "2.0", "id": "\xe9", "method": "shutdown"}'
    client.write(b"content-length:%d\r\nContent-Type: a; charset=utf8\r\n\r\n%s" % (len(body), body))
    assert (client.read(id="\ufffd")["result"], client.unread) == (None, [])


def test_a_request_is_about_the_text_as_it_was_when_it_came(wire):
    client = wire({})
    client.open("[s}a{s]")
    client.write(hover("old"), change("[t}b{t]"), hover("new"))
    assert [client.read(id=name)["result"]["contents"] for name in ("old", "new")] == ["`s` “a”", "`t` “b”"]
    assert client.read(method="textDocument/publishDiagnostics")["params"]["version"] == 2


def test_a_request_is_cancelled_before_it_starts_or_while_it_waits(wire):
    client = wire({})
    client.open(LONG)
    ranges = {"command": "leag.tagRanges", "arguments": [FILE]}
    client.write({"id": "waiting", "method": "workspace/executeCommand", "params": ranges}, hover("started"))
    client.read(id="started")
    # The long change keeps the server busy until the two messages after it have come.
    client.write(cancel("waiting"), change(LONG.replace("s", "t")), hover("busy"))
    client.write(hover("queued"), cancel("queued"), cancel("unknown"))
    for name in ("waiting", "queued"):
        assert client.read(id=name)["error"]["code"] == LSPErrorCodes.RequestCancelled


@pytest.mark.parametrize(
    ("method", "params"),
    [
        ("workspace/executeCommand", {"command": "leag.fixAll", "arguments": [FILE]}),
        (
            "workspace/executeCommand",
            {"command": "leag.removeAnnotation", "arguments": [{**FILE, "position": at(1)}]},
        ),
        ("textDocument/rename", {"textDocument": FILE, "position": at(1), "newName": "t"}),
    ],
)
def test_no_edit_is_sent_for_a_file_that_was_closed_meanwhile(wire, method, params):
    client = wire({"workspace": {"applyEdit": True}})
    client.open(LONG + "[word}a{wrod]")
    close = {"method": "textDocument/didClose", "params": {"textDocument": FILE}}
    client.write({"id": "edit", "method": method, "params": params}, close)
    assert client.read(id="edit")["error"]["code"] == LSPErrorCodes.ContentModified


def test_a_command_may_be_cancelled_while_the_editor_has_its_edit(wire):
    client = wire({"workspace": {"applyEdit": True}})
    client.open("owls hunt")
    words = {"command": "leag.annotateUnits", "arguments": [{**FILE, "unit": "words", "name": "w"}]}
    client.write({"id": "words", "method": "workspace/executeCommand", "params": words})
    request = client.read(method="workspace/applyEdit")
    client.write(cancel("words"))
    assert client.read(id="words")["error"]["code"] == LSPErrorCodes.RequestCancelled
    client.write({"id": request["id"], "result": {"applied": True}})
    words["arguments"][0]["unit"] = "verses"
    assert client.ask("workspace/executeCommand", **words) == ErrorCodes.InvalidParams


def test_no_workspace_symbol_has_a_blank_name(wire):
    client = wire({})
    client.open('[" ", ID = " "}a{" "]')
    assert [symbol["name"] for symbol in client.ask("workspace/symbol", query="")] == ['" "', '" "']


def test_a_client_with_no_capabilities_gets_the_oldest_forms(wire):
    client = wire({})
    (found,) = client.open("[s}[word in s}a\n{wrod]{s]")
    assert "relatedInformation" not in found
    assert actions(client, 0, 99) == []
    outline = client.ask("textDocument/documentSymbol", textDocument=FILE)
    assert [(one["name"], one.get("containerName")) for one in outline] == [("s a", None), ("word a", "s")]
    assert set(client.ask("textDocument/rename", textDocument=FILE, position=at(1), newName="t")) == {
        "changes"
    }
    removal = [{**FILE, "position": at(1)}]
    found = client.ask("workspace/executeCommand", command="leag.removeAnnotation", arguments=removal)
    assert found == LSPErrorCodes.RequestFailed
    client.open("[s}a{")
    (item,) = client.ask("textDocument/completion", textDocument=FILE, position=at(5))["items"]
    assert item["kind"] <= 18


def test_a_client_that_knows_only_commands_gets_fixes_too(wire):
    client = wire({"workspace": {"applyEdit": True}})
    client.open("[word}a{wrod]")
    (fix,) = actions(client, 9, 9, only=["quickfix"])
    assert [action["command"] for action in actions(client, 1, 9)] == [
        "leag.applyFix",
        "leag.annotateSelection",
        "leag.removeAnnotation",
        "leag.annotateOccurrences",
        "leag.fixAll",
    ]
    refusals = [
        {"result": {"applied": False, "failureReason": "no"}},
        {"error": {"code": 1, "message": "no"}},
    ]
    for answer in [{"result": None}, *refusals]:
        client.write({"id": "fix", "method": "workspace/executeCommand", "params": fix})
        request = client.read(method="workspace/applyEdit")
        assert request["params"]["edit"] == {
            "changes": {"untitled:a": [{"range": span(7, 13), "newText": "{word]"}]}
        }
        client.write({"id": request["id"], **answer})
        assert client.read(id="fix")["result"] is None
    client.write(change("[word}a{word]"))
    assert client.ask("workspace/executeCommand", **fix) is None
    assert [client.read(method="window/showMessage")["params"]["message"] for _ in range(3)] == [
        *["The editor did not make the edit: no."] * 2,
        "The text has changed, and this fix no longer applies.",
    ]


def test_preferences_are_followed_and_what_is_unknown_is_passed_over(wire):
    features = {
        "hover": {"contentFormat": ["troff", "plaintext", "markdown"]},
        "documentSymbol": {"symbolKind": {"valueSet": [1, 99]}},
        "semanticTokens": [],
        "foldingRange": {"rangeLimit": 1},
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
    }
    capabilities = {"general": {"positionEncodings": ["utf-7", "utf-8"]}, "textDocument": features}
    client = wire(capabilities, trace="compact", processId=2**31 - 1)
    (found,) = client.open("é[s}a{t]\n[s}\n\n{s][s}b\nb\nb{s]")
    assert found["range"] == span(6, 9)
    found = client.ask("textDocument/hover", textDocument=FILE, position=at(3))
    assert found["contents"] == {"kind": "plaintext", "value": "s “a”"}
    assert client.ask("textDocument/foldingRange", textDocument=FILE) == [{"startLine": 3, "endLine": 5}]
    foreign = {"range": span(0, 1), "message": "", "severity": 9, "tags": [9]}
    (fix,) = actions(client, 7, 7, diagnostics=[foreign], triggerKind=9)
    assert set(fix) == {"title", "kind", "diagnostics", "edit"}
