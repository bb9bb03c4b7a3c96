// Keeps the passages near the window drawn. The others stand as plain text, so that the browser's own
// search finds their words, and a long document costs little more than a short one.

/** @import { Passage, Place } from "../types.js" */
import { text, tracks } from "../document/items.js";
import { rowName } from "../document/labels.js";
import { mostlyRunsLeft, passageIndexAt, passages } from "../document/passages.js";
import { bandIsOn, onSwitch, rowIsOn, saveSettings, settings } from "../document/settings.js";
import { MARGIN, planArrows } from "../layout/arcs.js";
import { arrowsNode } from "../layout/arrows.js";
import { drawBands } from "../layout/bands.js";
import { measureLines, setPassage } from "../layout/lines.js";
import { trackName } from "../layout/nodes.js";
import { nameWidth, valueWidth } from "../layout/widths.js";
import { afterPause, byId, make } from "../tools/dom.js";
import { firstIndex, greatest } from "../tools/lists.js";
import { markSelection, onSelect } from "./selection.js";

/** A document of no more passages than this is drawn whole. */
const ALWAYS_DRAWN = 4;
/** It fits both A4 and Letter. */
const PRINT_WIDTH = 680;

export const main = byId("text");
/** @type {Map<Element | null, Passage>} */
const passageByNode = new Map(passages.map((passage) => [passage.node, passage]));
const watcher = new IntersectionObserver(followWindow, { root: document, rootMargin: "1200px 0px" });
let isPrinting = false;

export function startReader() {
  main.replaceChildren();
  main.dir = mostlyRunsLeft ? "rtl" : "ltr";
  for (const passage of passages) {
    showPlain(passage, 0);
    main.append(passage.node);
  }
  redraw(settings.place);
  onSwitch(() => redraw());
  onSelect(() => markSelection(passages));
  followWidth();
  history.scrollRestoration = "manual";
  addEventListener("scroll", afterPause(150, rememberPlace));
  addEventListener("beforeprint", startPrinting);
  addEventListener("afterprint", endPrinting);
}

/**
 * The passage that a node is in.
 * @param {Element} node
 */
export function passageOf(node) {
  return passageByNode.get(node.closest(".passage"));
}

/**
 * The passage at a position, drawn together with its neighbours.
 * @param {number} position
 */
export function drawAround(position) {
  const index = passageIndexAt(position);
  draw(passages.slice(Math.max(index - 1, 0), index + 2));
  return passages[index];
}

/**
 * Each step is done for all the passages at once, since measuring after a change costs a layout.
 * @param {Passage[]} wanted
 */
function draw(wanted) {
  const missing = wanted.filter((passage) => !passage.lines);
  if (!missing.length) return;
  const headings = parseFloat(main.style.getPropertyValue("--headings"));
  const room = Math.max(main.clientWidth - headings - MARGIN, 80) - 2;
  const linesOfEach = missing.map((passage) => {
    passage.lines = setPassage(passage, room);
    passage.node.replaceChildren();
    for (const line of passage.lines) passage.node.append(line.node);
    return passage.lines;
  });
  measureLines(linesOfEach.flat());
  const arrowsOfEach = missing.map((passage, index) => {
    for (const line of linesOfEach[index]) drawBands(line);
    passage.node.style.height = "";
    return planArrows(passage, linesOfEach[index]);
  });
  const drawings = missing.map((passage, index) => arrowsNode(arrowsOfEach[index], passage.node));
  for (const [index, passage] of missing.entries()) passage.node.append(drawings[index]);
  markSelection(missing);
}

/**
 * @param {Passage} passage
 * @param {number} height
 */
function showPlain(passage, height) {
  passage.lines = null;
  passage.node.replaceChildren(make("div", "plain", text.slice(passage.start, passage.end)));
  passage.node.style.height = `${height}px`;
}

/** Lay everything out anew, and put the window back at a place. */
function redraw(place = currentPlace()) {
  fitHeadings();
  for (const passage of passages) {
    if (passage.lines) showPlain(passage, 0);
  }
  if (isPrinting || passages.length <= ALWAYS_DRAWN) draw(passages);
  guessHeights(drawAround(place?.position ?? 0));
  if (place) scrollToPlace(place);
  watcher.disconnect();
  for (const passage of passages) watcher.observe(passage.node);
}

