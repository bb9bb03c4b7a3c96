"""The functions that give scripts rows, as `pandas.DataFrame` takes them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

from leag.api.documents import FilePath, Names, issue_warnings, load
from leag.base.files import several
from leag.base.runtime import bulk_work
from leag.comparing.agreement.comparison import AnnotatorComparison
from leag.comparing.agreement.figures import AttributeRow, Method, NameRow, rows_of
from leag.comparing.agreement.tally import Tally, tally_of
from leag.comparing.agreement.units import Annotator
from leag.comparing.labels import labels_of
from leag.formats.registry import FORMATS, namings_for
from leag.model.document import Document
from leag.model.parts import NO_ORIGIN
from leag.model.roles.naming import Naming
from leag.project.annotators import versions_of
from leag.project.config import find_config
from leag.project.corpus import find_documents
from leag.selecting.rows import Row, TablePlan
from leag.selecting.selection import Selection

Documents: TypeAlias = Document | FilePath | Iterable[Document | FilePath]


def table(
    documents: Documents,
    name: Names = (),
    *,
    attributes: Mapping[str, Names] | None = None,
    match: str | re.Pattern[str] | None = None,
    inside: Names = (),
    overlaps: Names = (),
    comments: bool = False,
    context: int | None = None,
    inherit: bool = False,
    links: bool = False,
) -> list[Row]:
    """The rows of `leag table`, for documents, files or folders. All have the same keys, with None for an
    empty cell."""
    if context is not None and (links or context < 0):
        raise ValueError("`context` is a number of characters round an annotation. A link has none")
    wanted = {key: several(values) for key, values in (attributes or {}).items()}
    pattern = None if match is None else re.compile(match)
    selection = Selection(several(name), wanted, pattern, several(inside), several(overlaps), comments)
    plan = TablePlan(selection, context, inherit, links)
    rows: list[Row] = []
    for document in _each_document(documents):
        with bulk_work():
            rows += plan.rows(document, _file_of(document), _namings_of(document))[0]
    columns = dict.fromkeys([*plan.fixed_columns(), *(column for row in rows for column in row)])
    return [{column: row.get(column) for column in columns} for row in rows]


def agree(
    annotators: Iterable[Document | FilePath], *, overlap: float = 1, skip_missing: bool = False
) -> list[NameRow | AttributeRow]:
    """The rows of `leag agree --format json`. Give a document, a file or a folder for each annotator.

    A file that not every folder has is left out, with a LeagWarning.
    """
    given = [annotators] if isinstance(annotators, Document | str | os.PathLike) else list(annotators)
    if len(given) < 2:
        raise ValueError("agreement needs a list of two annotators or more")
    if not 0 <= overlap <= 1:
        raise ValueError(f"`overlap` is a share from 0 to 1, not {overlap}")
    labels = labels_of([_file_of(one) if isinstance(one, Document) else os.fspath(one) for one in given])
    whole = Tally()
    for versions in _texts(given):
        documents = [one if isinstance(one, Document) else load(one) for one in versions]
        named = zip(labels, documents, strict=True)
        comparison = AnnotatorComparison(
            [Annotator(label, one, _namings_of(one)) for label, one in named], overlap
        )
        issue_warnings(comparison.unrelated_texts())
        whole.add(tally_of(comparison))
    return rows_of(whole, labels, Method(overlap, skip_missing))


def _texts(given: Sequence[Document | FilePath]) -> Sequence[Sequence[Document | FilePath]]:
    """For each text, the version of each annotator."""
    if any(isinstance(one, Document) for one in given):
        return [given]
    versions = versions_of([os.fspath(one) for one in given if not isinstance(one, Document)])
    issue_warnings(versions.left_out)
    return versions.texts


def _each_document(documents: Documents) -> Iterator[Document]:
    for one in [documents] if isinstance(documents, Document | str | os.PathLike) else documents:
        if isinstance(one, Document):
            yield one
        else:
            yield from (load(found.name) for found in find_documents([os.fspath(one)], [*FORMATS.values()]))


def _file_of(document: Document) -> str:
    return document.origins.place(NO_ORIGIN).source.name


def _namings_of(document: Document) -> list[Naming]:
    """With the leag.toml of the document's file, or else that of the working folder."""
    config = find_config(Path(_file_of(document)).parent)
    return namings_for(document, config.roles, config.settings)
