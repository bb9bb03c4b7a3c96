// Takes the reader to an item, wherever it is.

/** @import { Item } from "../types.js" */
import { isShown, setSwitches } from "../document/settings.js";
import { drawAround } from "./reader.js";
import { select } from "./selection.js";

/**
 * The first of the nodes that stand for an item, drawn if it was not.
 * @param {Item} item
 */
export function nodeOf(item) {
  const selector = `[data-item="${item.index}"][role]`;
  const nodes = (item.ends ?? [item]).map(({ from }) => drawAround(from).node.querySelector(selector));
  return /** @type {HTMLElement | SVGElement | undefined} */ (nodes.find(Boolean));
}

/**
 * Select an item and bring it into the window, switching on what that takes.
 * @param {Item} item
 * @param {{ focus?: boolean, block?: ScrollLogicalPosition }} options
 */
export function goTo(item, { focus = true, block = "center" } = {}) {
  if (!isShown(item)) {
    const needed = [item, ...(item.ends ?? [])].map(({ track }) => track.band);
    setSwitches(needed, true);
  }
  select(item);
  const node = nodeOf(item);
  node?.scrollIntoView({ block });
  if (focus) node?.focus({ preventScroll: true });
}
