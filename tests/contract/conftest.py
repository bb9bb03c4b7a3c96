import warnings

import pytest
from contract.descriptions import DESCRIPTIONS

import leag
from leag.formats.registry import FORMATS


def _escaped(text):
    """Any string as it can stand in LeAG, in the text or between quotes."""
    return "".join(letter if letter.isalnum() else f"\\u{{{ord(letter):X}}}" for letter in text)


class Subject:
    """The format under test, with a working folder for its files."""

    def __init__(self, name, folder):
        self.format = FORMATS[name]
        self.description = DESCRIPTIONS[name]
        self.file_name = "a" + self.format.suffixes[0]
        self.folder = folder

    def sample(self, word="Café", value="añejo"):
        source = self.description.sample
        return source.replace("WORD", _escaped(word)).replace("VALUE", f'"{_escaped(value)}"')

    def new_folder(self):
        folder = self.folder / f"{len(list(self.folder.iterdir()))}"
        folder.mkdir()
        return folder

    def native_file(self):
        return self.description.write_native_file(self.new_folder())

    def compile(self, document=None, file_name=None):
        """Writes a document, some LeAG or the sample into a folder of its own, and returns the file."""
        if not isinstance(document, leag.Document):
            document = leag.loads(self.sample() if document is None else document)
        path = self.new_folder() / (file_name or self.file_name)
        with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
            leag.dump(document, path)
        return path

    def files_with_markup(self, path):
        """A document's own file and the XML files beside it. A plain text beside it is data."""
        beside = [file for file in sorted(path.parent.iterdir()) if file != path]
        return [path, *(file for file in beside if file.read_bytes().startswith(b"<?xml"))]

    def assert_carried(self, document, must_be_whole):
        """The document reads back as the same graph. If it need not, leag must say what it leaves out."""
        path = self.new_folder() / self.file_name
        try:
            with warnings.catch_warnings(record=True, action="always", category=leag.LeagWarning) as said:
                leag.dump(document, path)
        except leag.LeagError:
            if must_be_whole:
                raise
            assert list(path.parent.iterdir()) == []
            return
        graph = leag.load(path).graph()
        if must_be_whole or not said:
            assert graph == document.graph()


@pytest.fixture
def subject(request, folder):
    return Subject(request.param, folder)
