"""How converters say what they met, at a line of an XML file or at a tag of a LeAG source."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from leag.base.diagnostics import Diagnostic, LeagError, Related
from leag.base.origins import Origins

_MOST_PLACES = 100
"""How many places are remembered for one topic. The rest are only counted."""


@dataclass(frozen=True, slots=True)
class _Summary(Diagnostic):
    """The one warning for a topic that came up several times. `each` has a warning for each place."""

    each: tuple[Diagnostic, ...] = field(default=(), repr=False, compare=False)


def one_by_one(diagnostics: Iterable[Diagnostic]) -> Iterator[Diagnostic]:
    """A report's warnings with each at its own place, for someone who is to mend them all."""
    for found in diagnostics:
        if isinstance(found, _Summary):
            yield from found.each
        else:
            yield found


def _counted(found: Diagnostic, more: int) -> Diagnostic:
    return replace(found, message=f"{found.message} (and {more} more like it)") if more else found


class Report:
    """Warnings about one `topic` are given once, with the number of times it came up.

    A place is an origin, as members have one. For the first XML file that is read, it is a line number.
    """

    def __init__(self, origins: Origins) -> None:
        self.origins = origins
        self._found: dict[Hashable, list[Diagnostic]] = {}
        self._counts: Counter[Hashable] = Counter()

    @property
    def diagnostics(self) -> list[Diagnostic]:
        summaries = (self._summary(each, self._counts[topic]) for topic, each in self._found.items())
        return sorted(summaries, key=lambda found: (found.file, found.start, found.code))

    @staticmethod
    def _summary(each: list[Diagnostic], count: int) -> Diagnostic:
        if count == 1:
            return each[0]
        first = _counted(each[0], count - 1)
        places = (*each[:-1], _counted(each[-1], count - len(each)))
        return _Summary(
            first.source,
            first.start,
            first.end,
            "warning",
            first.code,
            first.message,
            first.related,
            each=places,
        )

    def warn(
        self, place: int, code: str, message: str, topic: Hashable = None, related: tuple[Related, ...] = ()
    ) -> None:
        key = (code, topic or message)
        self._counts[key] += 1
        if self._counts[key] <= _MOST_PLACES:
            found = self.origins.place(place).diagnostic("warning", code, message)
            self._found.setdefault(key, []).append(replace(found, related=related))

    def refusal(self, place: int, code: str, message: str) -> LeagError:
        return LeagError([self.origins.place(place).diagnostic("error", code, message)])
