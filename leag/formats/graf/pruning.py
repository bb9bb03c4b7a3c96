"""What taking a part of an imported document must know of its GrAF header."""

from collections import Counter

from leag.formats.graf.header import HEADER_NAME, from_comment, layer_bodies
from leag.formats.graf.rules import EDGE, ESCAPED, NODE, OWN, REGION
from leag.formats.shared.pruning import Cut, Pruning
from leag.formats.shared.report import Report
from leag.model.attributes import set_attribute
from leag.model.document import Document, header_of


class HeaderPruning(Pruning):
    """Tells the attributes that are GrAF's from the annotator's, and has the header supply fewer."""

    def __init__(self, document: Document) -> None:
        self.header = header = header_of(document, HEADER_NAME)
        self.files = from_comment(header, Report(document.origins)).files if header else {}
        self.ids = {name for key in self.files for name in (f"@{key}", f"@{key}.r")}
        self.supplied = {echo.feature for file in self.files.values() for echo in file.rules.repetitions}
        """Features that the header supplies, and that an element has only where its value is another."""

    def is_needed(self, name: str) -> bool:
        is_own = name.startswith(OWN) and not name.startswith(ESCAPED) and name not in (NODE, REGION, EDGE)
        return name in self.ids or (is_own and bool(self.files))

    def mend_header(self, cut: Cut) -> Counter[str]:
        """Keep the writer from supplying unwanted features again. Their nodes are counted by their ids."""
        lost: Counter[str] = Counter()
        if self.header is None or cut.is_for_merging:
            return lost
        for key, body in layer_bodies(self.header):
            for echo in self.files[key].rules.repetitions:
                if cut.is_unwanted(echo.feature):
                    set_attribute(body, f"{echo.source}-in", None)
                    lost[echo.feature] += cut.remaining[f"@{key}"]
        return lost
