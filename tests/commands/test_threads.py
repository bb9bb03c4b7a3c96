"""A library call gives back the interpreter's settings, and never undoes what another thread has set."""

import gc
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

import leag

DEEP = "[n}a" + "[n in n}a" * 900 + "{n]" * 901


def settings():
    return {"enabled": gc.isenabled(), "thresholds": gc.get_threshold(), "limit": sys.getrecursionlimit()}


@pytest.fixture(autouse=True)
def before():
    found = settings()
    yield found
    gc.enable()
    gc.set_threshold(*found["thresholds"])
    sys.setrecursionlimit(found["limit"])


@contextmanager
def call_under_way():
    """Holds another thread in the middle of `leag.loads` while the block runs."""
    inside, may_go_on = threading.Event(), threading.Event()

    def hold(frame, event, argument):
        if frame.f_code.co_qualname == "Element.__init__":
            inside.set()
            may_go_on.wait(60)

    def load():
        sys.setprofile(hold)
        return leag.loads("[w}rain{w]")

    with ThreadPoolExecutor(1) as pool:
        call = pool.submit(load)
        try:
            assert inside.wait(60)
            yield
        finally:
            may_go_on.set()
        assert call.result().text == "rain"


def test_the_settings_are_raised_until_the_last_call_ends(before):
    with call_under_way():
        with pytest.raises(leag.LeagError):
            leag.loads("[w}never closed")
        assert gc.get_threshold()[0] > 1_000_000
        assert sys.getrecursionlimit() > before["limit"]
    assert settings() == before


@pytest.mark.parametrize("calls_again", [False, True])
@pytest.mark.parametrize(
    ("change", "changed"),
    [
        (gc.disable, {"enabled": False}),
        (lambda: gc.set_threshold(5000, 20, 30), {"thresholds": (5000, 20, 30)}),
        (lambda: gc.set_threshold(0, 1, 2), {"thresholds": (0, 1, 2)}),
        (lambda: sys.setrecursionlimit(900), {"limit": 900}),
        (lambda: sys.setrecursionlimit(17_000), {"limit": 17_000}),
        (lambda: sys.setrecursionlimit(2**31 - 1), {"limit": 2**31 - 1}),
    ],
)
def test_what_another_thread_sets_meanwhile_stays(before, change, changed, calls_again):
    with call_under_way():
        change()
        if calls_again:
            assert leag.dumps(leag.loads(DEEP)).count("[n") == 901
    assert settings() == before | changed


def test_a_collector_that_is_switched_on_meanwhile_stays_on(before):
    gc.disable()
    leag.loads("a")
    assert not gc.isenabled()
    with call_under_way():
        gc.enable()
    assert settings() == before


def test_leags_values_go_with_the_next_call_if_a_thread_has_put_them_back(before):
    with call_under_way():
        seen = settings()
    gc.set_threshold(*seen["thresholds"])
    sys.setrecursionlimit(seen["limit"])
    leag.loads("a")
    assert settings() == before


def test_deep_documents_load_in_many_threads_at_once(before):
    with ThreadPoolExecutor(4) as pool:
        written = set(pool.map(lambda source: leag.dumps(leag.loads(source)), [DEEP] * 8))
    assert [markup.count("[n") for markup in written] == [901]
    assert settings() == before


def test_loading_is_not_interrupted_by_collections():
    gc.set_threshold(700)
    leag.loads("[w, n = 1}a{w]")
    gc.collect()
    collections = sum(generation["collections"] for generation in gc.get_stats())
    leag.loads("[w, n = 1}a{w] " * 5000)
    assert sum(generation["collections"] for generation in gc.get_stats()) - collections <= 2
