// Finds annotations by their words or their values, whatever the case and the accents.

/** @import { Item } from "../types.js" */
import { childrenOf, data, inTextOrder, items } from "../document/items.js";
import { textOf } from "../document/labels.js";
import { byId } from "../tools/dom.js";
import { goTo } from "./navigation.js";

const TYPING_PAUSE = 300;

export const searchField = /** @type {HTMLInputElement} */ (byId("search"));
/** @type {{ query: string, matches: Item[], index: number }} */
let current = { query: "", matches: [], index: 0 };
/** @type {string[] | undefined} */
let foldedStrings;

export function startSearch() {
  let timer = 0;
  searchField.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => search(0), TYPING_PAUSE);
  });
  searchField.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    clearTimeout(timer);
    search(event.shiftKey ? -1 : 1);
  });
}

/**
 * Go to the first match of a new query, or some steps on among the matches of the same one.
 * @param {number} step
 */
function search(step) {
  const query = searchField.value.trim();
  if (query === current.query) current.index += step;
  else current = { query, matches: query ? findItems(query) : [], index: 0 };
  const { matches } = current;
  let tally = query ? "none" : "";
  if (matches.length) {
    current.index = (current.index + matches.length) % matches.length;
    goTo(matches[current.index], { focus: false });
    tally = `${current.index + 1}/${matches.length}`;
  }
  byId("matches").textContent = tally;
}

/**
 * A match in the text counts for the shortest element round it, and not for its sentence as well.
 * @param {string} query
 */
function findItems(query) {
  const wanted = fold(query);
  foldedStrings ??= data.strings.map(fold);
  const stringMatches = foldedStrings.map((content) => content.includes(wanted));
  const saying = new Set(items.filter((item) => says(item, wanted)));
  const found = items.filter((item) => {
    // Names and values take turns, and only the values are searched.
    if (item.attributes.some((string, index) => index % 2 === 1 && stringMatches[string])) return true;
    if (!saying.has(item)) return false;
    return !childrenOf.get(item)?.some((child) => child.kind === "element" && saying.has(child));
  });
  return found.sort(inTextOrder);
}

/**
 * @param {Item} item
 * @param {string} wanted
 */
function says(item, wanted) {
  const content = textOf(item);
  return content !== "" && fold(content).includes(wanted);
}

/**
 * In lower case and without accents.
 * @param {string} content
 */
function fold(content) {
  return content
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
