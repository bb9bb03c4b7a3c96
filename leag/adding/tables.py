"""The edits that write new elements as tables, where the markup writer would."""

import re
from collections.abc import Collection, Iterator

from leag.adding.placing import NewPlace
from leag.adding.trains import Trains
from leag.base.diagnostics import Edit
from leag.markup.write.own_marks import OwnMarks
from leag.markup.write.speller import Speller
from leag.markup.write.tables.planning import Plan, PlannedTable, plan_further_tables
from leag.model.parts import Body, Element

_LIKE_A_ROW = re.compile(r"^[ \t]*\|", re.MULTILINE)
_INDENTATION = re.compile(r"[ \t]*")


def plan_for(trains: Trains, document: Body, new: dict[Element, NewPlace]) -> Plan:
    """The tables for the `new` elements of a `document`, which is that of `trains` with those added."""
    # Under a table, a line of text that starts with a bar would look like a row that has come loose.
    if _LIKE_A_ROW.search(document.text):
        return Plan()
    # A table is put before the closing tag of its father, and a father that is a row has none.
    free = dict.fromkeys(element for element, place in new.items() if not _is_row(trains, place))
    speller = Speller(document, None, expanded=False)
    return plan_further_tables(speller, OwnMarks(document), free.keys(), trains.table_positions)


def _is_row(trains: Trains, place: NewPlace) -> bool:
    father = trains.binding(place.father)
    return father is not None and father.opening.implied is not None


def table_edits(trains: Trains, plan: Plan) -> Iterator[Edit]:
    source = trains.reading.source
    for position, tables in plan.trains.items():
        if present := [token for token in trains.at(position) if token.table]:
            last = present[-1]
            assert last.table is not None
            indentation = " " * (source.locate(last.start)[1] - 1)
            yield Edit(last.table.rows_end, last.table.rows_end, _spelt(tables, indentation))
            continue
        offset = trains.end_of_closings(position, {table.father.name for table in tables})
        line_start, _ = source.line_range(source.locate(offset)[0])
        indentation = " " * _width_of_indentation(source.text, line_start) + "  "
        ending = _ending(source.text, offset, indentation)
        yield Edit(offset, offset, "\\" + _spelt(tables, indentation) + ending)


def _width_of_indentation(source: str, line_start: int) -> int:
    found = _INDENTATION.match(source, line_start)
    return len(found[0]) if found else 0


def _spelt(tables: Collection[PlannedTable], indentation: str) -> str:
    return "".join(f"\n{table.source}".replace("\n", "\n" + indentation) for table in tables)


def _ending(source: str, offset: int, indentation: str) -> str:
    """Ends the last row. Unless a closing tag or a line break follows, a line of one `\\` goes on."""
    if source.startswith("{", offset):
        return "\n" + indentation
    if source[offset : offset + 2] in ("", "\n"):
        return ""
    return "\n" if source.startswith(("\n", "\\\n"), offset) else "\n\\\n"
