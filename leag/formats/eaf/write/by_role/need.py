"""Whether a document with no ELAN header has its tiers laid out by role, and which recordings it links.

[utt, speaker = Ana, src = talk.wav}Yes.{utt]

<MEDIA_DESCRIPTOR MEDIA_URL="talk.wav" RELATIVE_MEDIA_URL="./talk.wav" MIME_TYPE="audio/x-wav"/>
"""

import re

from leag.formats.shared.options import Media
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.document import headers_of
from leag.model.parts import Body, Comment, Element, Holder
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role

_ABSOLUTE = re.compile(r"[A-Za-z][\w+.-]*:|[/\\]")
_PICTURE = re.compile(r"\.(png|jpe?g|gif|svg|tiff?|bmp|webp|pdf)$", re.IGNORECASE)


def needs_roles(document: Body, roles: Roles) -> bool:
    """LeAG that was written for ELAN nests as tiers do, and is compiled as it stands.

    That does not hold if it comes from another format, names speakers or a recording in attributes, has
    bookkeeping, or reaches its words by several paths below the top, as a syntax tree does.
    """
    if headers_of(document) or linked_recordings(roles):
        return True
    attributes: set[str] = set()
    paths_to_words: dict[str, set[int]] = {}
    # Each path of names is known by a number. The document is 0, and every top element 1.
    paths: dict[tuple[int, str], int] = {}
    seen: set[Element] = set()
    pending: list[tuple[Holder, int]] = [(document, 0)]
    while pending:
        holder, above = pending.pop()
        for member in holder.members():
            if isinstance(member, Comment):
                attributes.update(name for name, _ in pairs_of(member.body))
            if not isinstance(member, Element) or member in seen:
                continue
            seen.add(member)
            attributes.update(name for name, _ in pairs_of(member))
            if roles.of(member) is Role.WORD:
                paths_to_words.setdefault(member.name, set()).add(above)
            else:
                path = paths.setdefault((above, member.name), len(paths) + 2) if above else 1
                pending.append((member, path))
    if any(roles.of_attribute(name) in (Role.SPEAKER, Role.BOOKKEEPING) for name in attributes):
        return True
    return any(len(found - {0}) > 1 for found in paths_to_words.values())


def linked_recordings(roles: Roles) -> tuple[Media, ...]:
    """A figure names its picture as a speech names its recording, and ELAN could not play that."""
    found = []
    for recording in roles.recordings:
        url = recording.url
        if _PICTURE.search(url) or illegal_character(url):
            continue
        path = recording.relative_url or url
        if _ABSOLUTE.match(path):
            found.append(Media(url))
        else:
            found.append(Media(url, path if path.startswith(("./", "../")) else f"./{path}"))
    return tuple(found)
