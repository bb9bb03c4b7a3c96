// The TextMate grammar of LeAG. It follows leag/syntax/scanner.py, which decides what is a tag.
//
// TextMate sees one line at a time. Where a line ends inside brackets, they count as a tag if what is
// written so far could hardly be prose. Otherwise that line stays text, and the next one decides.

import { captures, NAME, re, STRING, SUFFIX, WORD_END } from "./names.mjs";

// Every pattern is compiled anew for each place that it can stand in, and VS Code gives up on a line that
// takes half a second. So a pattern spells out only as much as tells its tag from prose.

const QUOTED = re`(?<![^ \t\[{=#,>])${STRING}(?![^ \t\n,}\]>#:;=\\-])`;
const OTHER = re`${QUOTED}|"|(?<=-)>|\\(?![\[\]{}<>\\]|u\{)`;
const INSIDE = re`(?:[^\[\]{}<>"\\]++|${OTHER})*+`;
const UP_TO_BODY = re`(?:[^\[\]{}<>"\\;]++|${OTHER})*+`;
const GAP = "[ \\t]*+";
const LINE_END = re`${GAP}\\?$`;

const keyword = (word) => re`${GAP}(?:${word})${WORD_END}${GAP}`;
/** A name with its suffixes and colours. */
const LABEL = re`${GAP}(?!in[ \t])(?:${NAME}|[#:])++`;
const CONTEXT = re`(?:${GAP}closing[ \t](?=${GAP}[^,;]))?${LABEL}`;
const CONTEXTS = re`${keyword("in")}(?:${CONTEXT}(?!${GAP}=)(?:${GAP},|(?![ \t]++[^ \t;\\\n])))++`;
const KEY = re`${GAP}${NAME}${GAP}=`;
const ATTRIBUTES = re`${GAP}Att${keyword("of")}`;
const SUFFIXED = re`${GAP}${NAME}${GAP}${SUFFIX}`;
const QUOTED_IDS = re`${GAP}ID${GAP}=${GAP}${NAME}${GAP}->${GAP}${NAME}${GAP}\]`;

const OPENING = re`${UP_TO_BODY}\}|#${INSIDE}>`;
const QUOTE = re`${UP_TO_BODY};${QUOTED_IDS}`;
const VOID = re`${keyword("in")}${CONTEXT}${GAP},${GAP}ID${GAP}=${UP_TO_BODY}\]`;
const LINK = re`${GAP}${NAME}${GAP}:${GAP}LinkTo(?=[^\]]*->)${UP_TO_BODY}\]`;
const HEAD = re`(?:${ATTRIBUTES}|${SUFFIXED}|${LABEL}${CONTEXTS}(?=${GAP};|${KEY}))${UP_TO_BODY};`;

const GRAFT_BEGUN = re`#${NAME}(?:${LINE_END}|${keyword("over|in")})`;
const CLOSING_BEGUN = re`${LABEL}(?:${keyword("in")}(?:${LABEL})?${GAP},?${LINE_END}|${GAP},${KEY})`;
const HARDLY_PROSE = [
  GRAFT_BEGUN,
  ATTRIBUTES,
  re`(?:${keyword("in")})?${GAP}${NAME}(?:#|${SUFFIX})`,
  re`${LABEL}(?:${GAP},${KEY}|${keyword("in")}${NAME}?#|${CONTEXTS}(?<=,)(?:${LINE_END}|${KEY}))`,
].join("|");
const UNFINISHED = re`(?=${INSIDE}$)`;
const UNDECIDED = re`(?=(?:${LABEL})?+(?:${CONTEXTS}|${keyword("in")}|${GAP},)?${LINE_END})`;

const BRACKET = "punctuation.definition.tag.leag";
const BAR = "punctuation.separator.leag";
/** A string hides a bar if it ends its cell, or in the column `...` its attribute. */
const CELL = re`(?:(?<=[|*;= \t])${STRING}(?=${GAP}(?:[|,]|$))|[^|\n])*+`;
const column = (name, scope) => ({ match: re`(\|)${GAP}(${name})`, captures: captures(BAR, scope) });
const include = (...rules) => rules.map((rule) => ({ include: `#${rule}` }));
/** A tag that is never closed stops at a blank line or the next bracket, and spoils nothing after it. */
const GIVE_UP = re`^(?=\s*$)|(?=[\[{<])`;

/** A tag from `bracket` on, where `condition` holds after it. */
function tag(bracket, condition) {
  return {
    name: "meta.tag.leag",
    begin: re`(${bracket})(?=${condition})(?:\s*+(?!in${WORD_END}|Att\s+of\s)(${NAME}))?`,
    beginCaptures: captures(BRACKET, "entity.name.tag.leag"),
    end: re`([\]}>])|${GIVE_UP}`,
    endCaptures: captures(BRACKET),
    patterns: include("parts"),
  };
}

