import importlib
import io
import sys
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace

import pytest

from leag.cli.main import run

SHARED = Path(__file__).resolve().parents[2] / "shared"


@dataclass
class Result:
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """leag notes there which files it wrote, where they cannot hold the note themselves."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def cli(folder, capfd, monkeypatch):
    """Runs the `leag` command in `folder`. It must end with `status`, unless that is None."""
    monkeypatch.setenv("LEAG_DEBUG", "1")

    def call(*arguments, stdin="", status=0):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        capfd.readouterr()
        result = Result(run([str(argument) for argument in arguments]), *capfd.readouterr())
        assert status in (None, result.status), result
        return result

    return call


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the real corpora and the official schemas are not at ../shared")
    return SHARED


@pytest.fixture(scope="session")
def judge(shared):
    """`differences(before, after)` and `problems(path)`, the outside judges of conversion."""
    sys.dont_write_bytecode = True
    sys.path.append(str(shared / "checks"))
    compare, validate = map(importlib.import_module, ("compare", "validate"))
    return SimpleNamespace(differences=compare.differences, problems=validate.problems)
