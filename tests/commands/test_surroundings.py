"""The command under a shell's limits, with closed streams, and on a terminal."""

import os
import subprocess
import sys
from contextlib import suppress

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs a POSIX shell and terminals")
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce `ulimit -v`")

LEAG = [sys.executable, "-m", "leag"]
NO_MEMORY = "there is not enough memory for this"


def in_shell(line):
    """The timeout only ends a hang."""
    command = ["sh", "-c", line.replace("LEAG", 'exec "$@"'), "sh", *LEAG]
    return subprocess.run(command, capture_output=True, text=True, timeout=600)


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("call", ["convert a.leag --to eaf", "text a.leag", "check a.leag --format json"])
def test_output_that_is_cut_short(folder, call, unbuffered):
    (folder / "a.leag").write_text(f"[s, ID = {'n' * 3000}}}{'word ' * 2000}{{s]")
    done = in_shell(f"ulimit -f 2; export PYTHONUNBUFFERED={unbuffered}; LEAG {call} > out")
    assert (done.returncode, done.stderr) == (2, "leag: File too large\n")


@pytest.mark.parametrize("call", ["text a.leag >&-", "text - <&-"])
def test_a_closed_stream(folder, call):
    (folder / "a.leag").write_text("word")
    done = in_shell(f"LEAG {call}")
    assert (done.returncode, done.stderr) == (2, "leag: Bad file descriptor\n")


def test_messages_do_not_stray_into_the_result(folder):
    assert in_shell("LEAG text missing.leag 2>&-").stdout == ""


def write_folia(path, sentences):
    word = '<w xml:id="w{0}.{1}"><t>reed</t><pos class="N{1}"/></w>'
    body = "\n".join(
        f'<s xml:id="s{n}">{"".join(word.format(n, k) for k in range(10))}</s>' for n in range(sentences)
    )
    declared = '<text-annotation/><token-annotation/><sentence-annotation/><pos-annotation set="p"/>'
    path.write_text(
        '<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="d" version="2.5.0"><metadata type="native">'
        f'<annotations>{declared}</annotations></metadata><text xml:id="t">{body}</text></FoLiA>'
    )


@on_linux
@pytest.mark.parametrize("megabytes", [70, 120, 170, 200, 230])
def test_too_little_memory(folder, megabytes):
    """The lower limits stop the XML parser, and the higher ones the building of the document."""
    write_folia(folder / "a.folia.xml", 10_000)
    done = in_shell(f"ulimit -v {megabytes}000; LEAG convert a.folia.xml -o a.eaf")
    assert (done.returncode, done.stderr) == (1, f"leag: {NO_MEMORY}\n")
    assert os.listdir(folder) == ["a.folia.xml"]


@on_linux
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_corpus_goes_on_after_a_file_that_is_too_much(folder, jobs):
    write_folia(folder / "a.folia.xml", 10_000)
    write_folia(folder / "b.folia.xml", 100)
    done = in_shell(f"ulimit -v 220000; LEAG convert . --to eaf -o out --jobs {jobs}")
    assert done.stderr.splitlines()[0] == f"leag: a.folia.xml: {NO_MEMORY}"
    assert (done.returncode, os.listdir(folder / "out")) == (1, ["b.eaf"])


@on_linux
@pytest.mark.parametrize("megabytes", [36, 40, 44])
def test_too_little_memory_for_workers(folder, megabytes):
    for name in "ab":
        (folder / f"{name}.leag").write_text("[w}reed{w]")
    done = in_shell(f"ulimit -v {megabytes}000; LEAG convert . --to eaf -o out --jobs 2")
    assert "Traceback" not in done.stderr
    assert done.returncode == 0 or NO_MEMORY in done.stderr


def on_terminal(*arguments):
    screen, device = os.openpty()
    environment = {**os.environ, "NO_COLOR": "1"}
    with subprocess.Popen([*LEAG, *arguments], stdout=device, stderr=device, env=environment):
        os.close(device)
        shown = b""
        # Linux raises where other systems give the end of the file.
        with suppress(OSError):
            while piece := os.read(screen, 4096):
                shown += piece
    os.close(screen)
    return shown.decode().replace("\r\n", "\n")


CONTROLS = r'["n\u{1B}", k = "\u{9B}", ID = "i\u{9B}"}a\u{1B}b\u{7}\u{9B}c\u{D}d\u{9}e{"n\u{1B}"]'


@pytest.mark.parametrize(
    "call",
    [
        "text a.leag",
        "table a.leag",
        "table a.leag --format json",
        "graph a.leag",
        "check a\x1b.leag",
        "check a\x9b.leag --format json",
        "check a\x1b.leag --format github",
        "text a.leag b\x1b.leag",
    ],
    ids=ascii,
)
def test_a_terminal_gets_no_control_character(folder, call):
    for name in ("a.leag", "a\x1b.leag", "a\x9b.leag"):
        (folder / name).write_text(CONTROLS)
    shown = on_terminal(*call.split(" "))
    assert "\ufffd" in shown
    assert not set(shown) & set("\x1b\x07\x9b")


def test_only_a_terminal_has_them_masked(cli, folder):
    (folder / "a.leag").write_text(CONTROLS)
    assert on_terminal("text", "a.leag") == "a\ufffdb\ufffd\ufffdc\ufffdd\te\n"
    assert subprocess.check_output([*LEAG, "text", "a.leag"]).decode() == "a\x1bb\x07\x9bc\rd\te"
