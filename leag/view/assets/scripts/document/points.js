// Decides where points are drawn. A point covers no text, but most stand for some, and go under that:
//
//   miru     sopi        nemi       the text
//   [miru]   [sop][=i]   [nemi]     points that a point holds share its column
//   [miru]   [sop=i  ]   [nemi]     a word that is spelt otherwise, under the text that its sisters leave

/** @import { Item } from "../types.js" */
import { groupBy } from "../tools/lists.js";

const LONGEST_WORD = 40;
const LARGEST_GROUP = 200;
const WORD = /\S*[\p{L}\p{N}]\S*/gu;

/**
 * @param {Item[]} items fathers before their children
 * @param {Map<Item, Item[]>} childrenOf
 * @param {string} text
 */
export function placePoints(items, childrenOf, text) {
  for (const item of items) keepWithinFather(item);
  for (const [father, children] of childrenOf) {
    if (father.kind === "element") placeChildren(father, children, text);
  }
  for (const item of items) {
    if (item.kind === "point" && item.fathers[0]?.kind !== "point") addDescendants(item, childrenOf);
  }
  findGroups(items);
}

/**
 * A group is the points of one track that share their columns.
 * @param {Item[]} items
 */
function findGroups(items) {
  for (const columns of new Set(items.map((item) => item.columns))) {
    for (const group of groupBy(columns?.flat() ?? [], (point) => point.track).values()) {
      for (const point of group) point.group = group;
    }
  }
}

/**
 * What has no width is drawn within its father's box, even if it stands in white space at the edge.
 * @param {Item} item
 */
function keepWithinFather(item) {
  const father = item.fathers[0];
  if (!father || item.start < item.end) return;
  item.from = Math.max(father.from, Math.min(item.from, father.to));
  item.to = item.from;
}

/**
 * Points that are all that an element has in their track stand under it, and take no room in the text:
 * a word's underlying morphemes, or the words of an utterance where they are spelt otherwise.
 * @param {Item} father
 * @param {Item[]} children
 * @param {string} text
 */
function placeChildren(father, children, text) {
  const tracks = [...groupBy(children, (child) => child.track).values()];
  const placed = tracks.filter((siblings) => siblings.some((child) => child.kind === "element"));
  for (const siblings of placed) fillGaps(father, siblings, text);
  const isWord = father.to - father.from <= LONGEST_WORD && !/\s/.test(text.slice(father.from, father.to));
  for (const points of tracks) {
    if (points.length > LARGEST_GROUP || !points.every(isUnplacedPoint)) continue;
    const isRunOfForms = points.every((point) => point.form && point.from === points[0].from);
    const sisters = placed.find((siblings) => siblings.length === points.length);
    if (sisters && isRunOfForms && !points.some((point) => point.times)) {
      lineUp(
        points,
        sisters.toSorted((a, b) => a.from - b.from || a.index - b.index),
      );
    } else if (isWord || isRunOfForms) {
      spread(points, father.from, father.to);
      placed.push(points);
    }
  }
}

/** @param {Item} item */
function isUnplacedPoint(item) {
  return item.kind === "point" && !item.columns;
}

/**
 * Give points a column each, side by side under some text.
 * @param {Item[]} points
 * @param {number} from
 * @param {number} to
 */
function spread(points, from, to) {
  const columns = points.map((point) => [point]);
  for (const [index, point] of points.entries()) {
    Object.assign(point, { from, to, columns, column: columns[index] });
  }
}

/**
 * Sister tiers with as many annotations, such as morphemes and their glosses, are read in pairs.
 * @param {Item[]} points
 * @param {Item[]} sisters
 */
function lineUp(points, sisters) {
  for (const [index, sister] of sisters.entries()) {
    if (sister.kind === "element") spread([points[index]], sister.from, sister.to);
    else joinColumn(points[index], sister);
  }
}

/**
 * @param {Item} point
 * @param {Item} other a point that is to be above or below it
 */
function joinColumn(point, other) {
  if (!other.column) spread([other], other.from, other.to);
  const { from, to, columns, column } = other;
  column?.push(point);
  Object.assign(point, { from, to, columns, column });
}

/**
 * Points among elements of their own track go under the text that those leave uncovered.
 * @param {Item} father
 * @param {Item[]} siblings
 * @param {string} text
 */
function fillGaps(father, siblings, text) {
  let from = father.from;
  /** @type {Item[]} */
  let waiting = [];
  for (const sibling of siblings.toSorted((a, b) => a.from - b.from || a.to - b.to || a.index - b.index)) {
    if (sibling.kind === "element") {
      fillGap(waiting, from, sibling.from, text);
      from = Math.max(from, sibling.to);
      waiting = [];
    } else if (isUnplacedPoint(sibling) && sibling.form && sibling.from >= from) {
      waiting.push(sibling);
    }
  }
  fillGap(waiting, from, father.to, text);
}

/**
 * Each point gets a word, if there are as many. Otherwise they share the words.
 * @param {Item[]} points
 * @param {number} from
 * @param {number} to
 * @param {string} text
 */
function fillGap(points, from, to, text) {
  if (!points.length || points.length > LARGEST_GROUP || to - from > LONGEST_WORD * points.length) return;
  const words = Array.from(text.slice(from, to).matchAll(WORD), (match) => {
    return [from + match.index, from + match.index + match[0].length];
  });
  if (words.length === points.length) {
    for (const [index, [start, end]] of words.entries()) spread([points[index]], start, end);
  } else if (words.length) {
    spread(points, words[0][0], words[words.length - 1][1]);
  }
}

/**
 * @param {Item} point
 * @param {Map<Item, Item[]>} childrenOf
 */
function addDescendants(point, childrenOf) {
  const pending = (childrenOf.get(point) ?? []).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    joinColumn(next, point);
    for (const child of (childrenOf.get(next) ?? []).toReversed()) pending.push(child);
  }
}
