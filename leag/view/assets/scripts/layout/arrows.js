// Draws the arrows that arcs.js has planned, as SVG over a passage.

/** @import { Arc, Arrow } from "../types.js" */
import { excerpt } from "../document/labels.js";
import { makeSvg } from "../tools/dom.js";
import { lastOf } from "../tools/lists.js";
import { LEVEL_HEIGHT } from "./arcs.js";
import { arrowLabelWidth } from "./widths.js";

/** @typedef {[x: number, y: number]} Point */

const CORNER = 5;

/**
 * The drawing for a passage whose lines have their final places.
 * @param {Arrow[]} arrows
 * @param {HTMLElement} passageNode
 */
export function arrowsNode(arrows, passageNode) {
  const frame = passageNode.getBoundingClientRect();
  const drawing = makeSvg("svg", { class: "arrows" });
  for (const arrow of arrows) {
    if (arrow.arcs.length) drawing.append(arrowNode(arrow, frame));
  }
  return drawing;
}

/**
 * @param {Arrow} arrow
 * @param {DOMRect} frame
 */
function arrowNode({ link, arcs, isRouted }, frame) {
  const node = makeSvg("g", {
    class: `arrow ${link.track.band.colour}`,
    role: "button",
    tabindex: -1,
    "data-item": link.index,
    "aria-label": `${link.name}, ${excerpt(link, 60)}`,
  });
  if (link.disagreements) node.classList.add("disputed");
  const shapes = arcs.map((arc) => shapeOf(arc, frame));
  let shafts = shapes.map((shape) => shape.points);
  if (isRouted) {
    const [leaving, arriving] = shafts;
    shafts = [[...leaving, ...arriving.toReversed()]];
  }
  for (const points of shafts) node.append(makeSvg("path", { class: "shaft", d: roundedPath(points) }));
  for (const shape of shapes) node.append(...shape.marks);
  return node;
}

/**
 * The corners of an arc, and its label and arrowhead.
 * @param {Arc} arc
 * @param {DOMRect} frame
 */
function shapeOf(arc, frame) {
  const { node, words } = arc.line;
  const left = words.getBoundingClientRect().left - frame.left;
  // The words of a tall line move with the window, so their height is taken from the line.
  const ground = node.getBoundingClientRect().top + parseFloat(node.style.paddingTop) - frame.top + 2;
  const y = ground - arc.level * LEVEL_HEIGHT;
  const from = left + arc.start.x;
  const to = left + arc.end.x;
  /** @type {Point[]} */
  const points = [
    [from, ground],
    [from, y],
    [to, y],
  ];
  if (arc.endsOnText) points.push([to, ground]);
  const marks = labelNodes(arc.label, [left + arc.labelAt, y], Math.abs(to - from));
  if (arc.head) {
    marks.push(makeSvg("path", { class: "head", d: `M${left + arc.head.x} ${ground + 2}l-3.5 -7h7z` }));
  }
  return { points, marks };
}

/**
 * A label interrupts its arc, or stands above it if it would cover it all.
 * @param {string} content
 * @param {Point} middle
 * @param {number} arcLength
 */
function labelNodes(content, [x, y], arcLength) {
  const width = arrowLabelWidth(content) + 4;
  const standsAbove = arcLength < width + 6;
  const label = makeSvg("text", { class: "arrow-label", x, y: standsAbove ? y - 2.5 : y + 3.5 });
  label.append(content);
  if (standsAbove) return [label];
  return [makeSvg("rect", { x: x - width / 2, y: y - 6, width, height: 12 }), label];
}

/** @param {Point[]} points */
function roundedPath(points) {
  let path = `M${points[0]}`;
  for (let i = 1; i < points.length - 1; i += 1) {
    const corner = points[i];
    path += `L${nearCorner(corner, points[i - 1])}Q${corner} ${nearCorner(corner, points[i + 1])}`;
  }
  return `${path}L${lastOf(points)}`;
}

/**
 * Where the curve of a corner meets the straight line to a neighbouring point.
 * @param {Point} corner
 * @param {Point} neighbour
 */
function nearCorner([x, y], [otherX, otherY]) {
  const distance = Math.hypot(otherX - x, otherY - y) || 1;
  const share = Math.min(CORNER / distance, 0.5);
  return [x + (otherX - x) * share, y + (otherY - y) * share];
}
