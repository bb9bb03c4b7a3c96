// Cuts the text into paragraphs, and groups those into passages, each of which is drawn when it is needed.

const PASSAGE_LENGTH = 1500;
const PASSAGE_PARAGRAPHS = 24;
const LONGEST_PARAGRAPH = 2 * PASSAGE_LENGTH;

const mostlyRunsLeft = (() => {
  const letters = text.slice(0, 5000).match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length > letters.length;
})();

/** For each position, how many elements it is inside. */
function openCounts() {
  const counts = new Int32Array(text.length + 2);
  for (const { from, to } of items) {
    if (from === to) continue;
    counts[from + 1] += 1;
    counts[to] -= 1;
  }
  for (let i = 1; i < counts.length; i += 1) counts[i] += counts[i - 1];
  return counts;
}

/** Where an endless paragraph is cut: in as few elements as can be, and after a sentence if there is one. */
function gentlestCut(start, open) {
  let [best, least] = [start + PASSAGE_LENGTH, Infinity];
  for (let i = start + PASSAGE_LENGTH; i < start + LONGEST_PARAGRAPH - 200; i += 1) {
    if (/[\s\p{M}\udc00-\udfff]/u.test(text[i])) continue;
    const before = text.slice(i - 2, i);
    const cost = open[i] + (/[.!?]\s|.。/.test(before) ? 0 : /\s$/.test(before) ? 0.5 : 50);
    if (cost < least) [best, least] = [i, cost];
  }
  return best;
}

/** A paragraph runs from `start` to `end`, which is after its line break. */
function findParagraphs() {
  const found = [];
  const ends = [...text.matchAll(new RegExp(LINE_BREAK, "g"))].map((match) => match.index + 1);
  let open;
  let start = 0;
  for (const end of [...ends, text.length]) {
    const rtl = runsLeft(text.slice(start, end)) ?? mostlyRunsLeft;
    do {
      const cut = end - start > LONGEST_PARAGRAPH ? gentlestCut(start, (open ??= openCounts())) : end;
      found.push({ start, end: cut, rtl, starting: [] });
      start = cut;
    } while (start < end);
  }
  return found;
}

const paragraphs = findParagraphs();

function paragraphAt(position) {
  return paragraphs[firstIndex(paragraphs, (paragraph) => paragraph.start > position) - 1];
}

/** `carried` are the elements that reach into a passage from an earlier one. */
function findPassages() {
  for (const item of items) if (item.kind !== "link") paragraphAt(item.from).starting.push(item);
  const found = [];
  let open = [];
  let passage;
  for (const paragraph of paragraphs) {
    if (
      !passage ||
      paragraph.start - passage.start >= PASSAGE_LENGTH ||
      passage.paragraphs.length >= PASSAGE_PARAGRAPHS
    ) {
      open = open.filter((item) => item.to > paragraph.start);
      passage = { start: paragraph.start, paragraphs: [], carried: [...open] };
      found.push(passage);
    }
    passage.paragraphs.push(paragraph);
    passage.end = paragraph.end;
    paragraph.passage = passage;
    for (const item of paragraph.starting) if (item.to > paragraph.end) open.push(item);
  }
  return found;
}

const passages = findPassages();
