// Shortens and formats strings, and tells how their scripts are written.

export const LINE_BREAK = /[\n\u0085\u2028\u2029]/;
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** The scripts that have no spaces between words, such as Thai and Chinese. */
export const UNSPACED =
  /[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/**
 * Whether the first letter runs from right to left, or undefined if there is no letter.
 * @param {string} content
 */
export function runsLeft(content) {
  const letter = content.match(/[\p{L}\u200e\u200f]/u);
  return letter ? RIGHT_TO_LEFT.test(letter[0]) : undefined;
}

/**
 * One line of at most so many characters.
 * @param {string} content
 * @param {number} most
 */
export function shorten(content, most) {
  const beginning = content.slice(0, 4 * most + 4);
  const letters = [...beginning.replace(/\s+/g, " ").trim()];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

/**
 * As in "1 link" and "2,000 links".
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * As in "2:05.300" and "1:02:05.300".
 * @param {number | null} milliseconds
 */
export function clock(milliseconds) {
  if (milliseconds === null) return "?";
  const minutes = Math.floor(milliseconds / 60000);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${padded(minutes % 60, 2)}`;
  return `${head}:${padded((milliseconds / 1000) % 60, 2)}.${padded(milliseconds % 1000, 3)}`;
}

/**
 * @param {number} number
 * @param {number} digits
 */
function padded(number, digits) {
  return String(Math.floor(number)).padStart(digits, "0");
}
