// Which item is selected. The text, the timeline and the details each listen, and none calls another.

/** @import { Item, Passage } from "../types.js" */
import { items, linksOf } from "../document/items.js";

/** @type {Item | null} */
let selected = null;
/** @type {((item: Item | null) => void)[]} */
const listeners = [];

export function selectedItem() {
  return selected;
}

/** @param {Item | null} item */
export function select(item) {
  selected = item;
  for (const listener of listeners) listener(item);
}

/** @param {(item: Item | null) => void} listener */
export function onSelect(listener) {
  listeners.push(listener);
}

/**
 * The item whose box, note or arrow a node is part of.
 * @param {Element} node
 */
export function itemAt(node) {
  const index = node.closest("[data-item]")?.getAttribute("data-item");
  return index ? items[Number(index)] : undefined;
}

/**
 * Mark the selected item, its text, and whatever it is linked with or disagrees with.
 * @param {Passage[]} passages
 */
export function markSelection(passages) {
  const linked = new Set(selected ? linkedWith(selected) : []);
  const covered = selected ? (selected.ends ?? [selected]) : [];
  for (const { node: passageNode, lines } of passages) {
    if (!lines) continue;
    for (const node of passageNode.querySelectorAll("[data-item]")) {
      const item = items[Number(node.getAttribute("data-item"))];
      node.classList.toggle("selected", item === selected);
      node.classList.toggle("linked", item !== selected && linked.has(item));
    }
    for (const cell of lines.flatMap((line) => line.cells)) {
      const isCovered = covered.some((item) => item.from <= cell.from && cell.to <= item.to);
      cell.node.classList.toggle("covered", isCovered && !cell.slot);
    }
  }
}

/** @param {Item} item */
function linkedWith(item) {
  const counterparts = (item.disagreements ?? []).flatMap((disagreement) => disagreement.items);
  const linked = item.ends ?? (linksOf.get(item) ?? []).flatMap((link) => [link, ...link.ends]);
  return [...counterparts, ...linked];
}
