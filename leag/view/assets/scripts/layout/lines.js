// Sets a passage's text in lines. It is ordinary inline text, so the browser joins and orders the letters,
// and the bands are drawn afterwards from where the cells have landed.

/** @import { Cell, CellRange, Item, Line, Paragraph, Passage, Piece, Stretch } from "../types.js" */
import { text } from "../document/items.js";
import { isShown } from "../document/settings.js";
import { make } from "../tools/dom.js";
import { firstIndex, greatest, lastOf, sum } from "../tools/lists.js";
import { cellsOf, endsInsideWord, fullWidth, rangesOf } from "./cells.js";
import { breakLines, fillsParagraph, widen } from "./spacing.js";
import { labelWidth } from "./widths.js";

/**
 * The lines of a passage, each with a piece for every item that reaches it.
 * @param {Passage} passage
 * @param {number} room the width of a line
 */
export function setPassage(passage, room) {
  const lines = [];
  let open = passage.carried.filter(isShown);
  let afterBlank = false;
  for (const paragraph of passage.paragraphs) {
    const starting = paragraph.starting.filter(isShown);
    if (!starting.length && !text.slice(paragraph.start, paragraph.end).trim()) {
      afterBlank = true;
      continue;
    }
    open = [...open.filter((item) => item.to > paragraph.start), ...starting];
    const own = setParagraph(paragraph, open, room);
    own[0].node.classList.add(afterBlank ? "after-blank" : "opening");
    for (const line of own) lines.push(line);
    afterBlank = false;
  }
  return lines;
}

/**
 * @param {Paragraph} paragraph
 * @param {Item[]} shown
 * @param {number} room
 */
function setParagraph(paragraph, shown, room) {
  const cells = cellsOf(paragraph, shown, room);
  const ranges = rangesOf(shown, cells);
  widen(paragraph, cells, ranges, room);
  const lines = breakLines(cells, room).map((range) => newLine(paragraph, cells, range));
  for (const [item, { first, last }] of ranges) {
    const top = firstIndex(lines, (line) => line.last >= first);
    const bottom = firstIndex(lines, (line) => line.last >= last);
    const pieces = lines.slice(top, bottom + 1).map((line) => {
      const piece = {
        item,
        cells: cells.slice(Math.max(first, line.first), Math.min(last, line.last) + 1),
        opens: line === lines[top] && item.from >= paragraph.start,
        closes: line === lines[bottom] && item.to <= paragraph.end,
        hasLabels: false,
        isRoomy: false,
      };
      line.pieces.push(piece);
      return piece;
    });
    placeLabels(pieces, paragraph);
  }
  return lines;
}

/**
 * A translation follows its whole utterance. Other labels stand as early as they have room.
 * @param {Piece[]} pieces those of one item
 * @param {Paragraph} paragraph
 */
function placeLabels(pieces, paragraph) {
  if (fillsParagraph(pieces[0].item, paragraph)) {
    lastOf(pieces).hasLabels = true;
    lastOf(pieces).isRoomy = true;
  } else if (pieces[0].opens) {
    firstWideEnough(pieces).hasLabels = true;
  }
}

/** @param {Piece[]} pieces */
function firstWideEnough(pieces) {
  if (pieces.length === 1) return pieces[0];
  const widths = pieces.map(({ cells }) => sum(cells.map(fullWidth)));
  const wanted = Math.min(labelWidth(pieces[0].item), 0.7 * greatest(widths));
  return pieces[widths.findIndex((width) => width >= wanted)];
}

/**
 * @param {Paragraph} paragraph
 * @param {Cell[]} allCells
 * @param {CellRange} range
 * @returns {Line}
 */
function newLine(paragraph, allCells, { first, last }) {
  const cells = allCells.slice(first, last + 1);
  const words = make("div", "words");
  words.dir = paragraph.rtl ? "rtl" : "ltr";
  for (const cell of cells) {
    if (cell.extra) pad(cell);
    words.append(cell.node);
  }
  const saysSomething = cells.some((cell) => cell.content.trim() || cell.slot?.kind === "note");
  if (!saysSomething) words.classList.add("silent");
  const node = make("div", "line", words);
  return { first, last, paragraph, cells, pieces: [], node, words, width: 0, boxes: [] };
}

/**
 * A word that is pulled apart for its glosses keeps a row of dots between its parts.
 * @param {Cell} cell
 */
function pad(cell) {
  const { node, rtl, extra } = cell;
  node.style[rtl ? "paddingLeft" : "paddingRight"] = `${extra}px`;
  if (!endsInsideWord(cell)) return;
  node.className = "joined";
  node.style.backgroundSize = `${Math.max(extra - 5, 0)}px 1px`;
  node.style.backgroundPosition = `${rtl ? "left" : "right"} 2px top 62%`;
}

/**
 * Note where each cell has landed. All lines are read before any is changed, which spares layouts.
 * @param {Line[]} lines
 */
export function measureLines(lines) {
  for (const line of lines) measureLine(line);
  // Letters that join or combine are narrower in their word than alone, so their labels lack some room.
  const changed = new Set();
  for (const line of lines) {
    for (const cell of line.cells.filter((cell) => cell.extra && missingWidth(cell) > 1)) {
      cell.extra += missingWidth(cell);
      pad(cell);
      changed.add(line);
    }
  }
  for (const line of changed) measureLine(line);
}

/** @param {Line} line */
function measureLine(line) {
  const frame = line.words.getBoundingClientRect();
  line.width = frame.width;
  for (const cell of line.cells) {
    cell.stretches = Array.from(cell.node.getClientRects(), ({ left, right }) => {
      return { left: left - frame.left, right: right - frame.left };
    });
  }
}

/** @param {Cell} cell */
function missingWidth(cell) {
  return fullWidth(cell) - sum(cell.stretches.map(({ left, right }) => right - left));
}

/**
 * The stretches of a line that some cells cover, from left to right, without white space at their ends.
 * Text that changes direction can give several.
 * @param {Cell[]} cells
 */
export function stretchesOf(cells) {
  const first = cells.findIndex(showsSomething);
  const trimmed = first < 0 ? cells : cells.slice(first, cells.findLastIndex(showsSomething) + 1);
  const all = trimmed.flatMap((cell) => cell.stretches).sort((a, b) => a.left - b.left);
  /** @type {Stretch[]} */
  const merged = [];
  for (const { left, right } of all) {
    const previous = merged.at(-1);
    if (previous && left <= previous.right + 1) previous.right = Math.max(previous.right, right);
    else merged.push({ left, right });
  }
  return merged.length ? merged : [{ left: 0, right: 0 }];
}

/** @param {Cell} cell */
function showsSomething(cell) {
  return Boolean(cell.slot || cell.content.trim());
}
