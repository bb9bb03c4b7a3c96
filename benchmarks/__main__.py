"""`python -m benchmarks` runs every benchmark."""

from importlib import import_module
from pkgutil import iter_modules

import benchmarks

for module in iter_modules(benchmarks.__path__):
    if module.name.endswith(("_speed", "memory", "scaling", "slips")):
        import_module(f"benchmarks.{module.name}").main()
