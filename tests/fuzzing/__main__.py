"""Coverage guides the search. Each new kind of failure is printed and saved, and the search goes on."""

import pkgutil
import random
import sys
import tempfile
import traceback
from importlib import import_module
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["leag"]):
    import leag

    for module in pkgutil.walk_packages(leag.__path__, "leag."):
        if module.name.split(".")[1] in ("formats", "lint", "markup", "schema", "syntax"):
            import_module(module.name)

sys.path.append(str(Path(__file__).parents[1] / "support"))

from fuzzing import targets

target, seconds = sys.argv[1:3]
folder = Path(tempfile.mkdtemp(prefix=f"leag-fuzz-{target}-"))
(folder / "corpus").mkdir()
for number, seed in enumerate(targets.seeds(target)):
    (folder / "corpus" / str(number)).write_bytes(seed)
shortest = {}


def try_one(data):
    try:
        targets.check(target, data)
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        cause = error.diagnostics[0].code if isinstance(error, leag.LeagError) else type(error).__name__
        saved = folder / f"{cause}-{Path(place.filename).stem}-{place.lineno}"
        if saved not in shortest:
            print(f"FAILURE {saved}: {error!r:.300}", flush=True)
        if len(data) < shortest.setdefault(saved, len(data) + 1):
            shortest[saved] = len(data)
            saved.write_bytes(data)


def mutate(data, most, seed):
    return targets.damaged(target, data, random.Random(seed))[:most]


options = [f"-max_total_time={seconds}", "-max_len=40000", "-timeout=60", f"-artifact_prefix={folder}/"]
atheris.Setup([sys.argv[0], str(folder / "corpus"), *options], try_one, custom_mutator=mutate)
atheris.Fuzz()
