// Finds where arrows meet the items of a passage.

/** @import { Anchor, Cell, Foot, Item, Line } from "../types.js" */
import { lastOf } from "../tools/lists.js";
import { slotKey } from "./cells.js";
import { stretchesOf } from "./lines.js";

const NARROWEST_ANCHOR = 16;
const WIDEST_ANCHOR = 90;
const FOOT_SPACING = 7;

/**
 * The anchors of those items that start on some lines. Items over the same text share one.
 * @param {Item[]} ends
 * @param {Line[]} lines
 */
export function anchorsOf(ends, lines) {
  /** @type {Map<Item | string, Anchor | undefined>} */
  const byPlace = new Map();
  /** @type {Map<Item, Anchor>} */
  const anchors = new Map();
  for (const item of ends) {
    const place = item.from < item.to ? `${item.from} ${item.to}` : item;
    if (!byPlace.has(place)) byPlace.set(place, anchorOf(item, lines));
    const anchor = byPlace.get(place);
    if (anchor) anchors.set(item, anchor);
  }
  return anchors;
}

/**
 * An anchor is over the start of its item, which for a word is over all of it.
 * @param {Item} item
 * @param {Line[]} lines
 * @returns {Anchor | undefined}
 */
function anchorOf(item, lines) {
  const lineNumber = lines.findIndex((line) => line.cells.some((cell) => coversStart(cell, item)));
  if (lineNumber < 0) return undefined;
  const line = lines[lineNumber];
  const cells = leadingCells(item, line);
  const { rtl } = cells[0];
  const stretches = stretchesOf(cells);
  const { left, right } = rtl ? lastOf(stretches) : stretches[0];
  const covered = Math.min(right - left - lastOf(cells).extra, WIDEST_ANCHOR);
  const middle = rtl ? right - covered / 2 : left + covered / 2;
  const width = Math.max(covered, NARROWEST_ANCHOR);
  return { line, lineNumber, middle, width, feet: [], stubs: [], stubsLeftOut: 0 };
}

/**
 * The cells of an item on its first line, as far as the first gap.
 * @param {Item} item
 * @param {Line} line
 */
function leadingCells(item, line) {
  const [first, ...later] = line.cells.slice(line.cells.findIndex((cell) => coversStart(cell, item)));
  const cells = [first, ...later.filter((cell) => cell.to <= item.to && !cell.slot)];
  const beforeGap = cells.findIndex((cell) => cell.extra > 0);
  return beforeGap < 0 ? cells : cells.slice(0, beforeGap + 1);
}

/**
 * @param {Cell} cell
 * @param {Item} item
 */
function coversStart(cell, item) {
  if (item.from < item.to) return cell.from <= item.from && item.from < cell.to;
  return cell.slot !== undefined && slotKey(cell.slot) === slotKey(item);
}

/**
 * @param {Anchor} anchor
 * @param {number} towards
 */
export function addFoot(anchor, towards) {
  const foot = { x: anchor.middle, towards };
  anchor.feet.push(foot);
  return foot;
}

/**
 * The feet of short arcs go to the outside, so that the arcs from one word nest, and do not cross.
 * @param {Anchor} anchor
 */
export function spreadFeet({ middle, width, feet }) {
  /** @param {Foot} foot */
  const order = ({ towards }) => (towards < middle ? -1 : 1) / (1 + Math.abs(towards - middle));
  const step = Math.min(FOOT_SPACING, width / feet.length);
  feet.sort((a, b) => order(a) - order(b));
  for (const [index, foot] of feet.entries()) foot.x = middle + (index - (feet.length - 1) / 2) * step;
}
