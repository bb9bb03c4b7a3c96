// The words by which the page names an item, a band or a row.

/** @import { Band, Item } from "../types.js" */
import { clock, shorten } from "../tools/strings.js";
import { data, text } from "./items.js";

/** The name of the row that shows `start` and `end` together. */
export const TIME = "";
const MOST_VALUES = 3;
const LONGEST_VALUE = 600;
const NAMING_ATTRIBUTES = ["class", "label", "rel", "deprel", "relation", "role", "type"];

/**
 * An item's attributes as [name, value].
 * @param {Item} item
 */
export function pairsOf({ attributes }) {
  const pairs = [];
  for (let i = 0; i < attributes.length; i += 2) {
    pairs.push([data.strings[attributes[i]], data.strings[attributes[i + 1]]]);
  }
  return pairs;
}

/**
 * What an item shows in the row of one attribute: a line for each value, those nested in it included.
 * @param {Item} item
 * @param {string} name
 */
export function valueOf(item, name) {
  if (name === TIME) return item.times ? item.times.map(clock).join(" – ") : "";
  const own = valuesNamed(name, pairsOf(item));
  if (own.length) return fewLines(own);
  const nestedPairs = (item.structure ?? []).map(([, key, value]) => [key, value]);
  const nested = valuesNamed(name, nestedPairs);
  return item.kind === "point" ? nested.join(" ") : fewLines(nested);
}

/**
 * @param {string} name
 * @param {string[][]} pairs
 */
function valuesNamed(name, pairs) {
  return pairs
    .filter(([key, value]) => key === name && value)
    .map(([, value]) => (value.length > LONGEST_VALUE ? shorten(value, LONGEST_VALUE) : value));
}

/** @param {string[]} values */
function fewLines(values) {
  // "and 1 more" would take as much room as the value itself.
  if (values.length <= MOST_VALUES + 1) return values.join("\n");
  return [...values.slice(0, MOST_VALUES), `and ${values.length - MOST_VALUES} more`].join("\n");
}

/**
 * The text that an item covers, or else the text that it has of its own.
 * @param {Item} item
 */
export function textOf(item) {
  if (item.kind === "element") return text.slice(item.from, item.to);
  return item.runs?.join("") ?? item.form ?? "";
}

/**
 * The words that stand for an item elsewhere.
 * @param {Item} item
 * @param {number} most how many characters there is room for
 * @returns {string}
 */
export function excerpt(item, most) {
  if (!item.ends) return shorten(textOf(item), most);
  return item.ends.map((end) => excerpt(end, Math.floor(most / 2)) || end.name).join(" → ");
}

/** @param {Item} link */
export function linkLabel(link) {
  const named = NAMING_ATTRIBUTES.map((name) => valueOf(link, name)).find(Boolean);
  return shorten(named || link.form || link.name, 24);
}

/** @param {Band} band */
export function bandName(band) {
  return band.names.length === 1 || !band.graft ? shorten(band.names.join(", "), 40) : `#${band.graft}`;
}

/**
 * On a page of several annotators, the one whose band this is.
 * @param {Band} band
 */
export function annotatorOf(band) {
  return band.annotator === null ? "" : (data.annotators?.[band.annotator] ?? "");
}

/**
 * ELAN tiers often repeat their speaker after an `@`, which the track's own name gives already.
 * @param {string} name
 */
export function rowName(name) {
  return name === TIME ? "time" : name.replace(/(?<=.)@.*/s, "");
}
