// Places the boxes of one track under a line that has been measured. A lane is a run of boxes side by side.

/** @import { Box, Cell, Item, Line, Piece, Stretch } from "../types.js" */
import { inTextOrder, shortestFirst } from "../document/items.js";
import { greatest, lastOf, sum } from "../tools/lists.js";
import { stretchesOf } from "./lines.js";
import { columnWidth, groupWidth, labelsOf, labelWidth, pointWidth, reminderOf } from "./widths.js";

/**
 * The lanes, from the text downwards. Some may be empty.
 * @param {Piece[]} pieces those of one track
 * @param {Line} line
 */
export function lanesOf(pieces, line) {
  return stackPieces(pieces).flatMap((neighbours) => {
    const lane = [];
    const wrapped = [];
    for (const piece of neighbours) {
      if (!piece.item.group) {
        lane.push(...boxesOf(piece, line, neighbours.length === 1));
      } else if (piece.hasLabels) {
        const [first, ...further] = lanesOfGroup(piece, line);
        lane.push(...first);
        wrapped.push(...further);
      }
    }
    return [lane, ...wrapped];
  });
}

/**
 * Pieces that overlap go under each other, with the shorter elements nearer to the text.
 * @param {Piece[]} pieces
 */
function stackPieces(pieces) {
  /** @type {Piece[][]} */
  const stack = [];
  /** @type {Map<Cell, number>} */
  const depthUnder = new Map();
  for (const piece of pieces.toSorted((a, b) => shortestFirst(a.item, b.item))) {
    const depth = greatest(piece.cells.map((cell) => depthUnder.get(cell) ?? 0));
    for (const cell of piece.cells) depthUnder.set(cell, depth + 1);
    stack[depth] ??= [];
    stack[depth].push(piece);
  }
  return stack.map((neighbours) => neighbours.sort((a, b) => inTextOrder(a.item, b.item)));
}

/**
 * An item that is whole and in one stretch runs as its own text does, and any other as its paragraph does.
 * @param {Piece} piece
 * @param {Stretch[]} stretches
 * @param {Line} line
 */
function pieceRunsLeft({ opens, closes, cells }, stretches, line) {
  return opens && closes && stretches.length === 1 ? cells[0].rtl : line.paragraph.rtl;
}

/**
 * A box for each stretch of a piece. Its labels go in the widest.
 * @param {Piece} piece
 * @param {Line} line
 * @param {boolean} isAlone whether nothing else is in its lane
 * @returns {Box[]}
 */
function boxesOf(piece, line, isAlone) {
  const { item } = piece;
  const stretches = stretchesOf(piece.cells);
  const rtl = pieceRunsLeft(piece, stretches, line);
  if (rtl) stretches.reverse();
  const widest = stretches.reduce((a, b) => (b.right - b.left > a.right - a.left ? b : a));
  if (piece.isRoomy && isAlone && stretches.length === 1) {
    const width = Math.min(Math.max(labelWidth(item) + 5, widest.right - widest.left), line.width);
    if (rtl) widest.left = Math.max(widest.right - width, 0);
    else widest.right = Math.min(widest.left + width, line.width);
  }
  return stretches.map((stretch) => {
    const hasLabels = piece.hasLabels && stretch === widest;
    return {
      ...stretch,
      item,
      rtl,
      opens: piece.opens && stretch === stretches[0],
      closes: piece.closes && stretch === lastOf(stretches),
      isReminder: !hasLabels,
      labels: hasLabels ? labelsOf(item) : reminderOf(item),
    };
  });
}

/**
 * The points under an element share its width, and go on in further lanes if they do not fit.
 * @param {Piece} piece
 * @param {Line} line
 */
function lanesOfGroup(piece, line) {
  const { item } = piece;
  const stretches = stretchesOf(piece.cells);
  const rtl = pieceRunsLeft(piece, stretches, line);
  const start = stretches[0].left;
  const end = lastOf(stretches).right;
  const roomToLineEnd = rtl ? end : line.width - start;
  const room = piece.isRoomy ? roomToLineEnd : end - start;
  const scale = Math.max((end - start) / groupWidth(item), 1);
  /** @type {Box[][]} */
  const lanes = [[]];
  let used = 0;
  for (const column of item.columns ?? []) {
    const width = Math.min(columnWidth(column) * scale, room);
    if (used > 0 && used + width > room + 1) {
      lanes.push([]);
      used = 0;
    }
    const points = column.filter((point) => point.track === item.track);
    const left = rtl ? end - used - width : start + used;
    lastOf(lanes).push(...boxesInColumn(points, { left, right: left + width }, rtl));
    used += width;
  }
  return lanes;
}

/**
 * @param {Item[]} points those of one track
 * @param {Stretch} column
 * @param {boolean} rtl
 * @returns {Box[]}
 */
function boxesInColumn(points, column, rtl) {
  const scale = (column.right - column.left) / sum(points.map(pointWidth));
  let used = 0;
  return points.map((item) => {
    const width = pointWidth(item) * scale;
    const left = rtl ? column.right - used - width : column.left + used;
    used += width;
    const labels = labelsOf(item);
    return { left, right: left + width, item, rtl, opens: true, closes: true, labels, isReminder: false };
  });
}