function fitHeadings() {
  const headed = tracks.filter((track) => bandIsOn(track.band) && track.band.kind !== "link");
  const widths = headed.map((track) => {
    const keys = track.band.rows.filter(rowIsOn).map((row) => valueWidth(rowName(row.name)));
    return nameWidth(trackName(track).textContent) + greatest(keys) + 22;
  });
  const width = Math.min(greatest(widths), main.clientWidth * 0.27, 220);
  main.style.setProperty("--headings", `${Math.ceil(width)}px`);
  main.style.setProperty("--margin", `${MARGIN}px`);
}

/**
 * Give the plain passages about the height that they will have, so that the scroll bar is right.
 * @param {Passage} sample one that is drawn
 */
function guessHeights(sample) {
  const heightPerLetter = sample.node.offsetHeight / lettersIn(sample);
  for (const passage of passages) {
    if (!passage.lines)
      passage.node.style.height = `${Math.max(lettersIn(passage) * heightPerLetter, 300)}px`;
  }
}

/**
 * A short paragraph takes a whole line all the same, so each counts for some letters more.
 * @param {Passage} passage
 */
function lettersIn(passage) {
  return passage.end - passage.start + 30 * passage.paragraphs.length;
}

/**
 * Null at the top of the page.
 * @returns {Place | null}
 */
function currentPlace() {
  if (!scrollY) return null;
  const passage = passages[firstIndex(passages, endsBelowWindowTop)];
  if (!passage) return null;
  const line = passage.lines?.find(endsBelowWindowTop);
  if (!line) return { position: passage.start, top: passage.node.getBoundingClientRect().top };
  return { position: line.cells[0].from, top: line.node.getBoundingClientRect().top };
}

/** @param {{ node: Element }} drawn */
function endsBelowWindowTop({ node }) {
  return node.getBoundingClientRect().bottom > 0;
}

/** @param {Place} place */
function scrollToPlace({ position, top }) {
  const passage = drawAround(position);
  const line = passage.lines?.findLast(({ cells }) => cells[0].from <= position);
  scrollBy(0, (line ?? passage).node.getBoundingClientRect().top - top);
}

function rememberPlace() {
  if (!isPrinting) settings.place = currentPlace();
  saveSettings();
}

/**
 * Draw the passages that have come near the window, and drop those that have left.
 * @param {IntersectionObserverEntry[]} entries
 */
function followWindow(entries) {
  if (isPrinting) return;
  // A passage may have several entries, of which the last holds.
  const isNear = new Map(entries.map((entry) => [passageByNode.get(entry.target), entry.isIntersecting]));
  const reported = [...isNear.keys()].filter((passage) => passage !== undefined);
  const place = currentPlace();
  const leaving = reported.filter((passage) => !isNear.get(passage) && mayBeDropped(passage));
  const heights = leaving.map((passage) => passage.node.getBoundingClientRect().height);
  for (const [index, passage] of leaving.entries()) showPlain(passage, heights[index]);
  const coming = reported.filter((passage) => isNear.get(passage) && !passage.lines);
  draw(coming);
  if (place && coming.length) scrollToPlace(place);
}

/** @param {Passage} passage */
function mayBeDropped({ node, lines }) {
  if (!lines || passages.length <= ALWAYS_DRAWN) return false;
  const isInUse = node.contains(document.activeElement) || getSelection()?.containsNode(node, true);
  return !isInUse;
}

function followWidth() {
  let width = main.clientWidth;
  new ResizeObserver(() => {
    if (isPrinting || width === main.clientWidth) return;
    width = main.clientWidth;
    requestAnimationFrame(() => redraw());
  }).observe(main);
}

/** Paper gets every passage. */
function startPrinting() {
  settings.place = currentPlace();
  isPrinting = true;
  main.style.width = `${PRINT_WIDTH}px`;
  redraw(null);
}

function endPrinting() {
  isPrinting = false;
  main.style.width = "";
  redraw(settings.place);
}
