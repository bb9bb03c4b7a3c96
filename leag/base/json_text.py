"""Reads JSON that comes from outside."""

import json
import re
from itertools import accumulate
from typing import Any

from leag.base.runtime import MAX_DEPTH

_DEEPEST = 2 * MAX_DEPTH + 10
"""A stored header takes an object and a list for each of its levels."""
_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|([\[\]{}])', re.DOTALL)
_STEPS = {"[": 1, "{": 1, "]": -1, "}": -1, "": 0}
_TOO_DEEP = "the JSON nests too deep"


def parse_json(data: str | bytes) -> Any:
    """Raises ValueError with the cause.

    Python's parser recurses in C. Under the limit that `bulk_work` sets, it could overflow a small stack,
    such as that of Windows, and so end the process.
    """
    text = data if isinstance(data, str) else data.decode(json.detect_encoding(data), "surrogatepass")
    may_be_deep = text.count("[") + text.count("{") > _DEEPEST
    if may_be_deep and max(accumulate(map(_STEPS.__getitem__, _BRACKET.findall(text)))) > _DEEPEST:
        raise ValueError(_TOO_DEEP)
    try:
        return json.loads(text)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
