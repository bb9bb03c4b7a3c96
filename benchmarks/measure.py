"""Times leag and a peer in turns, in one run, and prints their ratio."""

import gc
import time
from collections.abc import Callable
from pathlib import Path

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
