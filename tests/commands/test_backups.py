"""Compiling over a file never loses what someone else put in it."""

import errno
import os
import sys

import pytest

import leag

FIRST, SECOND = "[s}heron{s]", "[s}egret{s]"


@pytest.fixture(autouse=True, params=["attributes", "cache"])
def _where_notes_go(request, monkeypatch):
    def unsupported(*_):
        raise OSError(errno.ENOTSUP, "Operation not supported")

    if request.param == "cache":
        monkeypatch.setattr(os, "setxattr", unsupported, raising=False)
        monkeypatch.setattr(os, "getxattr", unsupported, raising=False)


def backups(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*.bak*")}


def edit(path, old=b"heron", new=b"crane"):
    """In place and to the same size, so that only the content tells."""
    before, data = path.stat(), path.read_bytes()
    assert old in data
    path.write_bytes(data.replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    return path.read_bytes()


@pytest.mark.parametrize(("name", "edited"), [("a.eaf",) * 2, ("a.folia.xml",) * 2, ("a.hdr", "a.txt")])
def test_only_an_edited_file_is_kept(cli, folder, name, edited):
    cli("convert", "-", "-o", name, stdin=SECOND)
    assert cli("convert", "-", "-o", name, stdin=FIRST).err == ""
    assert backups(folder) == {}
    theirs = edit(folder / edited)
    assert f"kept as {edited}.bak" in cli("convert", "-", "-o", name, "--strict", stdin=SECOND).err
    assert cli("text", name).out == "egret"
    assert cli("convert", "-", "-o", name, stdin=FIRST).err == ""
    assert backups(folder) == {f"{edited}.bak": theirs}


def test_force_keeps_nothing(cli, folder):
    (folder / "a.eaf").write_text("theirs")
    assert cli("convert", "-", "-o", "a.eaf", "--force", stdin=FIRST).err == ""
    assert backups(folder) == {}


def test_nothing_is_kept_where_nothing_is_lost(cli, folder):
    (folder / "empty.eaf").touch()
    (folder / "same.eaf").write_bytes(cli("convert", "-", "--to", "eaf", stdin=FIRST).out.encode())
    leag.dump(leag.loads(SECOND), "dumped.eaf")
    for name in ("empty.eaf", "same.eaf", "dumped.eaf"):
        cli("convert", "-", "-o", name, stdin=FIRST)
    assert backups(folder) == {}


def test_earlier_backups_stay(cli, folder):
    for content in ("one", "two", "two", "three"):
        (folder / "a.eaf").write_text(content)
        told = cli("convert", "-", "-o", "a.eaf", stdin=FIRST).err
    assert "a.eaf.bak.2" in told
    assert backups(folder) == {"a.eaf.bak": b"three", "a.eaf.bak.1": b"one", "a.eaf.bak.2": b"two"}


def test_a_backup_that_is_the_input_is_not_touched(cli, folder):
    (folder / "a.eaf").write_text("theirs")
    (folder / "a.eaf.bak").write_text(FIRST)
    assert "kept as a.eaf.bak.1" in cli("convert", "a.eaf.bak", "--from", "leag", "-o", "a.eaf").err
    assert backups(folder) == {"a.eaf.bak": FIRST.encode(), "a.eaf.bak.1": b"theirs"}


@pytest.mark.skipif(sys.platform == "win32", reason="it has no file modes")
def test_a_private_file_has_a_private_backup(cli, folder):
    (folder / "a.eaf").write_text("theirs")
    (folder / "a.eaf").chmod(0o600)
    cli("convert", "-", "-o", "a.eaf", stdin=FIRST)
    assert (folder / "a.eaf.bak").stat().st_mode & 0o777 == 0o600


def test_a_write_that_fails_leaves_the_file_and_its_backup(cli, folder, monkeypatch):
    def replace(source, target, real=os.replace):
        if os.path.basename(target) == "a.eaf":
            raise OSError(errno.EIO, "Input/output error")
        real(source, target)

    files = {"a.eaf": "new", "a.eaf.bak": "old"}
    for name, text in files.items():
        (folder / name).write_text(text)
    monkeypatch.setattr(os, "replace", replace)
    cli("convert", "-", "-o", "a.eaf", stdin=FIRST, status=2)
    assert {path.name: path.read_text() for path in folder.iterdir()} == files


@pytest.mark.parametrize(
    "call", ["merge a.leag b.leag -o out/a.eaf", "convert a.leag b.leag --to eaf -o out", ""]
)
def test_merging_and_corpora_keep_it_too(cli, folder, call):
    (folder / "out").mkdir()
    for name, text in {"a.leag": FIRST, "b.leag": FIRST, "out/a.eaf": "theirs"}.items():
        (folder / name).write_text(text)
    if call:
        assert "a.eaf.bak" in cli(*call.split()).err
    else:
        [outcome] = leag.convert_files("a.leag", "out", to="eaf")
        assert [found.code for found in outcome.warnings] == ["kept-backup"]
    assert backups(folder) == {"a.eaf.bak": b"theirs"}
