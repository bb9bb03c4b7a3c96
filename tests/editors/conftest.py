import json
import os
import shutil
import subprocess
import sys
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
