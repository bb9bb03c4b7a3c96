// Plans the arrows of a passage's links. One that leaves its line goes round by a channel in the margin.
// If the margin is full or its other end is far off, each end gets a stub that names the other.

/** @import { Anchor, Arc, Arrow, Item, Line, Link, Passage } from "../types.js" */
import { linksOf } from "../document/items.js";
import { excerpt, linkLabel } from "../document/labels.js";
import { mostlyRunsLeft } from "../document/passages.js";
import { isShown } from "../document/settings.js";
import { greatest, groupBy, lastOf } from "../tools/lists.js";
import { addFoot, anchorsOf, spreadFeet } from "./anchors.js";
import { arrowLabelWidth } from "./widths.js";

/**
 * A vertical strip of the margin, with the first and last line of each arrow that runs in it.
 * @typedef {{ x: number, taken: [number, number][] }} Channel
 */

const CHANNELS = 7;
const CHANNEL_WIDTH = 5;
const MOST_STUBS = 6;
export const LEVEL_HEIGHT = 15;
export const MARGIN = linksOf.size ? (CHANNELS + 1) * CHANNEL_WIDTH : 0;

/**
 * This also makes room for the arcs above each line.
 * @param {Passage} passage
 * @param {Line[]} lines
 */
export function planArrows(passage, lines) {
  const starting = passage.paragraphs.flatMap((paragraph) => paragraph.starting);
  const links = [...new Set(starting.flatMap((item) => linksOf.get(item) ?? []))].filter(isShown);
  if (!links.length) return [];
  links.sort((a, b) => reach(a) - reach(b));
  const ends = links.flatMap((link) => link.ends);
  const anchors = anchorsOf(ends, lines);
  const channels = channelsBeside(lines);
  const arrows = links.map((link) => planArrow(link, anchors, channels));
  for (const anchor of new Set(anchors.values())) {
    if (anchor.stubsLeftOut) lastOf(anchor.stubs).label += ` and ${anchor.stubsLeftOut} more`;
    spreadFeet(anchor);
  }
  const allArcs = arrows.flatMap((arrow) => arrow.arcs);
  for (const [line, arcs] of groupBy(allArcs, (arc) => arc.line)) stackArcs(line, arcs);
  return arrows;
}

/** @param {Link} link */
function reach({ ends: [source, target] }) {
  return Math.abs(source.from - target.from);
}

/**
 * The channels lie just beyond the text and its boxes, on the side that has no headings.
 * @param {Line[]} lines
 * @returns {Channel[]}
 */
function channelsBeside(lines) {
  const { width } = lines[0];
  const drawn = lines.flatMap((line) => [...line.cells.flatMap((cell) => cell.stretches), ...line.boxes]);
  const leftEdge = drawn.reduce((least, { left }) => Math.min(least, Math.max(left - 40, 0)), width);
  const rightEdge = greatest(drawn.map(({ right }) => Math.min(right + 40, width)));
  return Array.from({ length: CHANNELS }, (_, index) => {
    const beyond = (index + 1) * CHANNEL_WIDTH;
    return { x: mostlyRunsLeft ? leftEdge - beyond : rightEdge + beyond, taken: [] };
  });
}

/**
 * @param {Link} link
 * @param {Map<Item, Anchor>} anchors
 * @param {Channel[]} channels
 * @returns {Arrow}
 */
function planArrow(link, anchors, channels) {
  const label = linkLabel(link);
  const [sourceItem, targetItem] = link.ends;
  const source = anchors.get(sourceItem);
  const target = anchors.get(targetItem);
  if (source && target) {
    if (source.line === target.line) {
      const arc = arcFrom(source, target.middle, label);
      const head = addFoot(target, source.middle);
      return { link, arcs: [{ ...arc, end: head, endsOnText: true, head }], isRouted: false };
    }
    const channel = takeChannel(channels, source.lineNumber, target.lineNumber);
    if (channel) {
      const arcs = [arcFrom(source, channel.x, label), withHead(arcFrom(target, channel.x, label))];
      return { link, arcs, isRouted: true };
    }
  }
  const leaving = source && addStub(source, `${isolated(label)} to ${pointerTo(targetItem, sourceItem)}`);
  const arriving = target && addStub(target, `${isolated(label)} from ${pointerTo(sourceItem, targetItem)}`);
  const arcs = [];
  if (leaving) arcs.push(leaving);
  if (arriving) arcs.push(withHead(arriving));
  return { link, arcs, isRouted: false };
}

