"""Makes all the safe fixes of a file at once, as `leag check --fix` does."""

from functools import partial

from leag.base.diagnostics import Diagnostic, Edit, Source
from leag.ide.differences import changes
from leag.ide.project import Setting
from leag.project.checking import check_source
from leag.project.fixing import fix_source
from leag.schema.language.compiler import read_schema


def fix_document(source: Source, setting: Setting) -> list[Edit]:
    check = partial(check_source, config=setting.config, schema=setting.schema)
    fixed, _, _ = fix_source(source, check, unsafe=False)
    return list(changes(source.text, fixed.text))


def fix_schema(source: Source, setting: Setting) -> list[Edit]:
    def check(version: Source) -> list[Diagnostic]:
        return setting.config.wanted(read_schema(version).diagnostics)

    fixed, _, _ = fix_source(source, check, unsafe=False)
    return list(changes(source.text, fixed.text))
