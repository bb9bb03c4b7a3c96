"""A format is one folder and one line in the registry: nothing else names it, and nothing else needs to."""

import ast
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from leag.formats.registry import FORMATS, LEAG

ROOT = Path(__file__).resolve().parents[1]
REGISTRY = ROOT / "leag/formats/registry.py"
EXCUSED_CONSTANTS = {
    "_RESERVED_FOR_HEADERS": "the EAF reader's guess in release 0.1, which later formats must not change",
}


def spellings(node):
    """The identifiers, imports and strings in some code. A string that is a statement is a docstring."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in EXCUSED_CONSTANTS:
        return
    for _, field in ast.iter_fields(node):
        for part in field if isinstance(field, list) else [field]:
            if isinstance(part, ast.AST):
                yield from spellings(part)
            elif isinstance(part, str):
                yield node.lineno, part
            elif isinstance(part, bytes):
                yield node.lineno, part.decode("latin-1")


def mentions(source, known):
    """`_ELAN`, `EafFormat` and ".folia.xml" name a format. `leaf` and `graft` do not."""
    words = "|".join(re.escape(word) for word in (known.name, known.title))
    pattern = re.compile(rf"(?<![a-z])(?:{words})(?![a-z])", re.IGNORECASE)
    return [
        (line, text)
        for line, text in spellings(ast.parse(source))
        if pattern.search(text) or pattern.search(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))
    ]


@pytest.mark.parametrize("name", [name for name, known in FORMATS.items() if known is not LEAG])
def test_only_its_folder_and_the_registry_name_a_format(name):
    known, found = FORMATS[name], []
    for path in (*ROOT.glob("leag/**/*.py"), *ROOT.glob("lsp/**/*.py")):
        if path == REGISTRY or path.is_relative_to(ROOT / "leag/formats" / name):
            continue
        source = path.read_text("utf-8")
        if name in source.lower() or known.title.lower() in source.lower():
            found += [f"{path.relative_to(ROOT)}:{line}: {text}" for line, text in mentions(source, known)]
    assert found == []
    assert len({line for line, _ in mentions(REGISTRY.read_text("utf-8"), known)}) == 1


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("from leag.formats.eaf.names import LABEL", 1),
        ("import leag.formats.eaf", 1),
        ("is_elan = header_of(document, 'eaf')", 2),
        ("def f(eaf_file): return registry.EAF", 2),
        ("class MyEafThing: x = f'{y}.eaf'", 2),
        ('def f():\n    """As ELAN does."""\n    return leaf  # in a.eaf', 0),
    ],
)
def test_what_counts_as_naming_a_format(source, count):
    assert len(mentions(source, FORMATS["eaf"])) == count


def test_declarations_load_no_converter():
    script = "import sys, leag; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    folders = "|".join(FORMATS)
    assert set(re.findall(rf"leag\.formats\.(?:{folders})\.(\S+)", loaded)) == {"declaration", "options"}
    assert "lxml" not in loaded


def test_a_conversion_loads_no_other_converter(tmp_path):
    """FoLiA's names are the customary ones in any document, so its vocabulary is always asked."""
    script = "import sys, leag; leag.dump(leag.loads('[w}a{w]'), sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, tmp_path / "a.eaf"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    others = "|".join(name for name in FORMATS if name != "eaf")
    found = set(re.findall(rf"leag\.formats\.((?:{others})\.(?!declaration|options)\S+)", loaded))
    assert found == {"folia.names", "folia.roles", "folia.vocabulary"}


TOY = '''
"""A format of one word to a line, after the line `%toy`."""
from leag import Document
from leag.base.diagnostics import Diagnostic, Source
from leag.formats.format import Format
from leag.formats.registry import register
from leag.formats.shared.options import Flag, Output, Word
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming, Role

SHOUT = Flag("shout", "take the words in capitals.")
BULLET = Word("bullet", "what stands before each word.", "SIGN")


class Toy(Format):
    name = "toy"
    title = "Toy"
    suffixes = (".toy.txt",)
    namespaces = ("urn:toy",)
    read_options = (SHOUT,)
    write_options = (BULLET,)
    warning_codes = ("toy-rule",)
    has_settings = True

    def recognises(self, beginning):
        return beginning.text.startswith("%toy")

    def _read(self, data, name, options):
        words = (data.decode().upper() if options[SHOUT] else data.decode()).splitlines()[1:]
        document, start = Document(" ".join(words)), 0
        document.add_comment("toy", 0, attributes={"version": "1"})
        for word in words:
            document.add("item", start, start + len(word))
            start += len(word) + 1
        empty = Diagnostic(Source(name, ""), 0, 0, "warning", "toy-rule", "it has no word")
        return document, [] if words else [empty]

    def _write(self, document, options):
        roles = Roles(document, options.namings)
        words = [element for element in document.elements if roles.of(element) is Role.WORD]
        bullet = options[BULLET] or options.settings.get("bullet", "")
        long = (document.origins.place(word.origin) for word in words if len(word.text) > 9)
        warnings = [place.diagnostic("warning", "toy-rule", "this word is long") for place in long]
        return Output("\\n".join(["%toy", *(bullet + word.text for word in words)]).encode(), warnings)

    def setting_fault(self, key, value):
        return None if key == "bullet" and isinstance(value, str) else "Toy has only a `bullet`"

    def namings(self, header, settings):
        return [Naming({"item": Role.WORD}, has_fixed_names=True)] if header else []


register(Toy())
'''

