"""Finds the tags in a source, and sorts the rest into text and layout. It never gives up."""

import re
from dataclasses import dataclass, field

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source
from leag.base.names import nfc
from leag.base.runtime import MAX_DEPTH, MAX_SIZE, TOO_LARGE
from leag.syntax.escapes import ESCAPED_SIGN, LAYOUT_BREAK, code_point, layout_end, unquote
from leag.syntax.leaves.finder import LeafFinder
from leag.syntax.lexer import GAP, PLAIN_WORD, SUFFIX, is_head
from leag.syntax.parser import Mistake, parse_tag
from leag.syntax.repair import repaired
from leag.syntax.tables.scanning import scan_table
from leag.syntax.tags import Kind, Leaves, Markup, Tag, Token

KEEP_AS_TEXT = "keep it as text"

_BREAK = r"\n(?![ \t]*\n)"
"""A line break that no blank line follows."""
# A quote opens and closes a string only where a name or value can start and end. So one stray quote,
# in prose or in a broken tag, does not pair with a later tag's and hide the brackets in between.
_STRING = rf'(?<=[\s\[{{=#,>])"(?:[^"\\\n]++|\\.|\\?{_BREAK})*+"(?=[\s,}}\]>#:;=\\-])'
# Besides plain characters, a tag may hold a string, a stray quote, an arrow's `>`, a break and a backslash.
_OTHER = rf'{_STRING}|"|(?<=-)>|\\?{_BREAK}|\\(?![\[\]{{}}<>\\]|u\{{)'
INSIDE = rf'(?:[^\[\]{{}}<>"\\\n]++|{_OTHER})*+'
"""What may stand between the brackets of a tag: no blank line, and no bracket outside quotes."""
_HEAD = rf'(?:[^\[\]{{}}<>"\\\n;]++|{_OTHER})*+'
"""The same with no `;` outside quotes, which would start the body of an insert."""

# Its groups are a whole tag, an escape, a `[` that may start an insert, and a `]` that may end one.
_MARKUP = re.compile(
    rf"(?=[\[\]{{<\\])(?:(\[{_HEAD}\}}|\{{{INSIDE}\]|\[#{INSIDE}>|<#{INSIDE}\])"
    rf"|({ESCAPED_SIGN}|\\u\{{[^\[\]{{}}\n]*\}}|{LAYOUT_BREAK})|(\[)|(\]))"
)
_TAG, _ESCAPE, _OPEN_BRACKET = 1, 2, 3
_INSERT_HEAD = re.compile(rf"\[{_HEAD}[;\]]")
# Without one of these, square brackets are prose, and the parser need not be asked.
_HEAD_WORDS = re.compile(rf"\bin\b|:[\s\\]*{SUFFIX}|\bAtt[\s\\]+of\b")
_QUOTE_END = re.compile(rf"{GAP}ID{GAP}={INSIDE}\]")
_TAG_WITH_SEMICOLON = re.compile(rf"\[{INSIDE}\}}")
_SEMICOLON_FOR_COMMA = re.compile(rf";\s*{PLAIN_WORD}\s*={INSIDE}\}}")
_FIRST_NAME = re.compile(rf'[\[{{<][\s/]*(#?)("[^"\\]*"|{PLAIN_WORD})')
_OPENING = Kind.OPENING
_CHANGE_OF_DEPTH = {Kind.OPENING: 1, Kind.CLOSING: -1}


@dataclass(slots=True)
class _Frame:
    """The markup being read: the whole source, or the body of `owner`."""

    owner: Token | None
    start: int
    tokens: list[Token] = field(default_factory=list)
    open_brackets: int = 0
    tables: list[Token] = field(default_factory=list)


def scan(source: Source, *, is_quick: bool = False) -> tuple[Markup, list[Diagnostic]]:
    """Read a source whose line breaks are all LF. With `is_quick`, plain `leaves` get no tokens."""
    if len(source.text) > MAX_SIZE:
        return unread(source), [Diagnostic(source, 0, 0, "error", "too-large", TOO_LARGE)]
    scanner = _Scanner(source)
    if is_quick:
        scanner.leaf_finder = LeafFinder(source.text, scanner.frames[0].tokens)
    return scanner.run(), scanner.diagnostics


