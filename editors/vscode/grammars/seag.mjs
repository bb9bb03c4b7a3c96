// The TextMate grammar of SeAG. It follows grammar/seag.lark.

import { captures, NAME, re, SUFFIX, WORD_END } from "./names.mjs";

const KEYWORD = "keyword.control.seag";
const RULE = "entity.name.tag.seag";
const MODIFIER = "storage.modifier.seag";
const SPEAKER = "<speaker>";
const BARE = re`${WORD_END}(?!:)`;

export default {
  name: "SeAG",
  scopeName: "source.seag",
  patterns: [
    { name: "comment.line.double-slash.seag", match: "//.*" },
    { name: "string.quoted.single.seag", match: re`'(?:[^'\\]++|\\.)*+'` },
    { name: "string.regexp.seag", match: re`/(?:[^/\\]++|\\.)++/` },
    { match: re`^(Att\s+of)${WORD_END}\s*+(${NAME})?`, captures: captures(KEYWORD, RULE) },
    {
      match: re`^(${NAME})(${SPEAKER})?(:Att)?\s++(of)${WORD_END}\s*+(${NAME})?`,
      captures: captures(RULE, MODIFIER, MODIFIER, KEYWORD, RULE),
    },
    { name: KEYWORD, match: re`(?:^root|text|tiled)${BARE}` },
    { name: RULE, match: re`^${NAME}` },
    { name: "entity.name.type.seag", match: NAME },
    { name: MODIFIER, match: SUFFIX },
    { name: MODIFIER, match: SPEAKER },
    { name: "keyword.operator.seag", match: "->|[=,|&?*+]" },
  ],
};
