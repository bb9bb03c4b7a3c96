"""The manual's first tutorial, typed into Neovim from the page's own text."""

import re
import subprocess
from pathlib import Path

import leag

PAGE = Path(__file__).parents[2] / "docs/guide/first-steps.md"
BLOCKS = re.findall(r"^```(\w+)\n(.*?)\n```", PAGE.read_text("utf-8"), re.M | re.S)


def blocks(language):
    return [text for found, text in BLOCKS if found == language]


def test_no_closing_tag_is_typed():
    assert blocks("keys")
    assert [keys for keys in blocks("keys") if "{" in keys or "]" in keys] == []


def test_the_keys_give_what_the_page_shows(terminal, environment):
    (poem,), (schema,) = blocks("text"), blocks("seag")
    neovim = terminal("neovim", {"ferry.leag": poem + "\n", "ferry.seag": schema + "\n"})
    for number, (language, text) in enumerate(BLOCKS):
        if language == "keys":
            neovim.type(text.replace("\n", ""))
        elif language == "leag":
            assert text in neovim.buffer(f"step-{number}")
        elif language == "screen":
            neovim.shows(text)
        elif language == "sh":
            subprocess.run(["sh", "-ec", text], cwd=neovim.folder, env=environment(neovim.folder), check=True)

    document = leag.load(neovim.folder / "ferry.leag")
    assert document.text == poem

    def texts(name):
        return [element.text for element in document.elements if element.name == name]

    assert texts("l") == poem.split("\n")
    assert texts("s") == re.findall(r"[A-Z][^.]*\.", poem)
    assert texts("w") == re.findall(r"\w+", poem)
    assert texts("name") == ["Ida", "Tomas", "Ida"]
    assert [(link.source.text, link.target.text) for link in document.links] == [
        ("she", "Ida"),
        ("She", "she"),
    ]
