"""Each snippet of the VS Code extension, with its defaults, is correct."""

import json
import re
from pathlib import Path

import pytest

SNIPPETS = Path(__file__).parents[2] / "editors/vscode/snippets"


def expansions(language):
    def expanded(body):
        body = re.sub(r"\$\{0:\$TM_SELECTED_TEXT\}|\$0", "words", body)
        defaults = dict(re.findall(r"\$\{(\d):(\w+)\}", body))
        return re.sub(r"\$\{(\d):\w+\}|\$(\d)", lambda match: defaults[match[1] or match[2]], body)

    snippets = json.loads((SNIPPETS / f"{language}.json").read_text("utf-8")).values()
    return {snippet["prefix"]: expanded(snippet["body"]) for snippet in snippets}


@pytest.mark.parametrize(("prefix", "markup"), expansions("leag").items())
def test_a_snippet_is_markup(cli, prefix, markup):
    surroundings = {
        "link": "[x}[in x, ID = target]words{x] [Father}@words{Father]",
        "quote": "[x, ID = 1}words{x, ID = 2] [Father}[Note:Att ; @]words{Father]",
        "attributes": "[x}words{x] [Father}@words{Father]",
        "note": "words [Father}@words{Father]",
        "target": "words [Father}@words{Father]",
    }.get(prefix, "words [Father}@{Father]")
    assert (
        cli("text", "--from", "leag", "-", stdin=surroundings.replace("@", markup)).out.strip()
        == "words words"
    )


def test_the_schema_snippets_are_rules(cli, folder):
    for prefix, rule in expansions("seag").items():
        (folder / "rules.seag").write_text(rule if prefix == "root" else f"root = Name\n{rule}\n")
        assert "error" not in cli("check", "rules.seag").out
