// The mouse and the keyboard. The text is one stop for the Tab key, and the arrow keys move within it.

const BOXES = ".box, .note";

function itemAt(node) {
  return items[node.closest?.("[data-item]")?.dataset.item];
}

/** A click on a word means the shortest annotation over it. */
function itemOverText(node) {
  const lines = passageOf.get(node.closest(".passage"))?.lines ?? [];
  const pieces = lines.find((line) => line.words === node.parentNode)?.pieces ?? [];
  const over = pieces.filter(({ cells }) => cells.some((cell) => cell.node === node)).map(({ item }) => item);
  return over.sort((a, b) => a.to - a.from - (b.to - b.from) || b.index - a.index)[0];
}

function firstBoxInWindow() {
  return [...main.querySelectorAll(BOXES)].find((node) => node.getBoundingClientRect().top >= 0);
}

/** The next or the previous item of the same track. */
function alongTrack(item, step) {
  const siblings = item.track.items;
  let index = siblings.indexOf(item) + step;
  while (siblings[index] && !isShown(siblings[index])) index += step;
  return siblings[index] && nodeOf(siblings[index]);
}

/** The nearest box in the lane above or below, which may belong to another line. */
function acrossLanes(node, step) {
  const lane = node.closest(".lane");
  if (!lane) return nodeOf(itemAt(node).ends[step > 0 ? 1 : 0]);
  drawAround(passageOf.get(lane.closest(".passage")).start);
  const lanes = [...main.querySelectorAll(".lane")];
  const { left, right } = node.getBoundingClientRect();
  const x = node.dir === "rtl" ? right - 2 : left + 2;
  const distance = (other) => {
    const rect = other.getBoundingClientRect();
    return Math.max(rect.left - x, x - rect.right, 0);
  };
  const boxes = lanes[lanes.indexOf(lane) + step]?.querySelectorAll(BOXES) ?? [];
  return [...boxes].sort((a, b) => distance(a) - distance(b))[0];
}

function destination(key, node) {
  const item = itemAt(node);
  if (!item) return firstBoxInWindow();
  if (key === "ArrowUp" || key === "ArrowDown") return acrossLanes(node, key === "ArrowUp" ? -1 : 1);
  return alongTrack(item, (key === "ArrowRight") !== paragraphAt(item.from).rtl ? 1 : -1);
}

function onKeyInText(event) {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const item = itemAt(event.target);
  if (item && (event.key === "Enter" || event.key === " ")) {
    select(item);
  } else if (event.key.startsWith("Arrow")) {
    const node = destination(event.key, event.target);
    if (!node) return;
    node.focus();
    if (selected) select(itemAt(node));
  } else {
    return;
  }
  event.preventDefault();
}

function startControls() {
  main.addEventListener("keydown", onKeyInText);
  main.addEventListener("click", ({ target }) => {
    const item = itemAt(target);
    if (item || getSelection().isCollapsed) select(item ?? itemOverText(target) ?? null);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && selected) closeDetails();
    if (event.key === "/" && event.target !== searchField && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      searchField.focus();
    }
  });
}
