// The TextMate grammar of LeAG. It follows leag/syntax/scanner.py, which decides what is a tag.
//
// TextMate sees one line at a time. Where a line ends inside brackets, they count as a tag if what is
// written so far could hardly be prose. Otherwise that line stays text, and the next one decides.

import { captures, NAME, re, STRING, SUFFIX, WORD_END } from "./names.mjs";

const QUOTED = re`(?<![^\s\[{=#,>])${STRING}(?![^\s,}\]>#:;=\\-])`;
const OTHER = re`${QUOTED}|"|(?<=-)>|\\(?![\[\]{}<>\\]|u\{)`;
const INSIDE = re`(?:[^\[\]{}<>"\\]++|${OTHER})*+`;
const LINE_END = re`\s*+\\?$`;

const keyword = (word) => re`\s*+(?:${word})${WORD_END}\s*+`;
const COLOURS = re`(?:\s*+#(?:(?!in\s)${NAME})?)*+`;
const LABEL = re`\s*+(?!in${WORD_END})${NAME}(?:\s*+${SUFFIX})*+${COLOURS}`;
const CONTEXT = re`\s*+(?>#${NAME}|(?:closing\s(?=${LABEL}))?${LABEL})`;
const CONTEXTS = re`${keyword("in")}${CONTEXT}(?:\s*+,${CONTEXT}(?!\s*=))*+`;
const FIELD = re`\s*+,\s*+${NAME}\s*+=\s*+(?>${NAME}?\s*+->\s*+${NAME}|${NAME})`;
const ATTRIBUTES = re`\s*+(?:Att${WORD_END}|${NAME}(?:\s*+${SUFFIX})++)${keyword("of")}`;
const SUFFIXED = re`\s*+${NAME}\s*+${SUFFIX}`;
const SUBSTANCE = re`${LABEL}(?:${CONTEXTS})?+(?:${FIELD})*+\s*+`;
const ID = re`\s*+ID\s*+=\s*+${NAME}\s*+`;

const QUOTE = re`${SUBSTANCE};${ID}->\s*+${NAME}\s*+\]`;
const VOID = re`${keyword("in")}${CONTEXT}\s*+,${ID}\]`;
const LINK = re`(?=\s*+${NAME}(?:\s*+:\s*+Att)?\s*+:\s*+LinkTo)${SUBSTANCE}\]`;
const HEAD = re`(?:${ATTRIBUTES}${CONTEXT}\s*+|(?=${SUFFIXED}|${LABEL}${CONTEXTS})${SUBSTANCE});`;

const FIRST_FIELD = re`\s*+,\s*+${NAME}\s*+=`;
const HARDLY_PROSE = [
  ATTRIBUTES,
  re`(?:${keyword("in")})?\s*+${NAME}(?:#|${SUFFIX})`,
  re`${LABEL}${CONTEXTS}\s*+,${LINE_END}`,
  re`${LABEL}${keyword("in")}${NAME}?#`,
  re`(?:${LABEL})?+(?:${CONTEXTS})?+${FIRST_FIELD}`,
].join("|");
const UNFINISHED = re`(?=${INSIDE}$)`;
const UNDECIDED = re`(?=(?:${LABEL})?+(?:${CONTEXTS}|${keyword("in")})?+\s*+,?${LINE_END})`;

const BRACKET = "punctuation.definition.tag.leag";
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
    escape: { name: "constant.character.escape.leag", match: re`\\(?:[\[\]{}<>\\]|u\{[^\[\]{}\n]*\}|$)` },
    tags: {
      patterns: [
        tag(re`\[`, re`${QUOTE}|${VOID}|${LINK}`),
        tagOrInsert(HEAD),
        tag(re`\[`, re`${INSIDE}\}|#${INSIDE}>`),
        tag(re`\{`, re`${INSIDE}\]`),
        tag("<", re`#${INSIDE}\]`),
        tagOrInsert(re`${UNFINISHED}(?:${HARDLY_PROSE})`),
        tag(re`\{`, re`${UNFINISHED}(?:${HARDLY_PROSE}|${LABEL}${keyword("in")}(?:${CONTEXT})?${LINE_END})`),
        tag(re`[\[<]`, re`#${NAME}(?:${keyword("over|in")}(?:${CONTEXT})?)?${LINE_END}`),
      ],
    },
    undecided: {
      patterns: [
        undecided(re`\[`, re`${INSIDE}\}|\s*+,?\s*+${NAME}\s*+=|${CONTEXTS}${FIRST_FIELD}`),
        undecided(re`\{`, re`${INSIDE}\]`),
      ],
    },
    body: {
      begin: re`;(?!${ID}->\s*+${NAME}\s*+\])`,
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
        { name: "storage.modifier.leag", match: re`${SUFFIX}|(?<=\[)\s*Att(?=\s+of\s)` },
        { name: "variable.other.constant.colour.leag", match: re`#(?:(?!in\s)${NAME})?` },
        { name: "keyword.control.leag", match: re`(?:in|of|over|closing)(?=[\s"#\\])` },
        { name: "entity.name.type.context.leag", match: NAME },
        { name: "punctuation.separator.leag", match: "[,;]" },
        { name: "constant.character.escape.leag", match: re`\\$` },
      ],
    },
  },
};
