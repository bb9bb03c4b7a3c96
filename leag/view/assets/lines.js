// Sets a passage's text in lines. It is ordinary inline text, so the browser joins and orders the letters,
// and the bands are drawn afterwards from where the cells have landed.

/** The lines of a passage. Each has its `cells`, and a `piece` for every item that reaches it. */
function setPassage(passage, room) {
  const lines = [];
  let open = passage.carried.filter(isShown);
  let afterBlank = false;
  for (const paragraph of passage.paragraphs) {
    const starting = paragraph.starting.filter(isShown);
    if (!starting.length && !text.slice(paragraph.start, paragraph.end).trim()) {
      afterBlank = true;
      continue;
    }
    open = [...open.filter((item) => item.to > paragraph.start), ...starting];
    const set = setParagraph(paragraph, open, room);
    set[0].node.classList.add(afterBlank ? "after-blank" : "opening");
    for (const line of set) lines.push(line);
    afterBlank = false;
  }
  return lines;
}

function setParagraph(paragraph, shown, room) {
  const cells = cellsOf(paragraph, shown, room);
  const spans = spansOf(shown, cells);
  widen(paragraph, cells, spans, room);
  const lines = breakLines(cells, room).map((line) => ({
    ...line,
    paragraph,
    cells: cells.slice(line.first, line.last + 1),
    pieces: [],
  }));
  for (const [item, { first, last }] of spans) {
    const top = firstIndex(lines, (line) => line.last >= first);
    const bottom = firstIndex(lines, (line) => line.last >= last);
    const roomy = fillsParagraph(item, paragraph);
    const pieces = lines.slice(top, bottom + 1).map((line, index) => ({
      item,
      cells: cells.slice(Math.max(first, line.first), Math.min(last, line.last) + 1),
      opens: index === 0 && item.from >= paragraph.start,
      closes: index === bottom - top && item.to <= paragraph.end,
    }));
    // A translation follows its whole utterance. Other labels stand as early as they have room.
    if (roomy) Object.assign(pieces.at(-1), { labelled: true, roomy });
    else if (pieces[0].opens) firstWideEnough(pieces).labelled = true;
    pieces.forEach((piece, index) => lines[top + index].pieces.push(piece));
  }
  for (const line of lines) line.node = lineNode(line);
  return lines;
}

function firstWideEnough(pieces) {
  if (pieces.length === 1) return pieces[0];
  const widths = pieces.map(({ cells }) => cells.reduce((sum, cell) => sum + cell.width + cell.extra, 0));
  const wanted = Math.min(labelWidth(pieces[0].item), 0.7 * Math.max(...widths));
  return pieces[widths.findIndex((width) => width >= wanted)];
}

function lineNode(line) {
  const { rtl } = line.paragraph;
  line.words = make("div", "words");
  line.words.dir = rtl ? "rtl" : "ltr";
  for (const cell of line.cells) {
    cell.rtl = runsLeft(cell.content) ?? rtl;
    cell.node = cell.slot ? slotNode(cell) : make("span", "", cell.content);
    if (cell.extra) pad(cell);
    line.words.append(cell.node);
  }
  if (line.cells.every((cell) => !cell.content.trim() && cell.slot?.kind !== "note")) {
    line.words.classList.add("silent");
  }
  return make("div", "line", line.words);
}

function isInsideWord({ content, to }) {
  return (
    /[\p{L}\p{M}\p{N}]$/u.test(content) &&
    /^[\p{L}\p{N}]/u.test(text.slice(to, to + 2)) &&
    !UNSPACED.test(content)
  );
}

/** A word that is pulled apart for its glosses keeps a thread between its parts. */
function pad(cell) {
  cell.node.style[cell.rtl ? "paddingLeft" : "paddingRight"] = `${cell.extra}px`;
  if (!isInsideWord(cell)) return;
  cell.node.className = "joined";
  cell.node.style.backgroundSize = `${Math.max(cell.extra - 5, 0)}px 1px`;
  cell.node.style.backgroundPosition = `${cell.rtl ? "left" : "right"} 2px top 62%`;
}

function slotNode({ slot, width }) {
  const node = slot.kind === "note" ? noteNumber(slot) : make("span", "slot");
  node.style.width = `${width}px`;
  return node;
}

function noteNumber(note) {
  const node = make("span", "note-number");
  node.dataset.number = note.number;
  node.dataset.item = note.index;
  return node;
}

/** Note where each cell has landed, from the left edge of its line. Nothing is changed meanwhile. */
function measureLine(line) {
  const frame = line.words.getBoundingClientRect();
  line.width = frame.width;
  for (const cell of line.cells) {
    cell.stretches = [...cell.node.getClientRects()].map((rect) => ({
      left: rect.left - frame.left,
      right: rect.right - frame.left,
    }));
  }
}

/** Letters that join or combine are narrower in their word than alone. Says whether it gave any room back. */
function makeUpWidths(line) {
  const lack = (cell) =>
    cell.stretches.reduce((rest, { left, right }) => rest - (right - left), cell.width + cell.extra);
  const narrow = line.cells.filter((cell) => cell.extra && lack(cell) > 1);
  for (const cell of narrow) {
    cell.extra += lack(cell);
    pad(cell);
  }
  return narrow.length > 0;
}

/** The stretches of a line that some cells cover. Text that changes direction can give several. */
function stretchesOf(cells) {
  const isInked = (cell) => cell.slot || cell.content.trim();
  const inked = cells.some(isInked)
    ? cells.slice(cells.findIndex(isInked), cells.findLastIndex(isInked) + 1)
    : cells;
  const all = inked.flatMap((cell) => cell.stretches);
  const merged = [];
  for (const { left, right } of all.sort((a, b) => a.left - b.left)) {
    const previous = merged.at(-1);
    if (previous && left <= previous.right + 1) previous.right = Math.max(previous.right, right);
    else merged.push({ left, right });
  }
  return merged.length ? merged : [{ left: 0, right: 0 }];
}
