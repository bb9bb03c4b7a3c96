"""Tells the files that release 0.1 may have compiled without hints from all others.

Release 0.1 did not know the fault `languages`. A file that it compiled must read as it did then, so that
fault is noted only in files that do not start exactly as all of its output does.
"""

import re

_START = re.compile(
    rb'<\?xml version="1\.0" encoding="UTF-8"\?>\r?\n(?:<!--.*?-->\r?\n|<\?.*?\?>\r?\n)*+'
    rb'<ANNOTATION_DOCUMENT xmlns:xsi="[^>]*>\r?\n    <',
    re.DOTALL,
)


def may_be_from_first_release(data: bytes) -> bool:
    return _START.match(data) is not None


def unlike_first_release(root: bytes) -> bytes:
    """The same XML, with a line break after the root's name."""
    return root.replace(b"<ANNOTATION_DOCUMENT ", b"<ANNOTATION_DOCUMENT\n    ", 1)
