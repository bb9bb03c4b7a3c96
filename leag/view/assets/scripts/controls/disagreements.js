// On a page with several annotators: says who is who, and steps through the places where they differ.

/** @import { Item } from "../types.js" */
import { annotatorColour } from "../document/colours.js";
import { data, disagreements } from "../document/items.js";
import { byId, make, words } from "../tools/dom.js";
import { counted } from "../tools/strings.js";
import { goTo } from "./navigation.js";
import { searchField } from "./search.js";
import { onSelect } from "./selection.js";

const STEPS = new Map([
  ["n", 1],
  ["p", -1],
]);

/** The index of the disagreement that was last shown. */
let current = -1;

export function startDisagreements() {
  if (!data.annotators) return;
  byId("disagreements").hidden = false;
  for (const [index, label] of data.annotators.entries()) {
    byId("annotators").append(make("li", annotatorColour(index), words("span", "name", label)));
  }
  byId("stepper").hidden = !disagreements.length;
  byId("next").addEventListener("click", () => step(1));
  byId("previous").addEventListener("click", () => step(-1));
  document.addEventListener("keydown", onKey);
  onSelect(describe);
  describe(null);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const direction = STEPS.get(event.key.toLowerCase());
  if (!direction || event.target === searchField || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  step(event.shiftKey ? -direction : direction);
}

/**
 * After the last comes the first.
 * @param {number} direction
 */
function step(direction) {
  const { length } = disagreements;
  if (!length) return;
  const from = current < 0 && direction < 0 ? 0 : current;
  current = (from + direction + length) % length;
  goTo(disagreements[current].items[0]);
}

/**
 * A click on a marked box makes its disagreement the one to go on from.
 * @param {Item | null} item
 */
function describe(item) {
  const own = item?.disagreements ?? [];
  const shown = own.find(({ index }) => index === current) ?? own[0];
  if (shown) current = shown.index;
  const total = disagreements.length ? counted(disagreements.length, "disagreement") : "No disagreements";
  byId("position").textContent = shown ? `${shown.index + 1} of ${total}` : total;
  byId("difference").textContent = shown?.message ?? "";
}
