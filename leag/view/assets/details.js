// The panel that tells all about the selected item.

const panel = byId("details");
const MOST_LISTED = 40;

function select(item) {
  selected = item;
  markSelection();
  drawTimeline();
  panel.hidden = !item;
  if (item) panel.replaceChildren(...detailsOf(item));
  panel.scrollTop = 0;
}

/** Select an item and bring it into the window, switching on what that takes. */
function goTo(item, { focus = true, block = "center" } = {}) {
  const off = [item, ...(item.ends ?? [])].map(({ track }) => track.band).filter((band) => !bandIsOn(band));
  if (!isShown(item)) setSwitches(off.map((band) => [band.key, true]));
  select(item);
  const node = nodeOf(item);
  node?.scrollIntoView({ block });
  if (focus) node?.focus({ preventScroll: true });
}

function closeDetails() {
  const item = selected;
  const hadFocus = panel.contains(document.activeElement);
  select(null);
  if (hadFocus) (nodeOf(item) ?? main).focus();
}

function detailsOf(item) {
  const close = make("button", "close", "×");
  close.ariaLabel = "Close the details";
  close.addEventListener("click", closeDetails);
  const title = make("h2", item.track.band.colour, words("span", "name", item.name));
  if (item.graft) title.append(make("span", "graft", `#${item.graft}`));
  const linked = linksOf.get(item) ?? [];
  const attributes = pairsOf(item).map(([name, value]) => [0, name, value]);
  return [
    close,
    title,
    ownWords(item),
    attributes.length && table(attributes),
    item.structure && part("Structure", table(item.structure)),
    make("p", "facts", factsOf(item).join(" · ")),
    item.ends && list("From", item.ends.slice(0, 1)),
    item.ends && list("To", item.ends.slice(1)),
    list("In", item.fathers),
    list("Holds", (childrenOf.get(item) ?? []).toSorted(inTextOrder)),
    linkList(
      "Links to",
      linked.filter((link) => link.ends[0] === item),
      1,
    ),
    linkList(
      "Linked from",
      linked.filter((link) => link.ends[1] === item),
      0,
    ),
  ].filter(Boolean);
}

function ownWords(item) {
  if (item.runs) return make("blockquote", "", noteWords(item));
  const content = item.kind === "element" ? excerpt(item, 300) : item.form;
  return content && words("blockquote", "", content);
}

/** Positions are given in code points, as everywhere else in leag. */
function factsOf(item) {
  const [start, end] = [item.start, item.end].map(
    (position) => position - (text.slice(0, position).match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0),
  );
  const facts =
    item.kind === "link" ? ["link"] : [start < end ? `characters ${start}–${end}` : `at character ${start}`];
  if (item.times) facts.push(valueOf(item, TIME));
  if (item.ids) facts.push(`ID ${item.ids.join(", ")}`);
  return facts;
}

/** Rows of [depth, name, value]. */
function table(rows) {
  const node = make("dl", "");
  for (const [depth, name, value] of rows) {
    const term = make("dt", "", make("bdi", "", name));
    term.style.paddingLeft = `${Math.min(depth, 8)}em`;
    node.append(term, make("dd", "", make("bdi", "", value)));
  }
  return node;
}

function part(title, ...content) {
  return make("div", "", make("h3", "", title), ...content);
}

function list(title, members, entry = (member) => [jumpButton(member)]) {
  if (!members.length) return null;
  const entries = members.slice(0, MOST_LISTED).map((member) => make("li", "", ...entry(member)));
  if (members.length > MOST_LISTED)
    entries.push(make("li", "facts", `and ${members.length - MOST_LISTED} more`));
  return part(title, make("ul", "", ...entries));
}

function linkList(title, members, side) {
  return list(title, members, (link) => [jumpButton(link, linkLabel(link), ""), jumpButton(link.ends[side])]);
}

function jumpButton(item, name = item.name, content = excerpt(item, 30)) {
  const node = make("button", `jump ${item.track.band.colour}`, words("span", "name", name));
  if (content) node.append(" ", make("bdi", "", content));
  node.addEventListener("click", () => goTo(item));
  return node;
}
