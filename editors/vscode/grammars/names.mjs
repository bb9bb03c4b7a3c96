// What both grammars share, as Oniguruma patterns. Repeats are possessive, so a match that fails is linear.

export const re = String.raw;

// All that lies beyond ASCII counts, as in leag.lark. Unicode classes take so long to compile that VS Code
// gives up on the first line.
const WORD_CHARACTER = re`(?:[^\x00-\-/:-?\[-^\x60{-\x7f]|-(?!>))`;
export const WORD_END = re`(?!${WORD_CHARACTER})`;
export const STRING = re`"(?:[^"\\\n]++|\\.)*+"`;
export const NAME = re`(?:${WORD_CHARACTER}++|${STRING})`;
export const SUFFIX = re`:[ \t]*+(?:Att|LinkTo)${WORD_END}`;

/** Scopes for a pattern's groups, from the first. */
export function captures(...scopes) {
  return Object.fromEntries(scopes.map((name, index) => [index + 1, { name }]));
}
