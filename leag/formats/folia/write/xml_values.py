"""Turns the value of a LeAG attribute into that of an XML attribute, if FoLiA allows it there.

    [utt, start = 1500, confidence = high}Yes{utt]

    <utt begintime="00:00:01.500"><t>Yes</t><feat subset="confidence" class="high"/></utt>

A confidence has to be a number, so this one is left to become a feature.
"""

from leag.base.names import spell
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.metadata import Declarations
from leag.formats.shared.report import Report
from leag.model.times import milliseconds


class XmlValues:
    """`time_origin` is where in the recording the document's times start, in milliseconds."""

    def __init__(
        self, document_id: str, declarations: Declarations, time_origin: int, report: Report
    ) -> None:
        self.document_id = document_id
        self.time_origin = time_origin
        self.report = report
        self._full_sets = {short: full for full, short in declarations.short_sets().items()}

    def convert(self, name: str, value: str, origin: int) -> str | None:
        """The value for the XML attribute `name`, or None if it is not fit for that."""
        if name in keys.TIMES:
            return self._time(name, value, origin)
        if name in keys.REFERENCES:
            return keys.full_id(value, self.document_id)
        if name in keys.CHECKS and not keys.CHECKS[name](value):
            return None
        if name == "set":
            is_fit = value not in v.NAME_SETS and value.isprintable()
            return self._full_sets.get(value, value) if is_fit else None
        return value

    def _time(self, name: str, value: str, origin: int) -> str | None:
        time = milliseconds(value)
        if time is None and value:
            message = f"`{keys.key_of(name)} = {spell(value)}` is no time, so it is written as a feature"
            self.report.warn(origin, "invalid-time", message, "time")
        if time is None or time + self.time_origin < 0:
            return None
        return keys.clock(time + self.time_origin)
