"""Which recording some documents are of, and where in it their times begin."""

import re
from collections.abc import Sequence
from urllib.parse import unquote

from leag.base.names import nfc
from leag.formats.registry import namings_for
from leag.model.document import Document
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Recording


def recordings_of(document: Document) -> list[Recording]:
    return Roles(document, namings_for(document, {}, {})).recordings


def file_name(recording: Recording) -> str:
    return unquote(re.split(r"[/\\]", recording.url or recording.relative_url or "")[-1])


def _key(recording: Recording) -> str:
    """`talk.wav` and `Talk.mp4` are one recording, in whatever folders they lie."""
    name = nfc(file_name(recording)).casefold()
    return name.rpartition(".")[0] or name


def _common_keys(recordings: Sequence[list[Recording]]) -> set[str]:
    keys = [set(map(_key, named)) for named in recordings if named]
    return set.intersection(*keys) if keys else set()


def have_one_recording(documents: Sequence[Document]) -> bool:
    """Whether those that name recordings have one in common."""
    recordings = [recordings_of(document) for document in documents]
    return not any(recordings) or bool(_common_keys(recordings))


def time_origins(documents: Sequence[Document]) -> list[int]:
    """For each, the time in the common recording at which its time 0 lies. One that names no recording is
    taken to count as the first does that names one. With no common recording, all are 0."""
    recordings = [recordings_of(document) for document in documents]
    common = _common_keys(recordings)
    first = next((one for named in recordings for one in named if _key(one) in common), None)
    if first is None:
        return [0] * len(documents)
    return [next((one for one in named if _key(one) == _key(first)), first).origin for named in recordings]
