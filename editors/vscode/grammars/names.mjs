// What both grammars share, as Oniguruma patterns. Repeats are possessive, so a match that fails is linear.

export const re = String.raw;

const WORD_CHARACTER = re`(?:[\p{L}\p{M}\p{N}_.@]|-(?!>))`;
export const WORD_END = re`(?!${WORD_CHARACTER})`;
export const STRING = re`"(?:[^"\\\n]++|\\.)*+"`;
export const NAME = re`(?:${WORD_CHARACTER}++|${STRING})`;
export const SUFFIX = re`:\s*+(?:Att|LinkTo)${WORD_END}`;

/** Scopes for a pattern's groups, from the first. */
export function captures(...scopes) {
  return Object.fromEntries(scopes.map((name, index) => [index + 1, { name }]));
}
