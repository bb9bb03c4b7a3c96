// Widens the cells of a paragraph until the labels fit under them, and breaks it into lines.

/** @import { Cell, CellRange, Item, Paragraph } from "../types.js" */
import { linksOf, text } from "../document/items.js";
import { BREAK_COST, endsInsideWord, fullWidth } from "./cells.js";
import { groupWidth, labelWidth, textWidth, WIDEST_LABEL } from "./widths.js";

/** A narrower gap in a word would have no room for its dots, and pass for a space. */
const NARROWEST_GAP = 12;
const NARROWEST_BOX = 6;
const NARROWEST_LINKED_BOX = 26;
/** What it costs to break a line that is less full than `WELL_FILLED`, beside `BREAK_COST`. */
const SHORT_LINE_COST = 1.5;
const WELL_FILLED = 0.65;

/**
 * Short items are served first, since what they get also counts for the longer ones round them.
 * @param {Paragraph} paragraph
 * @param {Cell[]} cells
 * @param {Map<Item, CellRange>} ranges
 * @param {number} room the width of a line
 */
export function widen(paragraph, cells, ranges, room) {
  const inside = [...ranges].filter(([item]) => coversTextIn(item, paragraph));
  inside.sort(([, a], [, b]) => a.last - a.first - (b.last - b.first));
  for (const [item, range] of inside) {
    const width = widthUpTo(room, cells, range);
    const wanted = Math.min(wantedWidth(item), room);
    if (width < wanted && !fillsParagraph(item, paragraph)) {
      const cell = cells[range.last];
      cell.extra += wanted - width;
      if (endsInsideWord(cell)) cell.extra = Math.max(cell.extra, NARROWEST_GAP);
    }
    if (item.group && width <= room / 2) keepTogether(cells, range, BREAK_COST.inGroup);
    else if (width <= room / 3) keepTogether(cells, range, BREAK_COST.inPhrase);
  }
}

/**
 * The width of some cells. Adding stops once it is over a limit, so a long element costs no more than a line.
 * @param {number} limit
 * @param {Cell[]} cells
 * @param {CellRange} range
 */
function widthUpTo(limit, cells, { first, last }) {
  let width = 0;
  for (let i = first; i <= last && width <= limit; i += 1) width += fullWidth(cells[i]);
  return width;
}

/** @param {Item} item */
function wantedWidth(item) {
  const labels = item.group ? groupWidth(item) : Math.min(labelWidth(item), WIDEST_LABEL);
  return Math.max(labels, linksOf.has(item) ? NARROWEST_LINKED_BOX : NARROWEST_BOX);
}

/**
 * @param {Cell[]} cells
 * @param {CellRange} range
 * @param {number} cost
 */
function keepTogether(cells, { first, last }, cost) {
  for (let i = first + 1; i <= last; i += 1) cells[i].breakCost = Math.max(cells[i].breakCost, cost);
}

/**
 * @param {Item} item
 * @param {Paragraph} paragraph
 */
function coversTextIn({ from, to }, { start, end }) {
  return start <= from && from < to && to <= end;
}

/**
 * Whether an element is all of a paragraph, as an utterance is. Its labels may then be as wide as the page.
 * @param {Item} item
 * @param {Paragraph} paragraph
 */
export function fillsParagraph(item, paragraph) {
  const { start, end } = paragraph;
  if (!coversTextIn(item, paragraph) || item.from - start > 40 || end - item.to > 40) return false;
  return !(text.slice(start, item.from) + text.slice(item.to, end)).trim();
}

/**
 * @param {Cell[]} cells
 * @param {number} room
 */
export function breakLines(cells, room) {
  /** @type {CellRange[]} */
  const lines = [];
  let first = 0;
  while (first < cells.length) {
    const next = startOfNextLine(cells, first, room);
    lines.push({ first, last: next - 1 });
    first = next;
  }
  return lines;
}

/**
 * The last of the cheapest places to break, up to the first cell that does not fit.
 * @param {Cell[]} cells
 * @param {number} first
 * @param {number} room
 */
function startOfNextLine(cells, first, room) {
  let width = fullWidth(cells[first]);
  let best = { index: first + 1, cost: Infinity };
  for (let index = first + 1; index < cells.length; index += 1) {
    const cell = cells[index];
    const cost = cell.breakCost + (width < room * WELL_FILLED ? SHORT_LINE_COST : 0);
    if (cost <= best.cost) best = { index, cost };
    // White space may hang over the end of a line.
    const needed = cell.slot || cell.extra ? fullWidth(cell) : textWidth(cell.content.trimEnd());
    if (needed > 0 && width + needed > room) return best.index;
    width += fullWidth(cell);
  }
  return cells.length;
}
