"""The values of a tier of labels. Each gives the name and the attributes of an element, in place of its text.

    <ANNOTATION_VALUE>entity, class = per</ANNOTATION_VALUE>      [entity, class = per}Anna{entity]

A name or a value is a JSON string if it is empty, or has a comma, an `=`, a quote or unusual white space.
"""

import json
import re

from leag.base.names import nfc
from leag.model.parts import Pairs

_BARE = re.compile(r'[^\s,="]+(?: [^\s,="]+)*')
_TERM = r'\s*+("(?:[^"\\]|\\.)*+"|[^,="]*+)\s*+'
_NAME = re.compile(_TERM)
_PAIR = re.compile(f",{_TERM}={_TERM}")


def spell_label(name: str, pairs: Pairs) -> str:
    return _spell(name) + "".join(f", {_spell(key)} = {_spell(value)}" for key, value in pairs)


def _spell(term: str) -> str:
    return term if _BARE.fullmatch(term) else json.dumps(term, ensure_ascii=False)


def parse_label(label: str) -> tuple[str, Pairs]:
    """The name and the attributes. Whatever else was typed in ELAN is a name as a whole, so none is lost."""
    name = _NAME.match(label)
    assert name is not None, "the pattern matches an empty name too"
    pairs, done = [], name.end()
    try:
        while pair := _PAIR.match(label, done):
            pairs.append((nfc(_read(pair[1])), _read(pair[2])))
            done = pair.end()
        if done == len(label):
            return nfc(_read(name[1])), tuple(pairs)
    except ValueError:
        pass
    return nfc(label), ()


def _read(term: str) -> str:
    """Raises ValueError for a quoted term that is no JSON, or that spells half a character."""
    if not term.startswith('"'):
        return term.strip()
    text: str = json.loads(term, strict=False)
    return text.encode().decode()
