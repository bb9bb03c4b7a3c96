// Draws the bands and the notes under a line that has been measured.

const BOX_GAP = 2;
const MANY_LANES = 12;

function drawBands(line) {
  const byTrack = new Map();
  line.boxes = [];
  for (const piece of line.pieces) if (piece.item.kind !== "note") addTo(byTrack, piece.item.track, piece);
  for (const track of [...byTrack.keys()].sort((a, b) => a.index - b.index)) {
    const lanes = lanesOf(byTrack.get(track)).flatMap((pieces) => {
      const rows = pieces.map((piece) => boxesOf(piece, line, pieces.length === 1));
      return [rows.flatMap((row) => row[0] ?? []), ...rows.flatMap((row) => row.slice(1))];
    });
    line.boxes.push(...lanes.flat());
    for (const boxes of lanes) if (boxes.length) line.node.append(laneNode(track, boxes, boxes === lanes[0]));
  }
  for (const { item } of line.pieces) if (item.kind === "note") line.node.append(noteNode(item));
  line.node.classList.toggle("tall", line.node.childElementCount > MANY_LANES);
}

/** Pieces that overlap go in lanes of their own, with the shorter elements nearer to the text. */
function lanesOf(pieces) {
  const lanes = [];
  const taken = new Map();
  const length = ({ item }) => item.to - item.from;
  for (const piece of pieces.sort((a, b) => length(a) - length(b) || b.item.index - a.item.index)) {
    const depth = piece.cells.reduce((most, cell) => Math.max(most, taken.get(cell) ?? 0), 0);
    for (const cell of piece.cells) taken.set(cell, depth + 1);
    (lanes[depth] ??= []).push(piece);
  }
  return lanes.map((lane) => lane.sort((a, b) => inTextOrder(a.item, b.item)));
}

/** A piece's boxes, in one row unless it is a group that has to wrap. Its labels go in the widest. */
function boxesOf(piece, line, isAlone) {
  const { item, opens, closes } = piece;
  const stretches = stretchesOf(piece.cells);
  const rtl = stretches.length > 1 || !(opens && closes) ? line.paragraph.rtl : piece.cells[0].rtl;
  if (item.group) return piece.labelled ? tuckedBoxes(piece, stretches, rtl, line.width) : [];
  if (rtl) stretches.reverse();
  const widest = stretches.reduce((a, b) => (b.right - b.left > a.right - a.left ? b : a));
  if (piece.roomy && isAlone && stretches.length === 1) {
    const width = Math.min(Math.max(labelWidth(item) + 5, widest.right - widest.left), line.width);
    if (rtl) widest.left = Math.max(widest.right - width, 0);
    else widest.right = Math.min(widest.left + width, line.width);
  }
  const boxes = stretches.map((stretch, index) => ({
    ...stretch,
    item,
    rtl,
    opens: opens && index === 0,
    closes: closes && index === stretches.length - 1,
    isReminder: !(piece.labelled && stretch === widest),
    labels: piece.labelled && stretch === widest ? labelsOf(item) : reminderOf(item),
  }));
  return [boxes];
}

function tuckedBoxes({ item: { group }, roomy }, stretches, rtl, lineWidth) {
  const [left, right] = [stretches[0].left, stretches.at(-1).right];
  const room = roomy ? (rtl ? right : lineWidth - left) : right - left;
  const scale = Math.max((right - left) / groupWidth(group), 1);
  const rows = [[]];
  let used = 0;
  for (const item of group) {
    const width = Math.min(pointWidth(item) * scale, room);
    if (used && used + width > room + 1) {
      rows.push([]);
      used = 0;
    }
    const from = rtl ? right - used - width : left + used;
    rows.at(-1).push({
      left: from,
      right: from + width,
      item,
      rtl,
      opens: true,
      closes: true,
      labels: labelsOf(item),
    });
    used += width;
  }
  return rows;
}

/** A lane has a row for each label that any of its boxes has, and names those rows in the margin. */
function laneNode(track, boxes, isFirst) {
  const names = [null, ...track.band.rows.map((row) => row.name)];
  const rows = names.map((_, index) => index).filter((index) => boxes.some((box) => box.labels[index]));
  const node = make("div", `lane ${track.band.colour}${rows.length ? "" : " bare"}`);
  node.style.gridTemplateRows = `repeat(${rows.length || 1}, auto)`;
  for (const [place, row] of (rows.length ? rows : [0]).entries()) {
    const heading = make("div", "heading");
    if (place === 0 && (isFirst || track.name !== null)) heading.append(trackName(track));
    if (row) heading.append(words("span", "key", rowName(names[row])));
    heading.title = [...heading.children].map((child) => child.textContent).join(": ");
    heading.style.gridRow = place + 1;
    node.append(heading);
  }
  for (const box of boxes) node.append(boxNode(box, rows, names));
  return node;
}

/** ELAN tiers often repeat their speaker after an `@`, which the track's own name gives already. */
function rowName(name) {
  return name === TIME ? "time" : name.replace(/(?<=.)@.*/s, "");
}

function trackName(track) {
  const node = words("span", "name", track.name ?? bandName(track.band));
  if (track.band.graft && node.textContent.replace(/^#/, "") !== track.band.graft) {
    node.append(make("span", "graft", `#${track.band.graft}`));
  }
  return node;
}

function boxNode({ item, left, right, rtl, opens, closes, labels, isReminder }, rows, names) {
  const node = itemButton(item, `box ${item.kind}`);
  node.dir = rtl ? "rtl" : "ltr";
  if (!opens) node.classList.add("continued");
  if (!closes) node.classList.add("continuing");
  node.style.marginLeft = `${left + BOX_GAP / 2}px`;
  node.style.width = `${Math.max(right - left - BOX_GAP, 4)}px`;
  rows.forEach((row, place) => {
    if (!labels[row]) return;
    const style =
      row === 0 ? (item.track.name === null ? "name" : "form") : names[row] === TIME ? "value time" : "value";
    const label = make("span", style, make("bdi", "", labels[row]));
    if (isReminder) label.classList.add("reminder");
    label.style.gridRow = place + 1;
    node.append(label);
  });
  node.setAttribute(
    "aria-label",
    [item.name, excerpt(item, 60), ...labels.slice(1)].filter(Boolean).join(", "),
  );
  return node;
}

/** The arrow keys move between these, so they are no stops for the Tab key. */
function itemButton(item, className) {
  const node = make("div", className);
  node.role = "button";
  node.tabIndex = -1;
  node.dataset.item = item.index;
  return node;
}

function noteWords(note) {
  const node = words("span", "note-words", "");
  note.runs.forEach((run, index) => node.append(index % 2 ? make("q", "", run) : run));
  return node;
}

function noteNode(note) {
  const node = itemButton(note, "note");
  node.append(noteNumber(note), noteWords(note));
  const heading = make("div", "heading", words("span", "name", note.name));
  return make("div", "lane notes colour-note", heading, node);
}
