// The document, read from the JSON that data.py writes.

/** @import { Band, Data, Disagreement, Item, Link, StoredItem, Track } from "../types.js" */
import { byId } from "../tools/dom.js";
import { addTo } from "../tools/lists.js";
import { LINE_BREAK } from "../tools/strings.js";
import { chooseColours } from "./colours.js";
import { placePoints } from "./points.js";

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent);
export const text = data.text;
export const bands = readBands();
/** @type {Track[]} */
export const tracks = data.tracks.map(({ band, name }, index) => {
  return { index, band: bands[band], name, items: [], hasForms: false };
});
export const items = data.items.map(readItem);
/** @type {Map<Item, Item[]>} */
export const childrenOf = new Map();
/** @type {Map<Item, Link[]>} The links that start or end at each item. */
export const linksOf = new Map();
export const disagreements = readDisagreements();

joinFathers();
placePoints(items, childrenOf, text);
joinLinks();
fillTracks();
numberNotes();

/**
 * @param {Item} a
 * @param {Item} b
 */
export function inTextOrder(a, b) {
  return a.from - b.from || b.to - a.to || a.index - b.index;
}

/**
 * Of two items with one length, the later is taken for the inner one.
 * @param {Item} a
 * @param {Item} b
 */
export function shortestFirst(a, b) {
  return a.to - a.from - (b.to - b.from) || b.index - a.index;
}

/** @returns {Band[]} */
function readBands() {
  const colours = chooseColours(data.bands);
  return data.bands.map((band, index) => {
    // A key holds no index, so that a switch keeps its meaning when the document is edited.
    const layer = JSON.stringify([band.kind, band.graft, band.graft ? "" : band.names[0]]);
    const key = layer + (band.annotator ?? "");
    // An attribute's switch serves all annotators.
    const rows = band.rows.map(([name, shownAtFirst]) => {
      return { name, shownAtFirst, key: layer + JSON.stringify(name) };
    });
    return { ...band, key, rows, colour: colours[index] };
  });
}

/**
 * An item, as yet without its fathers and ends.
 * @param {StoredItem} stored
 * @param {number} index
 * @returns {Item}
 */
function readItem([trackIndex, nameIndex, start, end, attributes, , more], index) {
  const track = tracks[trackIndex];
  const name = data.strings[nameIndex];
  const spanKind = start < end ? "element" : "point";
  const kind = track.band.kind === "span" ? spanKind : track.band.kind;
  const [from, to] = drawnRange(start, end);
  return {
    index,
    kind,
    track,
    name,
    start,
    end,
    from,
    to,
    attributes,
    fathers: [],
    ...more,
    ends: undefined,
  };
}

/**
 * A box leaves out the white space at its element's edges, unless there is nothing else.
 * @param {number} start
 * @param {number} end
 */
function drawnRange(start, end) {
  let from = start;
  let to = end;
  while (from < to && /\s/.test(text[from])) from += 1;
  while (from < to && /\s/.test(text[to - 1])) to -= 1;
  if (from < to || start === end) return [from, to];
  return [start, LINE_BREAK.test(text.slice(start, end)) ? start + 1 : end];
}

/** @returns {Disagreement[]} */
function readDisagreements() {
  return (data.disagreements ?? []).map(([indexes, attributes, message], index) => {
    const disagreement = { index, items: indexes.map((number) => items[number]), attributes, message };
    for (const item of disagreement.items) (item.disagreements ??= []).push(disagreement);
    return disagreement;
  });
}

function joinFathers() {
  for (const item of items) {
    const [, , , , , fathers] = data.items[item.index];
    item.fathers = fathers.map((index) => items[index]);
    for (const father of item.fathers) addTo(childrenOf, father, item);
  }
}

function joinLinks() {
  for (const item of items) {
    const [, , , , , , more] = data.items[item.index];
    if (!more?.ends) continue;
    const [source, target] = more.ends.map((index) => items[index]);
    /** @type {[Item, Item]} */
    const ends = [source, target];
    const link = Object.assign(item, { ends, from: source.from, to: source.from });
    for (const end of new Set(ends)) addTo(linksOf, end, link);
  }
}

function fillTracks() {
  for (const item of items) {
    item.track.items.push(item);
    if (item.kind === "point" && item.form) item.track.hasForms = true;
  }
  for (const track of tracks) track.items.sort(inTextOrder);
}

function numberNotes() {
  const notes = items.filter((item) => item.kind === "note").sort(inTextOrder);
  for (const [index, note] of notes.entries()) note.number = index + 1;
}