/**
 * An arc that rises from an anchor and ends in the air.
 * @param {Anchor} anchor
 * @param {number} x
 * @param {string} label
 * @returns {Arc}
 */
function arcFrom(anchor, x, label) {
  const start = addFoot(anchor, x);
  return { line: anchor.line, label, start, end: { x }, endsOnText: false, head: null, labelAt: 0, level: 0 };
}

/** @param {Arc} arc */
function withHead(arc) {
  arc.head = arc.start;
  return arc;
}

/**
 * A full anchor takes no more stubs. The other end has its stub all the same, and the details list every link.
 * @param {Anchor} anchor
 * @param {string} label
 */
function addStub(anchor, label) {
  if (anchor.stubs.length === MOST_STUBS) {
    anchor.stubsLeftOut += 1;
    return undefined;
  }
  const length = arrowLabelWidth(label) + 24;
  const fitsOnTheRight = anchor.middle + length < anchor.line.width;
  const stub = arcFrom(anchor, fitsOnTheRight ? anchor.middle + length : anchor.middle - length, label);
  anchor.stubs.push(stub);
  return stub;
}

/**
 * As in "↑ the owl".
 * @param {Item} other
 * @param {Item} here
 */
function pointerTo(other, here) {
  return `${other.from < here.from ? "↑" : "↓"} ${isolated(excerpt(other, 14) || other.name)}`;
}

/**
 * Words whose direction does not reorder what stands round them.
 * @param {string} content
 */
function isolated(content) {
  return `\u2068${content}\u2069`;
}

/**
 * The nearest channel that is free between two lines, if there is one.
 * @param {Channel[]} channels
 * @param {number} one
 * @param {number} other
 */
function takeChannel(channels, one, other) {
  const top = Math.min(one, other);
  const bottom = Math.max(one, other);
  const free = channels.find(({ taken }) => taken.every(([first, last]) => last < top || first > bottom));
  free?.taken.push([top, bottom]);
  return free;
}

/**
 * Give each arc a level above the shorter ones that it or its label would touch, and make room for all.
 * @param {Line} line
 * @param {Arc[]} arcs
 */
function stackArcs(line, arcs) {
  const extents = arcs.map(placeLabel).sort((a, b) => a.right - a.left - (b.right - b.left));
  for (const [index, { arc, left, right }] of extents.entries()) {
    const below = extents.slice(0, index).filter((other) => other.left < right && left < other.right);
    arc.level = 1 + greatest(below.map((other) => other.arc.level));
  }
  line.node.style.paddingTop = `${greatest(arcs.map((arc) => arc.level)) * LEVEL_HEIGHT + 8}px`;
}

/**
 * Put a label midway between two feet, or near the only one. Returns how far the arc and its label reach.
 * @param {Arc} arc
 */
function placeLabel(arc) {
  const from = arc.start.x;
  const to = arc.end.x;
  const half = arrowLabelWidth(arc.label) / 2 + 3;
  const nearFoot = from + Math.sign(to - from) * Math.min(half + 8, Math.abs(to - from) / 2);
  const wanted = arc.endsOnText ? (from + to) / 2 : nearFoot;
  arc.labelAt = Math.max(half, Math.min(wanted, arc.line.width - half));
  return { arc, left: Math.min(from, to, arc.labelAt - half), right: Math.max(from, to, arc.labelAt + half) };
}
