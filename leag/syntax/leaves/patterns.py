"""The shape of a father that holds only leaves. It is narrower than what the scanner accepts."""

import re

from leag.syntax.escapes import LAYOUT_BREAK
from leag.syntax.tags import Kind, Tag

NAME = r'[^\s\[\]{}<>\\;,#:="]++'
_UNQUOTED = r'[^\[\]{}<>\\\n;"]*+'
INSIDE = rf'{_UNQUOTED}(?:"{_UNQUOTED}"{_UNQUOTED})*+'
"""The inside of a tag that has no escape, no link and no line break."""
CHARACTER = r"[^\[\]{}<\\]"
"""A character of text that can be no part of a tag or an escape."""
TEXT = rf"{CHARACTER}*+(?:{LAYOUT_BREAK}{CHARACTER}*+)*+"

# An insert or a table in the train of the father's closing tag could name the father, or its last leaf.
_TRAIN_OF_TAGS = rf"(?:\{{{INSIDE}\]|\[(?!\s*\|){INSIDE}\}}|{LAYOUT_BREAK})*+(?![\[{{<\\])"
_LAYOUT_BREAK = re.compile(LAYOUT_BREAK)


def father_with(content: str) -> re.Pattern[str]:
    """From an opening tag up to its closing tag. The pattern `content` may refer to the name, as `father`."""
    return re.compile(rf"\[(?P<father>{NAME}){INSIDE}\}}{content}(?=\{{(?P=father)\]{_TRAIN_OF_TAGS})")


def without_layout(source: str) -> str:
    """The text for what `TEXT` has matched."""
    return _LAYOUT_BREAK.sub("", source)


def is_plain(tag: Tag) -> bool:
    """Whether it opens an element, and has at most contexts and attributes."""
    has_more = tag.colours or tag.suffix or tag.broken or tag.links or tag.first_id is not None
    return tag.kind is Kind.OPENING and not has_more
