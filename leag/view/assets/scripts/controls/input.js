// The mouse and the keyboard. The text is one stop for the Tab key, and the arrow keys move within it.

/** @import { Item } from "../types.js" */
import { shortestFirst } from "../document/items.js";
import { paragraphAt } from "../document/passages.js";
import { isShown } from "../document/settings.js";
import { closeDetails } from "./details.js";
import { nodeOf } from "./navigation.js";
import { drawAround, main, passageOf } from "./reader.js";
import { searchField } from "./search.js";
import { itemAt, select, selectedItem } from "./selection.js";

export function startInput() {
  main.addEventListener("click", onClick);
  main.addEventListener("keydown", onKeyInText);
  document.addEventListener("keydown", onKeyAnywhere);
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = /** @type {Element} */ (event.target);
  const item = itemAt(target);
  if (item) select(item);
  // A click also ends a drag over some words, which selects no annotation.
  else if (getSelection()?.isCollapsed) select(itemOverText(target));
}

/**
 * A click on a word means the shortest annotation over it.
 * @param {Element} node
 */
function itemOverText(node) {
  const line = passageOf(node)?.lines?.find(({ words }) => words === node.parentNode);
  if (!line) return null;
  const over = line.pieces.filter(({ cells }) => cells.some((cell) => cell.node === node));
  return over.map(({ item }) => item).sort(shortestFirst)[0] ?? null;
}

/** @param {KeyboardEvent} event */
function onKeyAnywhere(event) {
  if (event.key === "Escape") closeDetails();
  if (event.key === "/" && event.target !== searchField && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    searchField.focus();
  }
}

/** @param {KeyboardEvent} event */
function onKeyInText(event) {
  if ([event.altKey, event.ctrlKey, event.metaKey, event.shiftKey].includes(true)) return;
  const target = /** @type {Element} */ (event.target);
  const item = itemAt(target);
  if (item && ["Enter", " "].includes(event.key)) {
    event.preventDefault();
    select(item);
  } else if (event.key.startsWith("Arrow")) {
    const node = item ? destination(event.key, item, target) : firstBoxInWindow();
    if (!node) return;
    event.preventDefault();
    node.focus();
    if (selectedItem()) select(itemAt(node) ?? null);
  }
}

/**
 * @param {string} key
 * @param {Item} item
 * @param {Element} node the node of the item that has the focus
 */
function destination(key, item, node) {
  if (key === "ArrowUp") return item.ends ? nodeOf(item.ends[0]) : acrossLanes(node, -1);
  if (key === "ArrowDown") return item.ends ? nodeOf(item.ends[1]) : acrossLanes(node, 1);
  const forwards = paragraphAt(item.from).rtl ? "ArrowLeft" : "ArrowRight";
  return alongTrack(item, key === forwards ? 1 : -1);
}

/** @param {Element} container */
function boxesIn(container) {
  return /** @type {HTMLElement[]} */ ([...container.querySelectorAll(".box, .note")]);
}

function firstBoxInWindow() {
  return boxesIn(main).find((node) => node.getBoundingClientRect().top >= 0);
}

/**
 * The next or the previous item of the same track.
 * @param {Item} item
 * @param {1 | -1} step
 */
function alongTrack(item, step) {
  const siblings = item.track.items;
  for (let index = siblings.indexOf(item) + step; siblings[index]; index += step) {
    if (isShown(siblings[index])) return nodeOf(siblings[index]);
  }
  return undefined;
}

/**
 * The nearest box in the lane above or below, which may belong to another line.
 * @param {Element} node
 * @param {1 | -1} step
 */
function acrossLanes(node, step) {
  const passage = passageOf(node);
  if (passage) drawAround(passage.start);
  const lanes = [...main.querySelectorAll(".lane")];
  const next = lanes[lanes.findIndex((lane) => lane.contains(node)) + step];
  if (!next) return undefined;
  const { left, right } = node.getBoundingClientRect();
  const x = node.getAttribute("dir") === "rtl" ? right - 2 : left + 2;
  return boxesIn(next).sort((a, b) => distanceFrom(x, a) - distanceFrom(x, b))[0];
}

/**
 * @param {number} x
 * @param {Element} box
 */
function distanceFrom(x, box) {
  const { left, right } = box.getBoundingClientRect();
  return Math.max(left - x, x - right, 0);
}
