// Cuts a paragraph into cells, widens them until the labels fit under them, and breaks it into lines.

const textWidth = ruler("words");
const valueWidth = ruler("value");
const nameWidth = ruler("name");

const BOX_PADDING = 12;
/** A narrower gap in a word would have no room for its dots, and pass for a space. */
const SHORTEST_THREAD = 12;
const WIDEST_LABEL = 260;
const WORDS = "Segmenter" in Intl ? new Intl.Segmenter(undefined, { granularity: "word" }) : null;
const LETTERS = "Segmenter" in Intl ? new Intl.Segmenter() : null;
const UNSPACED =
  /[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/** Text as it is drawn: control characters get their pictures, and a line break takes no room. */
function visible(content) {
  return content
    .replace(/[\r\n\u0085\u2028\u2029]/g, "")
    .replace(/\t/g, "\u2003")
    .replace(/[\0-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/** What stands in a box, by the rows of its track. The first is its name or its own text, if it needs one. */
function labelsOf(item) {
  const isSpelt =
    item.kind === "element" && item.track.hasForms && item.to - item.from < 30 && item.track.name !== null;
  const form = isSpelt ? excerpt(item, 30) : item.form;
  const head = [item.track.name === null ? item.name : "", form].filter(Boolean).join(" ");
  return [head, ...item.track.band.rows.map((row) => (rowIsOn(row) ? valueOf(item, row.name) : ""))];
}

/** The other boxes of a phrase repeat its first label, if that is short, so that it can be followed. */
function reminderOf(item) {
  const labels = labelsOf(item);
  const first = labels.findIndex(Boolean);
  const isBrief = labels[first]?.length <= 16 && item.to - item.from < 400 && !item.times;
  return labels.map((label, row) => (row === first && (isBrief || row === 0) ? label : ""));
}

function labelWidth(item) {
  const [head, ...values] = labelsOf(item);
  const widest = Math.max(nameWidth(head), ...values.flatMap((value) => value.split("\n")).map(valueWidth));
  return widest ? Math.ceil(widest) + BOX_PADDING : 0;
}

const pointWidth = (point) => Math.min(Math.max(labelWidth(point), 14), WIDEST_LABEL);

const groupWidth = (points) => points.reduce((sum, point) => sum + pointWidth(point), 0);

/** The positions in a paragraph before which a line may break. */
function breakPositions({ start, end }, room) {
  const content = text.slice(start, end);
  const found = new Set();
  for (const { index, 0: word } of content.matchAll(/[^ \t\u3000\u200b\r\n]+/g)) {
    if (index) found.add(start + index);
    if (WORDS && UNSPACED.test(word)) {
      for (const part of WORDS.segment(word)) {
        const opens = /[\p{Ps}\p{Pi}]/u;
        const mayStart = part.isWordLike || opens.test(part.segment);
        if (part.index && mayStart && !opens.test(word[part.index - 1]))
          found.add(start + index + part.index);
      }
    } else if (LETTERS && word.length > 12 && textWidth(word) > room) {
      for (const part of LETTERS.segment(word)) found.add(start + index + part.index);
    }
  }
  return found;
}

/**
 * A cell is a stretch of text with no edge of an annotation in it, or the `slot` of a point or a note.
 * `extra` is the room added after it. `hold` is how bad it is to break the line before it.
 */
function cellsOf(paragraph, shown, room) {
  const breaks = breakPositions(paragraph, room);
  const cuts = new Set([paragraph.start, paragraph.end, ...breaks]);
  const slots = new Map();
  for (const item of shown) {
    if (item.from === item.to) addTo(slots, item.from, item);
    cuts.add(Math.max(item.from, paragraph.start)).add(Math.min(item.to, paragraph.end));
  }
  const cells = [];
  const positions = [...cuts].sort((a, b) => a - b);
  positions.forEach((from, index) => {
    let hold = breaks.has(from) ? 0 : 3;
    for (const slot of slots.get(from) ?? []) {
      const isNote = slot.kind === "note";
      const width = isNote ? 8 + 7 * String(slot.number).length : pointWidth(slot);
      cells.push({
        from,
        to: from,
        slot,
        content: "",
        width,
        extra: 0,
        hold: isNote ? hold : Math.min(hold, 1),
      });
      hold = isNote ? 3 : 1;
    }
    const to = positions[index + 1];
    if (to === undefined) return;
    const content = visible(text.slice(from, to));
    cells.push({ from, to, content, width: textWidth(content), extra: 0, hold: content.trim() ? hold : 4 });
  });
  return cells;
}

/** The first and last cell of each item. It takes in the slots of its own points at its edges. */
function spansOf(shown, cells) {
  const spans = new Map();
  cells.forEach((cell, index) => cell.slot && spans.set(cell.slot, { first: index, last: index }));
  const holds = (item, cell) => cell?.slot?.kind === "point" && descends(cell.slot, item);
  for (const item of shown) {
    if (item.from === item.to || (item.group && item.group[0] !== item)) continue;
    let first = firstIndex(cells, (cell) => cell.to > item.from);
    let last = firstIndex(cells, (cell) => cell.from >= item.to) - 1;
    while (holds(item, cells[first - 1])) first -= 1;
    while (holds(item, cells[last + 1])) last += 1;
    if (first <= last) spans.set(item, { first, last });
  }
  return spans;
}

function descends(item, ancestor) {
  for (let father = item.fathers[0]; father; father = father.fathers[0]) if (father === ancestor) return true;
  return false;
}

/** Short items are served first, since what they get also counts for the longer ones round them. */
function widen(paragraph, cells, spans, room) {
  const inside = [...spans].filter(([item]) => item.from >= paragraph.start && item.to <= paragraph.end);
  inside.sort(([, a], [, b]) => a.last - a.first - (b.last - b.first));
  for (const [item, { first, last }] of inside) {
    if (item.from === item.to) continue;
    let width = 0;
    for (let i = first; i <= last && width <= room; i += 1) width += cells[i].width + cells[i].extra;
    const labels = item.group ? groupWidth(item.group) : Math.min(labelWidth(item), WIDEST_LABEL);
    const wanted = Math.min(Math.max(labels, linksOf.has(item) ? 26 : 6), room);
    if (width < wanted && !fillsParagraph(item, paragraph)) {
      const cell = cells[last];
      cell.extra = Math.max(cell.extra + wanted - width, isInsideWord(cell) ? SHORTEST_THREAD : 0);
    }
    if (width > room / (item.group ? 2 : 3)) continue;
    for (let i = first + 1; i <= last; i += 1) cells[i].hold = Math.max(cells[i].hold, item.group ? 2 : 1);
  }
}

/** Whether an element is all of a paragraph, as an utterance is. Its labels may then be as wide as the page. */
function fillsParagraph(item, { start, end }) {
  if (item.from === item.to || item.from < start || item.to > end) return false;
  if (item.from - start > 40 || end - item.to > 40) return false;
  return !(text.slice(start, item.from) + text.slice(item.to, end)).trim();
}

/** Each line as the indexes of its first and last cell. */
function breakLines(cells, room) {
  const lines = [];
  for (let first = 0; first < cells.length;) {
    let [width, next, best, least] = [0, first, first + 1, Infinity];
    for (; next < cells.length; next += 1) {
      const cell = cells[next];
      const cost = cell.hold + (width < room * 0.65 ? 1.5 : 0);
      if (next > first && cost <= least) [best, least] = [next, cost];
      const ink = cell.slot || cell.extra ? cell.width + cell.extra : textWidth(cell.content.trimEnd());
      if (next > first && ink && width + ink > room) break;
      width += cell.width + cell.extra;
    }
    const end = next === cells.length ? next : best;
    lines.push({ first, last: end - 1 });
    first = end;
  }
  return lines;
}
