"""How converters say what they met, at a line of an XML file or at a tag of a LeAG source."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace

from leag.diagnostics import Diagnostic, LeagError
from leag.origins import Origins


class Report:
    """Warnings about one `topic` are given once, with the number of times it came up.

    A place is an origin, as members have one. For the first XML file that is read, it is a line number.
    """

    def __init__(self, origins: Origins) -> None:
        self.origins = origins
        self._found: dict[Hashable, Diagnostic] = {}
        self._repeats: Counter[Hashable] = Counter()

    @property
    def diagnostics(self) -> list[Diagnostic]:
        counted = (
            replace(found, message=f"{found.message} (and {more} more like it)") if more else found
            for found, more in ((found, self._repeats[topic]) for topic, found in self._found.items())
        )
        return sorted(counted, key=lambda found: (found.file, found.start, found.code))

    def warn(self, place: int, code: str, message: str, topic: Hashable = None) -> None:
        key = (code, topic or message)
        if key in self._found:
            self._repeats[key] += 1
        else:
            self._found[key] = self.origins.place(place).diagnostic("warning", code, message)

    def refusal(self, place: int, code: str, message: str) -> LeagError:
        return LeagError([self.origins.place(place).diagnostic("error", code, message)])
