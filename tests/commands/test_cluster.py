"""The corpus commands on a Dask cluster that the test starts on this computer."""

import os
import sys

import pytest

import leag

SOUND = "[s}[w in s, pos = N}nets{w] [w in s, pos = V}dry{w]{s]\n"


@pytest.fixture(scope="module")
def cluster():
    if os.environ.get("LEAG_REQUIRE_TOOLS"):
        import distributed
    else:
        distributed = pytest.importorskip(
            "distributed", reason="Dask is not installed; it is the extra `dask`"
        )
    settings = {"n_workers": 2, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings) as local, distributed.Client(local) as client:
        yield client


@pytest.fixture
def corpus(folder):
    (folder / "texts/deeper").mkdir(parents=True)
    for name in ("a", "c", "deeper/d"):
        (folder / f"texts/{name}.leag").write_text(SOUND)
    (folder / "texts/b.leag").write_text("one\n[s}never closed\n")
    return folder


def tasks_done(client):
    return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())


def test_a_conversion_goes_on_past_a_bad_file(cli, cluster, corpus):
    before = tasks_done(cluster)
    address = cluster.scheduler.address
    result = cli("convert", "texts", "--to", "eaf", "-o", "out", "--scheduler", address, status=1)
    assert tasks_done(cluster) == before + 4
    assert f"texts{os.sep}b.leag:2:1: error[unclosed-element]" in result.err
    assert sorted(path.stem for path in (corpus / "out").rglob("*.eaf")) == ["a", "c", "d"]
    assert leag.load("out/deeper/d.eaf").graph() == leag.loads(SOUND).graph()


@pytest.mark.parametrize("command", ["check", "table", "infer", "fmt --check"])
def test_a_command_says_what_it_says_without_a_cluster(cli, cluster, corpus, command):
    before = tasks_done(cluster)
    remote = cli(*command.split(), "texts", "--scheduler", cluster.scheduler.address, status=1)
    assert tasks_done(cluster) == before + 4
    assert remote == cli(*command.split(), "texts", status=1)


def test_scripts_give_its_executor(cluster, corpus):
    outcomes = leag.map_files(leag.check, corpus / "texts", executor=cluster.get_executor(pure=False))
    assert [len(outcome.value) for outcome in outcomes] == [0, 1, 0, 0]


def test_workers_need_the_same_version(cli, cluster, corpus, monkeypatch):
    monkeypatch.setattr("leag.project.cluster.__version__", "9.9")
    result = cli("check", "texts", "--scheduler", cluster.scheduler.address, status=2)
    assert f"has leag {leag.__version__}. Install leag 9.9 there" in result.err


def test_an_address_that_is_none(cli, cluster, corpus):
    assert "no Dask scheduler answers" in cli("check", "texts", "--scheduler", "nonsense://", status=2).err


def test_without_dask_the_extra_is_named(cli, corpus, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "leag[dask]" in cli("check", "texts", "--scheduler", "nonsense://", status=2).err


def test_cores_and_a_cluster_do_not_go_together(cli, corpus):
    assert "does not go with" in cli("check", "texts", "-j2", "--scheduler", "nonsense://", status=2).err
