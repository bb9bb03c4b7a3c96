import contextlib
import importlib.util
import io
import os
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path
from types import SimpleNamespace

import pytest
from lxml import etree

import leag

DECLARED = (
    "text token sentence paragraph division string style linebreak hyphenation correction entity syntax "
)
DECLARED += "dependency coreference relation morphological hiddentoken table alternative description comment "
DECLARED += "utterance phon metric hspace gap rawcontent whitespace quote part"


@pytest.fixture(scope="session")
def foliapy():
    return pytest.importorskip("folia.main")


@pytest.fixture(scope="session")
def validate(foliapy):
    """Loads a file with FoLiApy, which must find its declarations, texts and offsets in order."""

    def load(path):
        with contextlib.redirect_stderr(io.StringIO()):
            document = foliapy.Document(file=str(path), textvalidation=True, autodeclare=False)
        for text in document.select(foliapy.TextContent):
            text.getreference(validate=True)
        assert not document.textvalidationerrors
        return document

    return load


def _shape(element):
    """An element as FoLiA sees it: the order of different kinds and collapsible white space do not count."""
    if not isinstance(element.tag, str):
        return "remark", element.text.strip()
    name = etree.QName(element).localname
    if name in ("t", "ph"):
        text = etree.tostring(element, method="c14n", exclusive=True).decode()
        return name, text if "preserve" in text else " ".join(text.split()).replace("> ", ">", 1).replace(
            " </t>", "</t>"
        )
    children = [_shape(child) for child in element]
    flow = ("w", "s", "p", "br", "correction", "su", "wref", "hiddenw", "whitespace")
    is_unordered = name in ("entities", "dependencies", "dependency")
    children.sort(key=repr if is_unordered else lambda child: "" if child[0] in flow else child[0])
    return name, sorted(element.items()), (element.text or "").strip(), children


@pytest.fixture
def folia(folder):
    """Writes, imports and compiles files in the working folder."""

    def file(body, declarations="", version="2.5.3", root="text"):
        declared = "".join(f"<{kind}-annotation/>" for kind in DECLARED.split())
        declared += '<pos-annotation set="tags"/><lemma-annotation set="lemmas"/>' + declarations
        path = folder / "in.folia.xml"
        path.write_text(
            '<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d"'
            f' version="{version}">\n<metadata><annotations>{declared}</annotations></metadata>\n'
            f'<{root} xml:id="d.{root}">\n{body}</{root}></FoLiA>',
            "utf-8",
        )
        return path

    def compile_(source):
        path = folder / "out.folia.xml"
        leag.dump(leag.loads(source) if isinstance(source, str) else source, path)
        return path

    def shape(path):
        return _shape(etree.parse(str(path), etree.XMLParser(collect_ids=False)).getroot())

    def round_trip(path):
        """The LeAG after the header, and the codes of the warnings, of a file that must come back whole."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            document = leag.load(path)
        source = leag.dumps(document, tables=False)
        assert leag.loads(leag.dumps(document)).graph() == document.graph()
        assert shape(compile_(source)) == shape(path)
        body = source.partition("\n]\\\n")[2]
        return SimpleNamespace(source=source, body=body, codes=[w.message.diagnostic.code for w in caught])

    return SimpleNamespace(file=file, compile=compile_, round_trip=round_trip, shape=shape)


UCTO_SETTINGS = "/usr/share/ucto/tokconfig-eng"
RUN_LIBFOLIA = (sys.executable, Path(__file__).with_name("libfolia_run.py"))


def _require(is_there, reason):
    if not is_there:
        (pytest.fail if os.environ.get("LEAG_REQUIRE_TOOLS") else pytest.skip)(reason)


def _run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stderr[-600:]
    return done.stderr


def _require_libfolia():
    is_there = sys.platform == "linux" and importlib.util.find_spec("ucto") is not None
    _require(is_there, "libfolia 2.22 is absent; on Linux, `pip install '.[libfolia]'` brings it")


@pytest.fixture(scope="session")
def libfolia():
    """Loads a file with libfolia 2.22, which must find it valid."""
    _require_libfolia()
    return lambda path: _run(*RUN_LIBFOLIA, "load", path)


@pytest.fixture(scope="session", params=["system", "wheel"])
def ucto(request):
    """The system's ucto, or that of python-ucto, which also has its libfolia validate the file."""
    is_wheel = request.param == "wheel"
    if is_wheel:
        _require_libfolia()
        # The wheel has no rules for any language, and would download them if it were asked to.
        _require(os.path.exists(UCTO_SETTINGS), f"python-ucto needs {UCTO_SETTINGS}, from Debian's ucto")
    else:
        _require(shutil.which("ucto"), "ucto is not on PATH")

    def has_words(path):
        return re.search(r"<(w|hiddenw)[ >]", path.read_text("utf-8")) is not None

    def tokenise(path, *, has_text=True):
        """The new file. There is none for a document with no text, or from the wheel for one with words."""
        if is_wheel and has_words(path):
            # python-ucto cannot be told to leave words alone, and aborts where it would split one.
            _run(*RUN_LIBFOLIA, "load", path)
            return None
        target = path.with_name("tokenised.folia.xml")
        target.unlink(missing_ok=True)
        if is_wheel:
            said = _run(*RUN_LIBFOLIA, "tokenise", UCTO_SETTINGS, path, target)
        else:
            said = _run("ucto", "-L", "eng", "-F", path, target)
        if "NO result" in said:
            assert not has_text, said
            return None
        return target

    return SimpleNamespace(tokenise=tokenise, has_words=has_words)
