import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
EDITORS = ROOT / "editors"


def absent(reason):
    if os.environ.get("LEAG_REQUIRE_TOOLS"):
        pytest.fail(f"{reason}, and LEAG_REQUIRE_TOOLS is set", pytrace=False)
    pytest.skip(f"{reason}; .ci/install-editors installs it")


def program(name):
    return shutil.which(name) or absent(f"{name} is not installed")


def node():
    if not (EDITORS / "vscode/node_modules/vscode-textmate").is_dir():
        absent("editors/vscode/node_modules is missing")
    return [program("node")]


def vim():
    path = program("vim")
    if "+syntax" not in subprocess.run([path, "--version"], capture_output=True, text=True).stdout:
        absent("vim is a build without syntax highlighting")
    return [path, "--clean", "-n", "-es", "--cmd", "set encoding=utf-8", *_runtime_path()]


def neovim():
    return [program("nvim"), "--clean", "-n", "--headless", *_runtime_path()]


def _runtime_path():
    return ["--cmd", "let &runtimepath = escape($LEAG_EDITORS, ',') . '/neovim,' . &runtimepath"]


def emacs():
    return [
        program("emacs"),
        "--batch",
        "-f",
        "package-initialize",
        "-L",
        EDITORS / "emacs",
        "-l",
        "leag-mode",
    ]


def emacs_with_eglot():
    if subprocess.run([*emacs(), "--eval", '(kill-emacs (if (locate-library "eglot") 0 1))']).returncode:
        absent("Emacs has no eglot")
    return emacs()


_DRIVERS = {
    "textmate": lambda: [*node(), HERE / "drivers/highlight.mjs"],
    "vim": lambda: [*vim(), "-S", HERE / "drivers/highlight.vim"],
    "neovim": lambda: [*neovim(), "-S", HERE / "drivers/highlight.vim"],
    "emacs": lambda: [*emacs(), "-l", HERE / "drivers/highlight.el"],
    "neovim session": lambda: [*neovim(), "-S", HERE / "drivers/session.lua"],
    "emacs session": lambda: [*emacs_with_eglot(), "-l", HERE / "drivers/session.el"],
}


@pytest.fixture(scope="session")
def environment():
    """Variables with which an editor runs this checkout's leag, and keeps its own files in `folder`."""
    return lambda folder: {
        **os.environ,
        "LEAG_EDITORS": str(EDITORS),
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        "PYTHONPATH": str(ROOT),
        **{f"XDG_{kind}_HOME": str(folder / "home") for kind in ("CACHE", "CONFIG", "DATA", "STATE")},
    }


@pytest.fixture(scope="session")
def drive(environment):
    """Runs a script of drivers/ in its editor. It reads job.json in `folder`, and writes result.json."""

    def run(driver, folder, job):
        command = _DRIVERS[driver]()
        (folder / "job.json").write_text(json.dumps(job, ensure_ascii=False), "utf-8")
        done = subprocess.run(
            command,
            cwd=folder,
            env=environment(folder),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=180,
        )
        if done.returncode:
            pytest.fail((done.stdout + done.stderr).decode(errors="replace")[:1500], pytrace=False)
        return json.loads((folder / "result.json").read_text("utf-8"))

    return run


_KEYS = {"<CR>": "Enter", "<Esc>": "Escape", "<Tab>": "Tab", "<Space>": "Space"}
_KEY = re.compile(r"(<(?:CR|Esc|Tab|Space|[CM]-.)>)")


class Terminal:
    """An editor on a terminal of tmux, which gets keystrokes as from a keyboard and has a screen to read."""

    def __init__(self, socket, command, folder, variables):
        self.tmux, self.folder = [program("tmux"), "-u", "-S", socket, "-f", os.devnull], folder
        start = ["new-session", "-d", "-x", "100", "-y", "36", "-c", folder, *command]
        subprocess.run([*self.tmux, *start], env={**variables, "LC_ALL": "C.UTF-8"}, check=True)

    def ask(self, *arguments):
        return subprocess.run([*self.tmux, *arguments], capture_output=True, check=True).stdout.decode()

    def type(self, keys):
        """Keys that are no characters are written as in Vim: `<CR>`, `<Esc>`, `<C-x>`."""
        for piece in filter(None, _KEY.split(keys)):
            if _KEY.fullmatch(piece):
                self.ask("send-keys", _KEYS.get(piece, piece[1:-1]))
            else:
                self.ask("send-keys", "-H", *(f"{byte:x}" for byte in piece.encode()))
            if piece == "<Esc>":
                time.sleep(0.2)  # With a key right after it, Escape would be taken for Alt.

    def screen(self, *options):
        return self.ask("capture-pane", "-p", *options)

    def wait_for(self, condition, what):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline, f"no {what} on this screen:\n{self.screen()}"
            time.sleep(0.05)

    def shows(self, text):
        self.wait_for(lambda: text in self.screen(), repr(text))

    def buffer(self, name="copy", keys="<Esc>:w {}<CR>"):
        """The editor's text once it has worked through all the keys so far. The `keys` write it to a file."""
        self.type(keys.format(name))
        path = self.folder / name
        self.wait_for(lambda: path.is_file() and path.stat().st_size, f"file {name}")
        return path.read_text("utf-8").removesuffix("\n")

    def colour_of(self, text):
        """The escape sequence that set the colour in which a text first stands."""
        screen = self.screen("-e")
        return re.findall(
            r"\x1b\[(?:\d+;)*?(3[0-79]|38[;:][\d;:]+)m", "\x1b[39m" + screen[: screen.index(text)]
        )[-1]

    def close(self):
        subprocess.run([*self.tmux, "kill-server"], capture_output=True)


def _emacs_on_a_terminal():
    path, _batch, *rest = emacs_with_eglot()
    # It would else compile its own libraries in the background, in each new home folder.
    return [path, "-q", "-nw", "--eval", "(setq native-comp-deferred-compilation nil)", *rest]


_ON_A_TERMINAL = {
    "neovim": lambda: [part for part in neovim() if part != "--headless"],
    "emacs": _emacs_on_a_terminal,
    "helix": lambda: [shutil.which("hx") or pytest.skip("hx is not installed")],
}


@pytest.fixture
def terminal(environment, tmp_path):
    """Writes files, and opens the first in an editor."""
    started = []

    def start(editor, files):
        command = _ON_A_TERMINAL[editor]()
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, "utf-8")
        socket = Path(sockets, str(len(started)))
        started.append(Terminal(socket, [*command, next(iter(files))], tmp_path, environment(tmp_path)))
        started[-1].shows(next(iter(files)))
        return started[-1]

    # A socket's path has to be short.
    with tempfile.TemporaryDirectory() as sockets:
        yield start
        for one in started:
            one.close()
