"""Joins the page's ES modules into the one script that the page carries.

A browser loads a module from an address, and a page that is one file has none to give. An import map of
`data:` addresses would need a policy that lets any `data:` script run, where the page's policy names one
script by its hash. A bundler would make Node a need of installing leag. So each module becomes a function
that returns its exports, and runs after those that it imports:

    import { make } from "./dom.js";        modules["box.js"] = (() => {
    export function box() {}                const { make } = modules["dom.js"];
                                            function box() {}
                                            return { box };
                                            })();

That keeps the meaning only of plain named imports, of exports that are never assigned again, and of modules
that form no circle. Anything else is refused.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass
from graphlib import TopologicalSorter

_IMPORT = re.compile(r'^import (?P<names>\{\s*\w+(?:,\s*\w+)*,?\s*\}) from "(?P<path>\.[\w./]+)";$', re.M)
_EXPORT = re.compile(r"^export (?=(?:const|function) (\w+))", re.M)
_OTHER_FORM = re.compile(r"^(?:import|export)\b.*", re.M)


@dataclass(frozen=True, slots=True)
class _Module:
    imported_paths: list[str]
    code: str


def join_modules(entry: str, read: Callable[[str], str]) -> str:
    """One script that runs the module at the path `entry`. `read` gives the source of a path."""
    modules: dict[str, _Module] = {}
    waiting = [entry]
    while waiting:
        path = waiting.pop()
        if path not in modules:
            modules[path] = _as_function(path, read(path))
            waiting += modules[path].imported_paths
    imports = {path: module.imported_paths for path, module in modules.items()}
    code = "".join(modules[path].code for path in TopologicalSorter(imports).static_order())
    return f'"use strict";\n{{\nconst modules = {{}};\n{code}}}'


def _as_function(path: str, source: str) -> _Module:
    imported_paths: list[str] = []

    def take_from_modules(statement: re.Match[str]) -> str:
        imported = posixpath.normpath(posixpath.join(posixpath.dirname(path), statement["path"]))
        imported_paths.append(imported)
        return f'const {statement["names"]} = modules["{imported}"];'

    exports = ", ".join(_EXPORT.findall(source))
    body = _EXPORT.sub("", _IMPORT.sub(take_from_modules, source))
    if other := _OTHER_FORM.search(body):
        raise ValueError(
            f"{path}: `{other[0]}` cannot be joined. "
            "Use `import { a, b } from`, `export const` or `export function`"
        )
    return _Module(imported_paths, f'modules["{path}"] = (() => {{\n{body}return {{ {exports} }};\n}})();\n')
