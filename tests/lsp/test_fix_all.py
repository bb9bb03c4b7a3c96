import pytest
from lsprotocol import types

FAULTY = "[Line}😀{Lien]\n[Line}b[br}{br]{Line]\n"
AT_START = {"start": {"line": 0, "character": 0}, "end": {"line": 0, "character": 0}}


@pytest.mark.parametrize("kind", ["source", "source.fixAll", "source.fixAll.leag"])
def test_it_does_what_check_fix_does(editor, cli, kind):
    file = editor.open("‸" + FAULTY, "a.leag")
    (action,) = file.actions(kind)
    assert action.kind == "source.fixAll.leag"
    assert action.kind in editor.capabilities.code_action_provider.code_action_kinds
    cli("check", "--fix", editor.folder / "a.leag")
    fixed = file.edited(editor.changes(action.edit)[file.uri])
    assert fixed == (editor.folder / "a.leag").read_text("utf-8") != file.text


def test_among_all_actions_it_is_a_command_and_makes_no_guess(editor):
    file = editor.open("‸[Line}😀{Lien] [s}guess")
    actions = file.ask("codeAction", range=file.selection, context=types.CodeActionContext([]))
    assert (actions[-1].edit, actions[-1].command.command) == (None, "leag.fixAll")
    file.command("fixAll")
    assert file.text == "[Line}😀{Line] [s}guess"
    assert not file.actions("source.fixAll")
    file.command("fixAll")
    assert editor.messages == ["There is no safe fix to make."]


def test_it_is_not_among_the_quick_fixes(editor):
    assert {action.kind for action in editor.open("‸[Line}a{Lien]").actions("quickfix")} <= {"quickfix"}


def test_a_schema_is_fixed_too(editor):
    file = editor.open("  root = w*\n", "a.seag")
    file.command("fixAll")
    assert file.text == "root = w*\n"


def test_a_client_without_literals_is_told_no_kinds_and_gets_a_command(wire):
    client = wire()
    answer = client.ask("initialize", capabilities={"workspace": {"applyEdit": True}})
    assert answer["capabilities"]["codeActionProvider"] is True
    assert "codeDescription" not in client.open("[Line}a{Lien]")[0]
    asked = {"textDocument": {"uri": "untitled:a"}, "range": AT_START, "context": {"diagnostics": []}}
    assert client.ask("textDocument/codeAction", **asked)[-1]["command"] == "leag.fixAll"
