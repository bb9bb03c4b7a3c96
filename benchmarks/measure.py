"""Times leag and a peer in turns, in one run, and prints their ratio."""

import gc
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

CORPORA = Path(__file__).resolve().parents[2] / "shared" / "corpora"

Job = Callable[[], object]


def seconds(job: Job) -> float:
    """Processor time, which other work on the machine disturbs least. The result is freed afterwards."""
    gc.collect()
    start = time.process_time()
    result = job()
    elapsed = time.process_time() - start
    del result
    return elapsed


def compare(title: str, ours: Job, peer_name: str, peer: Job, limit: float | None, rounds: int = 5) -> float:
    """Print and return the ratio of the best times."""
    times = [(seconds(ours), seconds(peer)) for _ in range(rounds)]
    own, other = min(pair[0] for pair in times), min(pair[1] for pair in times)
    verdict = "" if limit is None else f" ({'within' if own / other <= limit else 'OVER'} {limit:g})"
    print(f"{title}: {own:.3f} s, {peer_name} {other:.3f} s, ratio {own / other:.2f}{verdict}", flush=True)
    return own / other


class Cost(NamedTuple):
    """Of one Python process, start-up included. Measuring it needs POSIX."""

    seconds: float
    peak_bytes: int


def cost_of(folder: str, *arguments: str, may_fail: bool = False) -> Cost:
    quiet = subprocess.DEVNULL
    # An installed program does not compile its modules at each start.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    process = subprocess.Popen(
        [sys.executable, *arguments], cwd=folder, env=environment, stdout=quiet, stderr=quiet
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, int(may_fail)):
        raise RuntimeError(f"{' '.join(arguments)} ended with {process.returncode}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