RUNNER = """
import contextlib, io, json, sys
import toy_format
from leag.cli.main import run

results = {}
for call in json.load(sys.stdin):
    with contextlib.redirect_stdout(said := io.StringIO()), contextlib.redirect_stderr(said):
        results[call] = [run(call.split()), " ".join(said.getvalue().split())]
print(json.dumps(results))
"""


@pytest.fixture
def with_toy(folder):
    """Runs Python in a process of its own, so that no other test meets the toy format."""
    (folder / "toy_format.py").write_text(TOY)
    (folder / "a.toy.txt").write_text("%toy\nlow\ntide")

    def python(script, stdin=""):
        done = subprocess.run([sys.executable, "-c", script], input=stdin, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return python


def test_the_commands_know_a_format_by_its_declaration_alone(with_toy, folder):
    files = {
        "first-line.txt": "%toy\nebb",
        # GrAF has a root of this name too.
        "namespace.xml": "<t:graph xmlns='urn:other' xmlns:t='urn:toy'/>\nflow",
        "empty.toy.txt": "%toy",
        "long.leag": "[toy:Att, version = 1 ; ][item}extraordinary{item]",
        "plain.leag": "[w}extraordinary{w]",
        "quiet/leag.toml": '[lint]\ntoy-rule = false\n[toy]\nbullet = "+"',
        "quiet/b.toy.txt": "%toy\nextraordinary",
        "quiet/c.toy.txt": "%toy",
        "wrong/leag.toml": '[toy]\narrow = ">"',
        "wrong/a.leag": "x",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    expected = {
        "--help": (0, "Convert between LeAG, ELAN, FoLiA, GrAF"),
        "convert --help": (0, "--bullet SIGN To Toy: what stands before each word."),
        "table --help": (0, "--shout From Toy: take the words in capitals."),
        "check --help": (0, "|toy]"),
        "convert a.toy.txt -o a.leag --shout": (0, ""),
        "convert a.leag -o back.toy.txt --bullet *": (0, ""),
        "convert a.toy.txt -o a.folia.xml": (0, ""),
        "convert a.folia.xml -o through.toy.txt": (0, ""),
        "convert first-line.txt -o first-line.leag": (0, ""),
        "convert namespace.xml -o namespace.leag": (0, ""),
        "convert quiet --to toy -o corpus --strict --jobs 2": (0, "Converted 2 of 2"),
        "convert a.leag --to leag --shout": (2, "--shout is for reading Toy files"),
        "convert a.leag --to eaf --bullet *": (2, "--bullet is for writing Toy files"),
        "check empty.toy.txt": (0, "warning[toy-rule]: it has no word"),
        "check long.leag": (0, "long.leag:1:26: warning[toy-rule]"),
        "check plain.leag": (0, "No problems"),
        "check plain.leag --to toy": (0, "warning[toy-rule]"),
        "check wrong": (2, "Toy has only a `bullet`"),
    }
    results = json.loads(with_toy(RUNNER, json.dumps(list(expected))))
    for call, (status, words) in expected.items():
        assert results[call][0] == status and words in results[call][1], (call, results[call])
    assert "and Toy." in results["--help"][1]
    assert (folder / "back.toy.txt").read_text() == "%toy\n*LOW\n*TIDE"
    assert (folder / "through.toy.txt").read_text() == "%toy\nlow\ntide"
    assert "ebb" in (folder / "first-line.leag").read_text()
    assert "flow" in (folder / "namespace.leag").read_text()
    assert (folder / "corpus/b.toy.txt").read_text() == "%toy\n+extraordinary"


def test_scripts_give_a_format_its_options_as_keywords(with_toy, folder):
    script = """if True:
        import leag, toy_format
        leag.dump(leag.load("a.toy.txt", shout=True), "b.toy.txt", bullet="-")
        leag.convert_files("a.toy.txt", "corpus", to="toy", shout=True, bullet="+")
        try:
            leag.load("a.toy.txt", bullet="-")
        except TypeError as error:
            print(error)
    """
    assert with_toy(script) == "load() got an unexpected keyword argument 'bullet'\n"
    assert (folder / "b.toy.txt").read_text() == "%toy\n-LOW\n-TIDE"
    assert (folder / "corpus/a.toy.txt").read_text() == "%toy\n+LOW\n+TIDE"


def test_a_new_header_name_does_not_change_how_a_tier_of_that_name_reads(with_toy, cli):
    cli("convert", "-", "-o", "a.eaf", stdin="[toy, start = 0, end = 900}Low tide.{toy]")
    script = "import leag, toy_format; print([element.name for element in leag.load('a.eaf').elements])"
    assert with_toy(script) == "['toy']\n"
