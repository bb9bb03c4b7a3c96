"""Seeded sessions of random edits and requests, judged by the library on the client's copy of the text.

`LEAG_SESSION_SECONDS=600 pytest -s tests/lsp/test_session.py` goes on with further seeds for that long.
"""

import os
import re
import time
from collections import Counter
from itertools import count, pairwise
from pathlib import Path

import pytest
from edited_documents import SCHEMAS, Writer
from edited_tables import TABLE_SCHEMA, TableWriter
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from random_documents import random_document

import leag
from leag.base.diagnostics import apply_edits, has_errors
from leag.ide.actions.annotating import annotate
from leag.ide.describing import Code, describe
from leag.ide.differences import difference
from leag.ide.index import Index, Refusal
from leag.ide.vocabulary import Vocabulary
from leag.markup.read.reader import read_markup, source_of
from leag.markup.write.formatter import format_markup
from leag.model.attributes import pairs_of
from leag.project.checking import check_source
from leag.project.config import Config
from leag.schema.language.compiler import read_schema
from leag.schema.schema import Schema
from leag.syntax.tags import Kind

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.leag"))
RULE_PARTS = [
    *"()|,&?*+=\"'/: \n",
    "\n  ",
    "// ",
    "->",
    "Att of ",
    ":Att",
    ":LinkTo",
    "tiled ",
    "text",
    "word",
    "😀",
]
NAMES = ["z", "z", "s", "word", "in", "a b", "😀", "Att", "1", "a-", 'a"b', "closing", "text"]
DONE = Counter()


def read(text):
    return read_markup(source_of(text, "a"))


def errors(reading):
    return Counter(found.code for found in reading.diagnostics if found.severity == "error")


def annotations(reading, renamed=lambda name: name):
    """What a document says, whatever its spelling. A rename may add to the header of a format."""
    header = Index(reading).header
    return Counter(
        (
            b.opening.tag.kind,
            renamed(b.name),
            b.start,
            b.end,
            *sorted(renamed(k) for k, _ in pairs_of(b.holder)),
        )
        for b in reading.bindings
        if b.member and b.opening.start not in header
    )


def names(reading):
    return Counter(key[:2] for key in annotations(reading).elements())