const tagOrInsert = (condition) => ({ ...tag(re`\[`, condition), patterns: include("body", "parts") });

/** The end of a line that may be prose. It is left as it is, and the next is a tag if `condition` holds. */
function undecided(bracket, condition) {
  const rest = { ...tagOrInsert(""), begin: re`^(?=${condition})` };
  return {
    begin: re`${bracket}${UNDECIDED}.*\n?`,
    end: re`(?<=[\]}])|^(?!${condition})|(?=[\[{<])`,
    patterns: [rest],
  };
}

export default {
  name: "LeAG",
  scopeName: "text.leag",
  patterns: include("escape", "tags", "undecided"),
  repository: {
    escape: {
      patterns: [
        { name: "constant.character.escape.leag", match: re`\\(?:[\[\]{}<>\\]|u\{[^\[\]{}\n]*\})` },
        { name: "punctuation.separator.continuation.leag", match: re`\\$` },
      ],
    },
    tags: {
      patterns: [
        ...include("table"),
        tagOrInsert(re`${OPENING}|${HEAD}|${QUOTE}|${VOID}|${LINK}|${UNFINISHED}(?:${HARDLY_PROSE})`),
        tag(re`\{`, re`${INSIDE}\]|${UNFINISHED}${CLOSING_BEGUN}`),
        tag("<", re`#${INSIDE}\]|${UNFINISHED}${GRAFT_BEGUN}`),
      ],
    },
    // The end is tried at the start of each line that is not in the head.
    table: {
      begin: re`(?=\[${GAP}\|${INSIDE}(?:\}|$))`,
      end: re`(?!\G)^(?!${GAP}\|)`,
      patterns: include("head", "row"),
    },
    head: {
      name: "meta.tag.leag",
      begin: re`\G(\[)${GAP}(\|)${GAP}(${NAME})?`,
      beginCaptures: captures(BRACKET, BAR, "entity.name.tag.leag"),
      end: re`(\})|${GIVE_UP}`,
      endCaptures: captures(BRACKET),
      patterns: [
        column(re`${NAME}(?=#|${GAP}->|[ \t]++in${WORD_END})`, "entity.name.tag.leag"),
        column(re`(?:ID|\.\.\.)${WORD_END}`, "keyword.other.id.leag"),
        column(`${NAME}?`, "entity.other.attribute-name.leag"),
        ...include("parts"),
      ],
    },
    // Only the server knows what the later columns hold, so here all their cells look like values.
    row: {
      begin: re`^${GAP}(\|)${GAP}([*;])?(${GAP}${STRING}(?=${GAP}(?:\||$))|[^|\n]*+)`,
      beginCaptures: captures(BAR, "keyword.control.leag", "variable.other.form.leag"),
      end: "$",
      patterns: [{ match: re`(\|)(${CELL})`, captures: captures(BAR, "string.other.value.leag") }],
    },
    undecided: {
      patterns: [
        undecided(re`\[`, re`${INSIDE}\}|${GAP},?${KEY}|${CONTEXTS}${KEY}`),
        undecided(re`\{`, re`${INSIDE}\]`),
      ],
    },
    body: {
      begin: re`;(?!${QUOTED_IDS})`,
      beginCaptures: { 0: { name: BRACKET } },
      end: re`(?=\])`,
      contentName: "string.unquoted.body.leag",
      patterns: include("escape", "tags", "balanced"),
    },
    balanced: { begin: re`\[`, end: re`\]`, patterns: include("escape", "tags", "balanced") },
    parts: {
      patterns: [
        {
          match: re`(=|->)\s*+(?:(${NAME}))?`,
          captures: captures("keyword.operator.leag", "string.other.value.leag"),
        },
        { name: "keyword.other.id.leag", match: re`ID(?=\s*=)` },
        { name: "entity.other.attribute-name.leag", match: re`${NAME}(?=\s*=)` },
        { name: "entity.name.tag.leag", match: re`${NAME}(?=\s*->)` },
        { name: "storage.modifier.leag", match: re`${SUFFIX}|(?<=\[)\s*Att(?=\s+of\s)` },
        { name: "variable.other.constant.colour.leag", match: re`#(?:(?!in\s)${NAME})?` },
        { name: "keyword.control.leag", match: re`(?:in|of|over|closing)(?=[\s"#\\])` },
        { name: "entity.name.type.context.leag", match: NAME },
        { name: "punctuation.separator.leag", match: "[,;]" },
      ],
    },
  },
};