def unread(source: Source) -> Markup:
    """What stands for a source that is past a limit."""
    return Markup([], "", len(source.text), len(source.text), len(source.text))


class _Scanner:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.diagnostics: list[Diagnostic] = []
        self.frames = [_Frame(None, 0)]
        """The whole source, and the inserts whose bodies have not ended yet."""
        self.tags: dict[str, Tag] = {}
        """The tags that have been parsed, by their source."""
        self.leaf_finder: LeafFinder | None = None
        self.leaves: dict[Token, Leaves] = {}

    def error(self, start: int, end: int, code: str, message: str, fix: Fix | None = None) -> None:
        self.diagnostics.append(Diagnostic(self.source, start, end, "error", code, message, fix=fix))

    def run(self) -> Markup:
        text, search, known = self.source.text, _MARKUP.search, self.tags
        frame = self.frames[0]
        # `held` is the decoded text since the last tag, up to the offset `done`.
        held: list[str] = []
        done = position = 0
        while match := search(text, position):
            start, position = match.span()
            group = match.lastindex
            has_body = False
            if group == _TAG:
                tag = known.get(match[0])
                if tag is None and is_head(match[0]):
                    self.table(start, position, "".join(held) + text[done:start])
                    done = position = frame.tokens[-1].outer_end
                    held = []
                    continue
                tag = tag or self.tag(start, position)
            elif group == _ESCAPE:
                held += [text[done:start], self.escape(start, position)]
                done = position
                continue
            elif group == _OPEN_BRACKET:
                tag, position = self.insert(start)
                if position == start + 1:
                    frame.open_brackets += 1
                    continue
                has_body = text[position - 1] == ";"
                if has_body and len(self.frames) > MAX_DEPTH:
                    self.error(start, position, "too-deep", f"inserts nest more than {MAX_DEPTH} deep here")
                    return unread(self.source)
            elif frame.open_brackets or frame.owner is None:
                frame.open_brackets = max(frame.open_brackets - 1, 0)
                continue
            else:
                self.end_insert(self.body_tail(held, done, start), start, position)
                frame, held, done = self.frames[-1], [], position
                continue
            if tag is None:
                continue
            before = text[done:start]
            if held:
                before, held = "".join(held) + before, []
            token = Token(tag, start, position, before)
            frame.tokens.append(token)
            if has_body:
                frame = _Frame(token, position)
                self.frames.append(frame)
                position = layout_end(text, position)
            elif tag.kind is _OPENING and (leaves := self.leaves_of(token)):
                held, position = [leaves.text], leaves.end
            done = position
        tail = "".join(held) + text[done:].removesuffix("\n")
        while len(self.frames) > 1:
            self.end_unclosed_insert()
        return Markup(
            self.frames[0].tokens, tail, 0, len(text), len(text), self.frames[0].tables, self.leaves
        )

    def leaves_of(self, father: Token) -> Leaves | None:
        """What an element of the primary text holds, if that is only text and leaves."""
        if self.leaf_finder is None or len(self.frames) > 1:
            return None
        leaves = self.leaf_finder.leaves_of(father)
        if leaves:
            self.leaves[father] = leaves
        return leaves

    def table(self, start: int, end: int, before: str) -> None:
        """Read a table's head, and the rows under it."""
        token = scan_table(self.source, start, end, self.diagnostics)
        token.before = before
        self.frames[-1].tokens.append(token)
        self.frames[-1].tables.append(token)

    def tag(self, start: int, end: int) -> Tag | None:
        """Parse what is meant as a tag. If that fails, salvage its name."""
        written = self.source.text[start:end]
        tag = parse_tag(written)
        if isinstance(tag, Tag):
            self.tags[written] = tag
            return tag
        fix = Fix(KEEP_AS_TEXT, (Edit(start, start, "\\"), Edit(end - 1, end - 1, "\\")), safe=False)
        if meant := repaired(written):
            fix = Fix(f"write `{meant}`", (Edit(start, end, meant),), safe=False)
        self.error(start, end, "invalid-tag", f"this tag cannot be read: {tag.message}", fix)
        match = _FIRST_NAME.match(meant or written)
        if match is None:
            return None
        kind = Kind.OPENING if written[0] == "[" else Kind.CLOSING
        colour_sign, word = match.groups()
        name = nfc(unquote(word) if word.startswith('"') else word)
        return Tag(kind, None, colours=(name,), broken=True) if colour_sign else Tag(kind, name, broken=True)

    def insert(self, start: int) -> tuple[Tag | None, int]:
        """The insert that a "[" starts, and the end of its head. A bracket that is text ends after itself."""
        text = self.source.text
        head = _INSERT_HEAD.match(text, start)
        if head is None:
            return None, start + 1
        if meant := _SEMICOLON_FOR_COMMA.match(text, head.end() - 1):
            return self.tag(start, meant.end()), meant.end()
        ends = [head.end()] if head[0] in self.tags or _HEAD_WORDS.search(head[0]) else []
        if head[0][-1] == ";" and (quote := _QUOTE_END.match(text, head.end())):
            ends.insert(0, quote.end())
        for end in ends:
            tag = self.tags.get(text[start:end]) or parse_tag(text[start:end])
            if not isinstance(tag, Mistake):
                self.tags[text[start:end]] = tag
                return tag, end
        if meant := _TAG_WITH_SEMICOLON.match(text, start):
            return self.tag(start, meant.end()), meant.end()
        return None, start + 1

    def escape(self, start: int, end: int) -> str:
        written = self.source.text[start:end]
        if written[1] != "u":
            return "" if written[1] == "\n" else written[1]
        try:
            return code_point(written[3:-1])
        except ValueError as cause:
            fix = Fix(KEEP_AS_TEXT, (Edit(start, start, "\\"),), safe=False)
            self.error(start, end, "invalid-escape", str(cause), fix)
            return written

    def body_tail(self, held: list[str], done: int, end: int) -> str:
        """The text at the end of a body, without its layout. `held` alternates source and escapes."""
        pieces = [*held, self.source.text[done:end]]
        while True:
            pieces[-1] = pieces[-1].rstrip(" \t\n")
            if pieces[-1] or len(pieces) == 1 or pieces[-2]:
                return "".join(pieces)
            del pieces[-2:]

    def end_insert(self, tail: str, end: int, outer_end: int) -> None:
        frame = self.frames.pop()
        assert frame.owner is not None
        frame.owner.body = Markup(frame.tokens, tail, frame.start, end, outer_end, frame.tables)
        if frame.owner.tag.kind is Kind.ATTRIBUTES:
            self.drop_gaps(frame.tokens)

    def drop_gaps(self, tokens: list[Token]) -> None:
        """White space between the top elements of an attribute insert is layout."""
        depth = done = 0
        for token in tokens:
            if token.before and depth <= 0 and done and layout_end(self.source.text, done) == token.start:
                token.before = ""
            if token.tag.name is not None:
                depth += _CHANGE_OF_DEPTH.get(token.tag.kind, 0)
            done = token.outer_end

    def end_unclosed_insert(self) -> None:
        """End the body before the first tag that refers to something outside it, and go on from there."""
        frame = self.frames[-1]
        owner = frame.owner
        assert owner is not None
        count = _count_inside(owner.tag, frame.tokens)
        frame.tokens, rest = frame.tokens[:count], frame.tokens[count:]
        end = frame.tokens[-1].outer_end if count else owner.end
        frame.tables = [token for token in frame.tokens if token.table]
        self.end_insert("", end, end)
        self.frames[-1].tokens += rest
        self.frames[-1].tables += [token for token in rest if token.table]
        message = "no `]` ends this insert"
        if frame.open_brackets:
            message += "; a `[` in its body that is text must be balanced or written `\\[`"
        text = self.source.text
        limit = rest[0].start if rest else len(text)
        line_end = text.find("\n", end, limit)
        place = limit if line_end < 0 else line_end
        fix = None if frame.open_brackets else Fix("add `]`", (Edit(place, place, "]"),), safe=False)
        self.error(owner.start, owner.end, "unclosed-insert", message, fix)


def _count_inside(head: Tag, tokens: list[Token]) -> int:
    """How many of the tags after an insert's head name nothing but that insert and each other."""
    inside = {head.contexts[0].name if head.kind is Kind.ATTRIBUTES else head.name}
    for count, token in enumerate(tokens):
        tag = token.tag
        named = [tag.name] if tag.kind is Kind.CLOSING else [context.name for context in tag.contexts]
        if not inside.issuperset(named):
            return count
        inside.add(tag.name)
    return len(tokens)
