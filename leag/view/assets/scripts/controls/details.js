// The panel that tells all about the selected item, and the one for the file's headers.

/** @import { Item, Link, OutlineRow } from "../types.js" */
import { childrenOf, data, inTextOrder, linksOf, text } from "../document/items.js";
import { excerpt, linkLabel, pairsOf, TIME, valueOf } from "../document/labels.js";
import { annotatorTag, noteWords } from "../layout/nodes.js";
import { byId, make, words } from "../tools/dom.js";
import { goTo, nodeOf } from "./navigation.js";
import { main } from "./reader.js";
import { onSelect, select, selectedItem } from "./selection.js";

const MOST_LISTED = 40;

const panel = byId("details");

export function startDetails() {
  onSelect((item) => {
    panel.hidden = !item;
    if (item) panel.replaceChildren(...detailsOf(item));
    panel.scrollTop = 0;
  });
  offerHeaders();
}

export function closeDetails() {
  const item = selectedItem();
  if (!item) return;
  const hadFocus = panel.contains(document.activeElement);
  select(null);
  if (hadFocus) (nodeOf(item) ?? main).focus();
}

/** A header can have thousands of rows, so they wait until they are asked for. */
function offerHeaders() {
  byId("about").hidden = !data.headers.length;
  const [disclosure] = byId("about").children;
  disclosure.addEventListener("toggle", () => disclosure.append(table(data.headers)), { once: true });
}

/** @param {Item} item */
function detailsOf(item) {
  const close = make("button", "close", "×");
  close.ariaLabel = "Close the details";
  close.addEventListener("click", closeDetails);
  const title = make("h2", item.track.band.colour, words("span", "name", item.name));
  if (item.graft) title.append(make("span", "graft", `#${item.graft}`));
  title.append(...annotatorTag(item.track.band));
  const facts = make("p", "facts", factsOf(item).join(" · "));
  return [close, title, ...contentOf(item), facts, ...relativesOf(item)];
}

/**
 * Its words, its attributes and its structure, as far as it has them.
 * @param {Item} item
 */
function contentOf(item) {
  const nodes = [];
  const ownWords = item.kind === "element" ? excerpt(item, 300) : item.form;
  if (item.runs) nodes.push(make("blockquote", "", noteWords(item)));
  else if (ownWords) nodes.push(words("blockquote", "", ownWords));
  if (item.attributes.length) nodes.push(table(pairsOf(item).map(([name, value]) => [0, name, value])));
  if (item.structure) nodes.push(section("Structure", table(item.structure)));
  return nodes;
}

/** @param {Item} item */
function factsOf(item) {
  const facts = [item.kind === "link" ? "link" : placeOf(item)];
  if (item.times) facts.push(valueOf(item, TIME));
  if (item.ids) facts.push(`ID ${item.ids.join(", ")}`);
  return facts;
}

/** @param {Item} item */
function placeOf(item) {
  const start = codePointsBefore(item.start);
  const end = codePointsBefore(item.end);
  return start < end ? `characters ${start}–${end}` : `at character ${start}`;
}

/**
 * Positions are shown in code points, as everywhere else in leag.
 * @param {number} position
 */
function codePointsBefore(position) {
  const astral = text.slice(0, position).match(/[\u{10000}-\u{10ffff}]/gu) ?? [];
  return position - astral.length;
}

/**
 * Lists of the items that can be reached from this one.
 * @param {Item} item
 */
function relativesOf(item) {
  const ends = item.ends ?? [];
  const children = (childrenOf.get(item) ?? []).toSorted(inTextOrder);
  const links = linksOf.get(item) ?? [];
  const leaving = links.filter(({ ends: [source] }) => source === item);
  const arriving = links.filter(({ ends: [, target] }) => target === item);
  return [
    list("From", ends.slice(0, 1), itemEntry),
    list("To", ends.slice(1), itemEntry),
    list("In", item.fathers, itemEntry),
    list("Holds", children, itemEntry),
    list("Links to", leaving, (link) => linkEntry(link, link.ends[1])),
    list("Linked from", arriving, (link) => linkEntry(link, link.ends[0])),
  ].filter((node) => node !== null);
}

/**
 * @template Member
 * @param {string} title
 * @param {Member[]} members
 * @param {(member: Member) => HTMLElement} entryOf
 */
function list(title, members, entryOf) {
  if (!members.length) return null;
  const entries = members.slice(0, MOST_LISTED).map(entryOf);
  const leftOut = members.length - entries.length;
  if (leftOut) entries.push(make("li", "facts", `and ${leftOut} more`));
  return section(title, make("ul", "", ...entries));
}

/** @param {Item} item */
function itemEntry(item) {
  return make("li", "", jumpButton(item));
}

/**
 * @param {Link} link
 * @param {Item} otherEnd
 */
function linkEntry(link, otherEnd) {
  return make("li", "", jumpButton(link, linkLabel(link), ""), jumpButton(otherEnd));
}

/** @param {Item} item */
function jumpButton(item, name = item.name, content = excerpt(item, 30)) {
  const node = make("button", `jump ${item.track.band.colour}`, words("span", "name", name));
  if (content) node.append(" ", make("bdi", "", content));
  node.addEventListener("click", () => goTo(item));
  return node;
}

/** @param {OutlineRow[]} rows */
function table(rows) {
  const node = make("dl", "");
  for (const [depth, name, value] of rows) {
    const term = make("dt", "", make("bdi", "", name));
    term.style.paddingLeft = `${Math.min(depth, 8)}em`;
    node.append(term, make("dd", "", make("bdi", "", value)));
  }
  return node;
}

/**
 * @param {string} title
 * @param {HTMLElement} content
 */
function section(title, content) {
  return make("div", "", make("h3", "", title), content);
}
