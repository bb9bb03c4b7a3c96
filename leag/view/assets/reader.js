// Keeps the passages near the window drawn. The others stand as plain text, so that the browser's own
// search finds their words, and a long document costs little more than a short one.

const main = byId("text");
const ALWAYS_DRAWN = 4;
const PRINT_WIDTH = 680;

let selected = null;
let heightPerLetter = 2;
let isPrinting = false;

function showPlain(passage, height) {
  passage.lines = null;
  passage.node.replaceChildren(make("div", "plain", text.slice(passage.start, passage.end)));
  passage.node.style.height = `${height}px`;
}

/** Each step is done for all the passages at once, since measuring after a change costs a layout. */
function draw(wanted) {
  const missing = wanted.filter((passage) => !passage.lines);
  if (!missing.length) return;
  const room = Math.max(
    main.clientWidth - parseFloat(main.style.getPropertyValue("--headings")) - MARGIN,
    80,
  );
  for (const passage of missing) {
    passage.lines = setPassage(passage, room - 2);
    passage.node.replaceChildren();
    for (const line of passage.lines) passage.node.append(line.node);
  }
  const lines = missing.flatMap((passage) => passage.lines);
  lines.forEach(measureLine);
  lines.filter(makeUpWidths).forEach(measureLine);
  const arrows = missing.map((passage) => {
    passage.lines.forEach(drawBands);
    passage.node.style.height = "";
    return planArrows(passage, passage.lines);
  });
  const drawings = missing.map((passage, index) => arrowsNode(arrows[index], passage.node));
  missing.forEach((passage, index) => passage.node.append(drawings[index]));
  markSelection(missing);
}

function fitHeadings() {
  const widths = tracks
    .filter((track) => bandIsOn(track.band) && track.band.kind !== "link")
    .map((track) => {
      const keys = track.band.rows.filter(rowIsOn).map((row) => valueWidth(rowName(row.name)));
      return nameWidth(trackName(track).textContent) + Math.max(0, ...keys) + 22;
    });
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  main.style.setProperty("--headings", `${Math.ceil(Math.min(widest, main.clientWidth * 0.27, 220))}px`);
  main.style.setProperty("--margin", `${MARGIN}px`);
}

/** The first line in the window, as its position in the text and its distance from the window's top. */
function currentPlace() {
  if (!scrollY) return null;
  const passage = passages[firstIndex(passages, ({ node }) => node.getBoundingClientRect().bottom > 0)];
  if (!passage) return null;
  const line = passage.lines?.find(({ node }) => node.getBoundingClientRect().bottom > 0);
  return {
    position: line?.cells[0].from ?? passage.start,
    top: (line ?? passage).node.getBoundingClientRect().top,
  };
}

function drawAround(position) {
  const index = passages.indexOf(paragraphAt(position).passage);
  draw(passages.slice(Math.max(index - 1, 0), index + 2));
  return passages[index];
}

function lineAt(position) {
  const passage = drawAround(position);
  return passage.lines.findLast((line) => line.cells[0].from <= position) ?? passage;
}

/** Lay everything out anew, and put the window back at a place. */
function redraw(place = currentPlace()) {
  fitHeadings();
  for (const passage of passages) {
    if (passage.lines) showPlain(passage, 0);
    passage.lines = null;
  }
  if (isPrinting || passages.length <= ALWAYS_DRAWN) draw(passages);
  const sample = drawAround(place?.position ?? 0);
  heightPerLetter = sample.node.offsetHeight / size(sample);
  for (const passage of passages) {
    if (!passage.lines) passage.node.style.height = `${Math.max(size(passage) * heightPerLetter, 300)}px`;
  }
  if (place) scrollBy(0, lineAt(place.position).node.getBoundingClientRect().top - place.top);
  watchPassages();
}

/** A short paragraph takes a whole line all the same. */
function size(passage) {
  return passage.end - passage.start + 30 * passage.paragraphs.length;
}

const passageOf = new Map();
const watcher = new IntersectionObserver(
  (entries) => {
    if (isPrinting) return;
    const near = new Map(entries.map((entry) => [passageOf.get(entry.target), entry.isIntersecting]));
    const place = currentPlace();
    const far = [...near.keys()].filter((passage) => !near.get(passage) && mayBeDropped(passage));
    const heights = far.map((passage) => passage.node.getBoundingClientRect().height);
    far.forEach((passage, index) => showPlain(passage, heights[index]));
    const coming = [...near.keys()].filter((passage) => near.get(passage) && !passage.lines);
    draw(coming);
    if (place && coming.length)
      scrollBy(0, lineAt(place.position).node.getBoundingClientRect().top - place.top);
  },
  { root: document, rootMargin: "1200px 0px" },
);

function mayBeDropped(passage) {
  const isInUse =
    passage.node.contains(document.activeElement) || getSelection().containsNode(passage.node, true);
  return passage.lines && passages.length > ALWAYS_DRAWN && !isInUse;
}

function watchPassages() {
  watcher.disconnect();
  for (const passage of passages) watcher.observe(passage.node);
}

function startReader() {
  main.replaceChildren();
  main.dir = mostlyRunsLeft ? "rtl" : "ltr";
  for (const passage of passages) {
    passage.node = make("div", "passage");
    passageOf.set(passage.node, passage);
    showPlain(passage, 0);
    main.append(passage.node);
  }
  redraw(settings.place);
  let width = main.clientWidth;
  new ResizeObserver(() => {
    if (isPrinting || width === main.clientWidth) return;
    width = main.clientWidth;
    requestAnimationFrame(() => redraw());
  }).observe(main);
}

/** Paper gets every passage, at a width that fits both A4 and Letter. */
function setPrinting(state) {
  if (state) settings.place = currentPlace();
  isPrinting = state;
  main.style.width = state ? `${PRINT_WIDTH}px` : "";
  redraw(state ? null : settings.place);
}

/** The first of the nodes that stand for an item, drawn if it was not. */
function nodeOf(item) {
  const nodes = (item.ends ?? [item]).map(({ from }) =>
    drawAround(from).node.querySelector(`[data-item="${item.index}"][role]`),
  );
  return nodes.find(Boolean);
}

/** Mark the selected item, its text, and whatever it is linked with. */
function markSelection(drawn = passages.filter((passage) => passage.lines)) {
  const linked = selected?.ends ?? (linksOf.get(selected) ?? []).flatMap((link) => [link, ...link.ends]);
  const marks = new Map([...linked.map((item) => [item, "linked"]), [selected, "selected"]]);
  const covered = (selected?.ends ?? [selected]).filter(Boolean);
  for (const passage of drawn) {
    for (const node of passage.node.querySelectorAll("[data-item]")) {
      const mark = marks.get(items[node.dataset.item]);
      for (const name of ["selected", "linked"]) node.classList.toggle(name, mark === name);
    }
    for (const cell of passage.lines.flatMap((line) => line.cells)) {
      const isCovered = covered.some((item) => item.from <= cell.from && cell.to <= item.to);
      cell.node.classList.toggle("covered", isCovered && !cell.slot);
    }
  }
}