class Session:
    def __init__(self, editor, seed, writer_type):
        self.editor, self.writer = editor, writer_type(seed)
        self.random = chance = self.writer.random
        text, rules = self.writer.document(), chance.choice(SCHEMAS)
        if isinstance(self.writer, TableWriter):
            text, rules = self.writer.document(150 if seed % 4 == 3 else 4), TABLE_SCHEMA
        elif seed % 4 == 1:
            example = chance.choice(EXAMPLES)
            text, rules = example.read_text("utf-8"), example.with_suffix(".seag").read_text("utf-8")
        elif seed % 4 == 2:
            text = leag.dumps(random_document(seed))
        while seed % 4 == 3 and writer_type is Writer and len(text) < 12_000:
            text += (
                Writer(seed).document().replace("= n", f"= n{len(text)}_").replace("> n", f"> n{len(text)}_")
            )
        text = text.replace("}ab", "}é😀", chance.choice([0, 50]))
        self.schema = editor.open(rules, "a.seag" if chance.random() < 0.5 else "other.seag")
        self.file = editor.open(text, "a.leag")
        self.first = {self.file: text, self.schema: rules}

    def step(self):
        chance = self.random
        file = self.schema if chance.random() < 0.2 else self.file
        start = chance.randint(0, len(file.text))
        if chance.random() < 0.4:
            self.restore(file, self.first[file])
        elif file is self.schema:
            file.replace(
                start, min(start + chance.choice([0, 0, 1, 9]), len(file.text)), chance.choice(RULE_PARTS)
            )
        else:
            start, end, new = self.writer.edit(file.text)
            start = max(min(start, len(file.text)), 0)
            file.replace(start, min(end, len(file.text)), new)
        found = self.diagnostics(file)
        for near in (start, chance.randint(0, len(file.text)), *(d.start for d in found[:1])):
            first = min(near + chance.randint(0, 3), len(file.text))
            file.marks = [first, min(first + chance.choice([0, 3, 40, 200]), len(file.text))]
            self.questions(file)
            self.completions(file)
            self.fixes(file, found)
            self.rename(file)
            if file is self.file:
                self.hover(file)
                self.next_cell(file)
                self.commands(file)
            DONE["places"] += 1
        self.overviews(file)
        DONE["edits"] += 1

    @staticmethod
    def restore(file, text):
        start, end = difference(file.text, text)
        file.replace(start, end, text[start : end + len(text) - len(file.text)])

    def rules(self):
        reading = read_schema(source_of(self.schema.text, "a"))
        is_used = self.schema.uri.endswith("/a.seag") and not has_errors(reading.diagnostics)
        return Schema(reading) if is_used else None

    def diagnostics(self, file):
        source = source_of(file.text, "a")
        fresh = (
            read_schema(source).diagnostics
            if file is self.schema
            else check_source(source, Config(), self.rules())
        )
        self.schema.diagnostics()
        expected = [(file.range(d.start, d.end), d.code, d.message) for d in fresh]

        def own(found):
            return [(d.range, d.code, d.message) for d in found if "is not applied" not in d.message]

        try:
            file.diagnostics(until=lambda found: own(found) == expected)
        except TimeoutError:
            assert own(file.diagnostics()) == expected
        return fresh

    def questions(self, file):
        for found in file.ask("documentHighlight"):
            assert file.at(found.range)
        places = [*file.ask("definition"), *file.ask("references", context=types.ReferenceContext(True))]
        for place in places[:20]:
            assert self.editor.files[place.uri].at(place.range)
        if twins := file.ask("linkedEditingRange"):
            assert len({file.at(span) for span in twins.ranges}) == 1
        file.ask("hover")
        file.ask("semanticTokens/range", range=file.selection)
        file.command("names", range=file.selection)

    def hover(self, file):
        """An abridged reading may quote less of a text, and says all else as a whole one does."""
        schema, shown = self.rules(), file.ask("hover")
        expected = describe(Index(read(file.text)), schema and schema.rules, file.marks[0])
        assert bool(shown) == bool(expected)
        if expected:
            lines = [line for paragraph in expected.paragraphs for line in paragraph]
            found = [line for line in shown.contents.value.split("\n") if line]
            for line, parts in zip(found, lines, strict=True):
                assert all(part in line for part in parts if isinstance(part, Code))

    def completions(self, file):
        for item in file.ask("completion").items[:4]:
            span = item.text_edit.range
            assert span.start <= file.cursor <= span.end
            assert span.start.line == span.end.line
            after = file.edited([item.text_edit])
            at = after.index(item.label, max(file.offset(span.start) - 1, 0))
            assert at <= file.offset(span.start)
            if item.detail == "not closed yet":
                assert any(b.closing and b.closing.start == at for b in read(after).bindings), item.label
            DONE["completions"] += 1

    def fixes(self, file, found):
        start, end = file.marks
        here = [d for d in found if d.start <= end and start <= d.end]
        expected = [fix for d in here for fix in (d.fix, *d.other_fixes) if fix][:100]
        actions = file.actions("quickfix")
        for action, fresh in zip([one for one in actions if one.diagnostics], expected, strict=True):
            after = file.edited(self.editor.changes(action.edit)[file.uri])
            assert after == apply_edits(file.text, fresh.edits) != file.text
            DONE["fixes"] += 1
        for action in (one for one in actions if not one.diagnostics):
            before, after = read(file.text), read(file.edited(self.editor.changes(action.edit)[file.uri]))
            changes_text = "in the line" in action.title and not Index(before).inserts_round(start)
            assert (after.document.text != before.document.text) == changes_text
            assert len(after.diagnostics) <= len(before.diagnostics)
            DONE["corrections"] += 1

    def next_cell(self, file):
        """Tab changes only the layout."""
        move = file.command("nextCell", position=file.cursor, backwards=self.random.random() < 0.3)
        if move:
            before, after = read(file.text), read(file.after_tab(move).replace("«", "").replace("»", ""))
            assert (after.document.text, annotations(after)) == (before.document.text, annotations(before))
            assert errors(after) == errors(before)
            DONE["tabs"] += 1

    def rename(self, file):
        span, new = file.ask("prepareRename"), self.random.choice(NAMES)
        try:
            changes = self.editor.changes(file.ask("rename", new_name=new))
        except JsonRpcException as refusal:
            assert refusal.code == types.LSPErrorCodes.RequestFailed
            return
        assert not changes or span in [edit.range for edit in changes[file.uri]]
        before, after = read(self.file.text), read(self.file.edited(changes.get(self.file.uri, ())))
        if not errors(before):
            old = re.sub(r'\A"|"\Z|\\(?=.)', "", file.at(span))
            assert (after.document.text, errors(after)) == (before.document.text, {}), (old, new)
            same = {old: new}
            assert annotations(before, lambda n: same.get(n, n) or "") == annotations(
                after, lambda n: same.get(n, n) or ""
            )
        if self.rules():
            rules = read_schema(source_of(self.schema.edited(changes.get(self.schema.uri, ())), "a"))
            assert not has_errors(rules.diagnostics)
            if not errors(before) and not self.rules().check(before.document):
                assert not Schema(rules).check(after.document)
        DONE["renames"] += 1

    def commands(self, file):
        text, before = file.text, read(file.text)
        offered = [action.command for action in file.actions("refactor")]
        for command in {one.command: one for one in self.random.sample(offered, len(offered))}.values():
            (given,) = command.arguments
            if "name" in given and self.random.random() < 0.3:
                given["name"] = self.random.choice(NAMES)
            self.editor.client.messages.clear()
            self.editor.request(
                "workspace/executeCommand", types.ExecuteCommandParams(command.command, [given])
            )
            refusals = [one for one in self.editor.client.messages if one.type != types.MessageType.Info]
            assert (file.text == text) == bool(refusals)
            if command.command == "leag.annotateSelection":
                assert file.text == self.annotated(before, file.marks, given["name"])
            if file.text == text:
                DONE["refusals"] += 1
                continue
            after = read(file.text)
            assert (after.document.text, errors(after) - errors(before)) == (before.document.text, {}), (
                command
            )
            added = names(after) - names(before)
            if command.command == "leag.annotateSelection":
                assert added == {(Kind.OPENING, given["name"]): 1}
            elif command.command in ("leag.startTable", "leag.annotateOccurrences"):
                assert list(added) == [(Kind.OPENING, given["name"])]
            elif command.command == "leag.linkTo":
                assert added - Counter([(Kind.VOID, None)]) == {(Kind.LINK, given["name"]): 1}
            else:
                assert len(after.bindings) < len(before.bindings)
            assert command.command == "leag.removeAnnotation" or not names(before) - names(after)
            self.restore(file, text)
            DONE[command.command] += 1

    def annotated(self, reading, marks, name):
        """The server has worked on an abridged reading, and this is a whole one."""
        vocabulary = Vocabulary(Index(reading), (schema := self.rules()) and schema.rules)
        try:
            return apply_edits(reading.source.text, annotate(vocabulary, *marks, name).edits)
        except Refusal:
            return reading.source.text

    def overviews(self, file):
        pending = list(file.ask("documentSymbol"))
        for symbol in pending:
            assert symbol.name.strip()
            assert (
                symbol.range.start
                <= symbol.selection_range.start
                <= symbol.selection_range.end
                <= symbol.range.end
            )
            pending += symbol.children or ()
        lines = [len(line.encode("utf-16-le")) // 2 for line in file.text.split("\n")]
        assert all(fold.start_line < fold.end_line < len(lines) for fold in file.ask("foldingRange"))
        line = column = end = 0
        for down, right, width, _, _ in zip(*[iter(file.ask("semanticTokens/full").data)] * 5, strict=True):
            line, column = line + down, right + (0 if down else column)
            assert down >= 0 and (0 if down else end) <= column < column + width <= lines[line]
            end = column + width
        ends = [tuple(span[end].values()) for span in self.dimmed(file) for end in ("start", "end")]
        assert all(one < other for one, other in pairwise(ends))
        file.command("linkTargets", position=file.cursor)
        formatted = file.edited(file.ask("formatting", options=types.FormattingOptions(4, True)))
        if file is self.file:
            reading = read(file.text)
            assert formatted == (file.text if errors(reading) else format_markup(reading))

    def dimmed(self, file):
        return file.command("tagRanges") if self.random.random() < 0.3 else []


@pytest.mark.parametrize("writer_type", [Writer, TableWriter], ids=["tags", "tables"])
def test_nothing_fails_and_every_edit_does_what_it_says(editor, writer_type):
    DONE.clear()
    seconds, start = float(os.environ.get("LEAG_SESSION_SECONDS", 0)), time.monotonic()
    for seed in count(int(os.environ.get("LEAG_SESSION_SEED", 0))) if seconds else range(4):
        editor.start_afresh()
        session = Session(editor, seed, writer_type)
        try:
            for _ in range(12 if seconds else 2):
                session.step()
        except Exception as error:
            error.add_note(f"LEAG_SESSION_SEED={seed}")
            raise
        if seconds and time.monotonic() - start > seconds:
            break
    print(dict(DONE))
    assert min(DONE[kind] for kind in ("fixes", "renames", "leag.annotateSelection", "leag.linkTo")) > 0
