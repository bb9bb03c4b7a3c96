// Cuts the text into paragraphs, and groups those into passages, each of which is drawn when it is needed.

/** @import { Item, Paragraph, Passage } from "../types.js" */
import { make } from "../tools/dom.js";
import { firstIndex, lastOf } from "../tools/lists.js";
import { LINE_BREAK, RIGHT_TO_LEFT, runsLeft } from "../tools/strings.js";
import { items, text } from "./items.js";

const PASSAGE_LENGTH = 1500;
const PASSAGE_PARAGRAPHS = 24;
const LONGEST_PARAGRAPH = 2 * PASSAGE_LENGTH;

export const mostlyRunsLeft = mostLettersRunLeft(text.slice(0, 5000));
const paragraphs = findParagraphs();
for (const item of items) {
  if (item.kind !== "link") paragraphAt(item.from).starting.push(item);
}
export const passages = findPassages();

/** @param {number} position */
export function paragraphAt(position) {
  return paragraphs[firstIndex(paragraphs, (paragraph) => paragraph.start > position) - 1];
}

/** @param {number} position */
export function passageIndexAt(position) {
  return firstIndex(passages, (passage) => passage.start > position) - 1;
}

/** @param {string} sample */
function mostLettersRunLeft(sample) {
  const letters = sample.match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length > letters.length;
}

function findParagraphs() {
  /** @type {Paragraph[]} */
  const found = [];
  const ends = [...text.matchAll(new RegExp(LINE_BREAK, "g"))].map((match) => match.index + 1);
  let depths;
  let start = 0;
  for (const end of [...ends, text.length]) {
    const rtl = runsLeft(text.slice(start, end)) ?? mostlyRunsLeft;
    while (end - start > LONGEST_PARAGRAPH) {
      depths ??= elementDepths();
      const cut = gentlestCut(start, depths);
      found.push({ start, end: cut, rtl, starting: [] });
      start = cut;
    }
    found.push({ start, end, rtl, starting: [] });
    start = end;
  }
  return found;
}

/** For each position, how many elements it is inside. */
function elementDepths() {
  const depths = new Int32Array(text.length + 2);
  for (const { from, to } of items) {
    if (from === to) continue;
    depths[from + 1] += 1;
    depths[to] -= 1;
  }
  for (let i = 1; i < depths.length; i += 1) depths[i] += depths[i - 1];
  return depths;
}

/**
 * Where an endless paragraph is cut: in as few elements as can be, and after a sentence if there is one.
 * @param {number} start
 * @param {Int32Array} depths
 */
function gentlestCut(start, depths) {
  let best = { position: start + PASSAGE_LENGTH, cost: Infinity };
  for (let position = start + PASSAGE_LENGTH; position < start + LONGEST_PARAGRAPH - 200; position += 1) {
    // No paragraph starts with a space, an accent or the second half of a character.
    if (/[\s\p{M}\udc00-\udfff]/u.test(text[position])) continue;
    const cost = depths[position] + costOfCutAfter(text.slice(position - 2, position));
    if (cost < best.cost) best = { position, cost };
  }
  return best.position;
}

/** @param {string} before the last two characters */
function costOfCutAfter(before) {
  if (/[.!?]\s|.。/.test(before)) return 0;
  return /\s$/.test(before) ? 0.5 : 50;
}

function findPassages() {
  /** @type {Passage[]} */
  const found = [];
  /** @type {Item[]} */
  let open = [];
  for (const paragraph of paragraphs) {
    const { start, end } = paragraph;
    if (!found.length || isFull(lastOf(found))) {
      open = open.filter((item) => item.to > start);
      found.push({
        start,
        end,
        paragraphs: [],
        carried: [...open],
        node: make("div", "passage"),
        lines: null,
      });
    }
    const passage = lastOf(found);
    passage.paragraphs.push(paragraph);
    passage.end = end;
    for (const item of paragraph.starting) {
      if (item.to > end) open.push(item);
    }
  }
  return found;
}

/** @param {Passage} passage */
function isFull(passage) {
  return passage.end - passage.start >= PASSAGE_LENGTH || passage.paragraphs.length >= PASSAGE_PARAGRAPHS;
}
