// The document, read from the JSON that data.py writes. Positions count UTF-16 units.

const data = JSON.parse(byId("data").textContent);
const text = data.text;

/** The key of the row that shows `start` and `end` together. */
const TIME = "";
/** In the order of the classes in page.css. */
const COLOURS = ["blue", "orange", "green", "purple", "red", "olive", "teal", "brown", "indigo", "grey"];
const MOST_VALUES = 3;
const LONGEST_VALUE = 600;
const LINE_BREAK = /[\n\u0085\u2028\u2029]/;

/** A graft called `Red` is red. Where the other colours have to be used again, the fullest bands differ. */
function chooseColours(given) {
  const own = (band) => COLOURS.indexOf(band.graft.toLowerCase());
  const taken = new Set(given.map(own));
  const left = [...COLOURS.keys()].filter((number) => !taken.has(number) || taken.size > 7);
  const others = given.filter((band) => own(band) < 0);
  if (others.length > left.length) others.sort((a, b) => b.count - a.count);
  const numbers = new Map(others.map((band, index) => [band, left[index % left.length]]));
  return given.map((band) => `colour-${band.kind === "note" ? "note" : (numbers.get(band) ?? own(band))}`);
}

const colours = chooseColours(data.bands);

const bands = data.bands.map((band, index) => {
  const key = JSON.stringify([band.kind, band.graft, band.graft ? "" : band.names[0]]);
  const rows = band.rows.map(([name, shownAtFirst]) => ({
    name,
    shownAtFirst,
    key: key + JSON.stringify(name),
  }));
  return { ...band, key, rows, colour: colours[index] };
});

const tracks = data.tracks.map(({ band, name }, index) => ({ index, band: bands[band], name, items: [] }));

const items = data.items.map(([number, name, start, end, strings, fathers, more], index) => {
  const track = tracks[number];
  const kind = track.band.kind === "span" ? (start < end ? "element" : "point") : track.band.kind;
  return { index, kind, track, name: data.strings[name], start, end, strings, fathers, ...more };
});

const links = items.filter((item) => item.kind === "link");
const childrenOf = new Map();
const linksOf = new Map();

for (const item of items) {
  item.fathers = item.fathers.map((index) => items[index]);
  for (const father of item.fathers) addTo(childrenOf, father, item);
  item.track.items.push(item);
  [item.from, item.to] = drawnRange(item);
}
for (const item of items) {
  const father = item.fathers[0];
  if (father && item.start === item.end)
    item.from = item.to = Math.max(father.from, Math.min(item.from, father.to));
  if (item.form && item.kind === "point") item.track.hasForms = true;
}
for (const [father, children] of childrenOf) tuckUnder(father, children);
for (const link of links) {
  link.ends = link.ends.map((index) => items[index]);
  link.from = link.to = link.ends[0].from;
  for (const end of new Set(link.ends)) addTo(linksOf, end, link);
}
for (const track of tracks) track.items.sort(inTextOrder);
items
  .filter((item) => item.kind === "note")
  .sort(inTextOrder)
  .forEach((note, index) => (note.number = index + 1));

function inTextOrder(a, b) {
  return a.from - b.from || b.to - a.to || a.index - b.index;
}

/** A box leaves out the white space at its element's edges, unless there is nothing else. */
function drawnRange({ start, end }) {
  let [from, to] = [start, end];
  while (from < to && /\s/.test(text[from])) from += 1;
  while (from < to && /\s/.test(text[to - 1])) to -= 1;
  if (from < to || start === end) return [from, to];
  return [start, LINE_BREAK.test(text.slice(start, end)) ? start + 1 : end];
}

/**
 * Points that are all that an element has in their track stand under it, and take no room in the text:
 * a word's underlying morphemes, or the words of an utterance where they are spelt otherwise.
 */
function tuckUnder(father, children) {
  const isWord = father.to - father.from <= 40 && !/\s/.test(text.slice(father.from, father.to));
  const groups = new Map();
  for (const child of children) addTo(groups, child.track, child);
  for (const group of groups.values()) {
    if (group.length > 200 || group.some((child) => child.kind !== "point" || child.group)) continue;
    if (!isWord && !group.every((point) => point.form && point.from === group[0].from)) continue;
    for (const point of group) Object.assign(point, { from: father.from, to: father.to, group });
  }
}

/** An item's attributes as [name, value]. */
function pairsOf(item) {
  const pairs = [];
  for (let i = 0; i < item.strings.length; i += 2) {
    pairs.push([data.strings[item.strings[i]], data.strings[item.strings[i + 1]]]);
  }
  return pairs;
}

/** What an item shows in the row of one attribute: a line for each value, those nested in it included. */
function valueOf(item, name) {
  if (name === TIME) return item.times ? item.times.map(clock).join(" – ") : "";
  const named = (pairs) =>
    pairs
      .filter(([key, value]) => key === name && value)
      .map(([, value]) => (value.length > LONGEST_VALUE ? shorten(value, LONGEST_VALUE) : value));
  const own = named(pairsOf(item));
  const values = own.length ? own : named(item.structure?.map((row) => row.slice(1)) ?? []);
  if (!own.length && item.kind === "point") return values.join(" ");
  const more =
    values.length > MOST_VALUES + 1 ? [`and ${values.length - MOST_VALUES} more`] : values.slice(MOST_VALUES);
  return [...values.slice(0, MOST_VALUES), ...more].join("\n");
}

/** The words that stand for an item elsewhere. */
function excerpt(item, most) {
  if (item.kind === "link") return item.ends.map((end) => excerpt(end, most >> 1) || end.name).join(" → ");
  if (item.kind === "element") return shorten(text.slice(item.from, item.to), most);
  return shorten(item.runs?.join("") ?? item.form ?? "", most);
}

function bandName(band) {
  return band.names.length === 1 || !band.graft ? shorten(band.names.join(", "), 40) : `#${band.graft}`;
}
