"""The names that a FoLiA import gives to a tag in its second and further sets: `pos2`, `pos3`."""

from string import digits

from leag.model.document import Document, header_of


class FurtherSets:
    """The set with the most tags gets the plain name, even where that is the set of the morphemes."""

    def __init__(self, document: Document) -> None:
        header = header_of(document, "folia")
        entries = header.body.comments if header else []
        declared = (entry.text for entry in entries if entry.name == "default")
        self.numbered = {name for name in declared if name != name.rstrip(digits)}

    def __bool__(self) -> bool:
        return bool(self.numbered)

    def first(self, name: str) -> str:
        """What an attribute is called in the first set: `pos.head` for `pos2.head`. Any other stays."""
        for tag in self.numbered:
            if name == tag or name.startswith((f"{tag}.", f"{tag}@")):
                return tag.rstrip(digits) + name.removeprefix(tag)
        return name
