// Draws the boxes and the notes under a line that has been measured.

/** @import { Box, Item, Line, Track } from "../types.js" */
import { excerpt, rowName, TIME } from "../document/labels.js";
import { make, words } from "../tools/dom.js";
import { groupBy } from "../tools/lists.js";
import { lanesOf } from "./boxes.js";
import { itemButton, noteNumber, noteWords, trackName } from "./nodes.js";

const BOX_GAP = 2;
const MANY_LANES = 12;
/** The index of a box's first label, which is its name or its own text. The values of its rows follow. */
const HEAD = 0;

/** @param {Line} line */
export function drawBands(line) {
  const boxed = line.pieces.filter(({ item }) => item.kind !== "note");
  const byTrack = [...groupBy(boxed, ({ item }) => item.track)].sort(([a], [b]) => a.index - b.index);
  for (const [track, pieces] of byTrack) {
    for (const [index, boxes] of lanesOf(pieces, line).entries()) {
      line.boxes.push(...boxes);
      if (boxes.length) line.node.append(laneNode(track, boxes, index === 0));
    }
  }
  for (const { item } of line.pieces) {
    if (item.kind === "note") line.node.append(noteNode(item));
  }
  line.node.classList.toggle("tall", line.node.childElementCount > MANY_LANES);
}

/**
 * A lane has a row for each label that any of its boxes has, and names those rows in the margin.
 * @param {Track} track
 * @param {Box[]} boxes
 * @param {boolean} isFirst whether it is the track's first lane under its line
 */
function laneNode(track, boxes, isFirst) {
  const used = [...boxes[0].labels.keys()].filter((row) => boxes.some((box) => box.labels[row]));
  const rows = used.length ? used : [HEAD];
  const node = make("div", `lane ${track.band.colour}`);
  if (!used.length) node.classList.add("bare");
  node.style.gridTemplateRows = `repeat(${rows.length}, auto)`;
  for (const [place, row] of rows.entries()) {
    const heading = make("div", "heading");
    if (place === 0 && (isFirst || track.name !== null)) heading.append(trackName(track));
    if (row !== HEAD) heading.append(words("span", "key", rowName(attributeIn(track, row))));
    heading.title = Array.from(heading.children, (child) => child.textContent).join(": ");
    heading.style.gridRow = String(place + 1);
    node.append(heading);
  }
  for (const box of boxes) node.append(boxNode(box, rows));
  return node;
}

/**
 * @param {Track} track
 * @param {number} row the index of a label other than `HEAD`
 */
function attributeIn(track, row) {
  return track.band.rows[row - 1].name;
}

/**
 * @param {Box} box
 * @param {number[]} rows the indexes of the labels that its lane shows
 */
function boxNode({ item, left, right, rtl, opens, closes, labels, isReminder }, rows) {
  const node = itemButton(item, `box ${item.kind}`);
  node.dir = rtl ? "rtl" : "ltr";
  if (!opens) node.classList.add("continued");
  if (!closes) node.classList.add("continuing");
  node.style.marginLeft = `${left + BOX_GAP / 2}px`;
  node.style.width = `${Math.max(right - left - BOX_GAP, 4)}px`;
  for (const [place, row] of rows.entries()) {
    if (!labels[row]) continue;
    const label = make("span", labelClass(item.track, row), make("bdi", "", labels[row]));
    if (row !== HEAD && differsIn(item, attributeIn(item.track, row))) label.classList.add("differing");
    if (isReminder) label.classList.add("reminder");
    label.style.gridRow = String(place + 1);
    node.append(label);
  }
  const spoken = [item.name, excerpt(item, 60), ...labels.slice(1)];
  if (item.disagreements) spoken.push("disagreement");
  node.setAttribute("aria-label", spoken.filter(Boolean).join(", "));
  return node;
}

/**
 * @param {Item} item
 * @param {string} attribute
 */
function differsIn(item, attribute) {
  return Boolean(item.disagreements?.some(({ attributes }) => attributes.includes(attribute)));
}

/**
 * @param {Track} track
 * @param {number} row
 */
function labelClass(track, row) {
  if (row === HEAD) return track.name === null ? "name" : "form";
  return attributeIn(track, row) === TIME ? "value time" : "value";
}

/** @param {Item} note */
function noteNode(note) {
  const node = itemButton(note, "note");
  node.append(noteNumber(note), noteWords(note));
  const heading = make("div", "heading", trackName(note.track));
  return make("div", "lane notes colour-note", heading, node);
}
