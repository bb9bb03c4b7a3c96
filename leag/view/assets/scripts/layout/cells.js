// Cuts a paragraph into cells, and finds the cells of each item.

/** @import { Cell, CellRange, Item, Paragraph } from "../types.js" */
import { text } from "../document/items.js";
import { make } from "../tools/dom.js";
import { addTo, firstIndex } from "../tools/lists.js";
import { runsLeft, UNSPACED } from "../tools/strings.js";
import { noteNumber } from "./nodes.js";
import { groupWidth, textWidth } from "./widths.js";

/** How bad it is to break a line at each kind of place. */
export const BREAK_COST = { betweenWords: 0, inPhrase: 1, atPoint: 1, inGroup: 2, inWord: 3, beforeSpace: 4 };

const WORDS = "Segmenter" in Intl ? new Intl.Segmenter(undefined, { granularity: "word" }) : null;
const LETTERS = "Segmenter" in Intl ? new Intl.Segmenter() : null;
const OPENING_MARK = /[\p{Ps}\p{Pi}]/u;

/**
 * @param {Paragraph} paragraph
 * @param {Item[]} shown the items that reach it
 * @param {number} room the width of a line
 */
export function cellsOf(paragraph, shown, room) {
  const breaks = breakPositions(paragraph, room);
  const cuts = new Set([paragraph.start, paragraph.end, ...breaks]);
  /** @type {Map<number, Item[]>} */
  const slots = new Map();
  const served = new Set();
  for (const item of shown) {
    if (item.from === item.to && !served.has(slotKey(item))) {
      served.add(slotKey(item));
      addTo(slots, item.from, item);
    }
    cuts.add(Math.max(item.from, paragraph.start)).add(Math.min(item.to, paragraph.end));
  }
  const cells = [];
  const positions = [...cuts].sort((a, b) => a - b);
  for (const [index, from] of positions.entries()) {
    let breakCost = breaks.has(from) ? BREAK_COST.betweenWords : BREAK_COST.inWord;
    for (const slot of slots.get(from) ?? []) {
      cells.push(slotCell(slot, paragraph, breakCost));
      breakCost = slot.kind === "note" ? BREAK_COST.inWord : BREAK_COST.atPoint;
    }
    if (index + 1 < positions.length) cells.push(textCell(from, positions[index + 1], paragraph, breakCost));
  }
  return cells;
}

/**
 * Points that share their columns share a slot.
 * @param {Item} item
 */
export function slotKey(item) {
  return item.columns ?? item;
}

/**
 * @param {Item} slot
 * @param {Paragraph} paragraph
 * @param {number} costHere
 * @returns {Cell}
 */
function slotCell(slot, { rtl }, costHere) {
  const { from, to } = slot;
  const isNote = slot.kind === "note";
  const width = isNote ? 8 + 7 * String(slot.number).length : groupWidth(slot);
  const breakCost = isNote ? costHere : Math.min(costHere, BREAK_COST.atPoint);
  const node = isNote ? noteNumber(slot) : make("span", "slot");
  node.style.width = `${width}px`;
  return { from, to, slot, content: "", rtl, width, extra: 0, breakCost, node, stretches: [] };
}

/**
 * @param {number} from
 * @param {number} to
 * @param {Paragraph} paragraph
 * @param {number} costHere
 * @returns {Cell}
 */
function textCell(from, to, paragraph, costHere) {
  const content = visible(text.slice(from, to));
  const rtl = runsLeft(content) ?? paragraph.rtl;
  const breakCost = content.trim() ? costHere : BREAK_COST.beforeSpace;
  const node = make("span", "", content);
  return { from, to, content, rtl, width: textWidth(content), extra: 0, breakCost, node, stretches: [] };
}

/**
 * Text as it is drawn: control characters get their pictures, and a line break takes no room.
 * @param {string} content
 */
function visible(content) {
  return content
    .replace(/[\r\n\u0085\u2028\u2029]/g, "")
    .replace(/\t/g, "\u2003")
    .replace(/[\0-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/**
 * The positions in a paragraph before which a line may break.
 * @param {Paragraph} paragraph
 * @param {number} room
 */
function breakPositions({ start, end }, room) {
  /** @type {Set<number>} */
  const found = new Set();
  for (const match of text.slice(start, end).matchAll(/[^ \t\u3000\u200b\r\n]+/g)) {
    if (match.index > 0) found.add(start + match.index);
    for (const offset of breaksInside(match[0], room)) found.add(start + match.index + offset);
  }
  return found;
}

/**
 * A run with no space breaks between its words if its script has no spaces, and anywhere if it fills a line.
 * @param {string} run
 * @param {number} room
 */
function breaksInside(run, room) {
  if (WORDS && UNSPACED.test(run)) {
    return [...WORDS.segment(run)]
      .filter((part) => part.isWordLike || OPENING_MARK.test(part.segment))
      .map((part) => part.index)
      .filter((index) => index > 0 && !OPENING_MARK.test(run[index - 1]));
  }
  if (LETTERS && run.length > 12 && textWidth(run) > room) {
    return Array.from(LETTERS.segment(run), (part) => part.index);
  }
  return [];
}

/**
 * The cells of each item. Of a group of points, the first stands for all.
 * @param {Item[]} shown
 * @param {Cell[]} cells
 */
export function rangesOf(shown, cells) {
  /** @type {Map<Item, CellRange>} */
  const ranges = new Map();
  const slots = new Map();
  for (const [index, cell] of cells.entries()) {
    if (cell.slot) slots.set(slotKey(cell.slot), { first: index, last: index });
  }
  for (const item of shown) {
    if (item.group && item.group[0] !== item) continue;
    if (item.from === item.to) {
      ranges.set(item, slots.get(slotKey(item)));
      continue;
    }
    let first = firstIndex(cells, (cell) => cell.to > item.from);
    let last = firstIndex(cells, (cell) => cell.from >= item.to) - 1;
    while (isPointOf(item, cells[first - 1])) first -= 1;
    while (isPointOf(item, cells[last + 1])) last += 1;
    if (first <= last) ranges.set(item, { first, last });
  }
  return ranges;
}

/**
 * Whether a cell keeps room for a point that descends from an item.
 * @param {Item} item
 * @param {Cell | undefined} cell
 */
function isPointOf(item, cell) {
  if (cell?.slot?.kind !== "point") return false;
  let ancestor = cell.slot.fathers[0];
  while (ancestor && ancestor !== item) ancestor = ancestor.fathers[0];
  return ancestor === item;
}

/**
 * Whether a word goes on after a cell.
 * @param {Cell} cell
 */
export function endsInsideWord({ content, to }) {
  const next = text.slice(to, to + 2);
  return /[\p{L}\p{M}\p{N}]$/u.test(content) && /^[\p{L}\p{N}]/u.test(next) && !UNSPACED.test(content);
}

/** @param {Cell} cell */
export function fullWidth(cell) {
  return cell.width + cell.extra;
}
