// The elements for items and tracks that both the text and the panels use.

/** @import { Band, Item, Track } from "../types.js" */
import { annotatorOf, bandName } from "../document/labels.js";
import { make, words } from "../tools/dom.js";

/**
 * The arrow keys move between these, so they are no stops for the Tab key.
 * @param {Item} item
 * @param {string} className
 */
export function itemButton(item, className) {
  const node = make("div", className);
  if (item.disagreements) node.classList.add("disputed");
  node.role = "button";
  node.tabIndex = -1;
  node.dataset.item = String(item.index);
  return node;
}

/** @param {Item} note */
export function noteNumber(note) {
  const node = make("span", "note-number");
  node.dataset.number = String(note.number);
  node.dataset.item = String(note.index);
  return node;
}

/** @param {Item} note */
export function noteWords({ runs = [] }) {
  const node = words("span", "note-words", "");
  for (const [index, run] of runs.entries()) {
    const isQuote = index % 2 === 1;
    node.append(isQuote ? make("q", "", run) : run);
  }
  return node;
}

/**
 * What follows a band's name to say whose it is, if the page has several annotators.
 * @param {Band} band
 */
export function annotatorTag(band) {
  return band.annotator === null ? [] : [make("span", "graft", ` ${annotatorOf(band)}`)];
}

/** @param {Track} track */
export function trackName({ name, band }) {
  const node = words("span", "name", name ?? bandName(band));
  if (band.graft && node.textContent.replace(/^#/, "") !== band.graft) {
    node.append(make("span", "graft", `#${band.graft}`));
  }
  node.append(...annotatorTag(band));
  return node;
}
