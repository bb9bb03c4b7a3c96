"""The page's modules are joined into one script that means what they mean."""

from graphlib import CycleError

import pytest

from leag.view.scripts import join_modules


def test_each_module_runs_once_after_its_imports_and_keeps_its_own_names(show_html):
    sources = {
        "start.js": 'import { b } from "./in/b.js";\nimport {\n  log,\n} from "./log.js";\n'
        'const own = "start";\ndocument.title = [...log, b(), own].join();\n',
        "in/b.js": 'import { log } from "../log.js";\nconst own = "b";\nlog.push("loaded");\n'
        "export function b() {\n  return own;\n}\n",
        "log.js": 'export const log = ["first"];\n',
    }
    page = show_html(f"<!DOCTYPE html><script>{join_modules('start.js', sources.get)}</script>")
    assert page.title() == "first,loaded,b,start"


@pytest.mark.parametrize(
    "statement",
    ["export let a = 1;", "export default 1;", 'import { a as b } from "./b.js";', 'import { a } from "b";'],
)
def test_a_form_whose_meaning_would_change_is_refused(statement):
    with pytest.raises(ValueError, match=r"a\.js: .* cannot be joined"):
        join_modules("a.js", lambda path: statement + "\n")


def test_a_circle_is_refused():
    sources = {"a.js": 'import { b } from "./b.js";\n', "b.js": 'import { a } from "./a.js";\n'}
    with pytest.raises(CycleError):
        join_modules("a.js", sources.get)
