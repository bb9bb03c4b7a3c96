// Draws links as arrows over the text. One that leaves its line goes round by the margin. If the margin is
// full or its other end is far off, each end gets a stub that names the other.

const arrowLabelWidth = ruler("arrow-label");

const LEVEL = 15;
const CORNER = 5;
const CHANNELS = 7;
const MOST_STUBS = 6;
const CHANNEL_WIDTH = 5;
const MARGIN = links.length ? (CHANNELS + 1) * CHANNEL_WIDTH : 0;
const NAMING_ATTRIBUTES = ["class", "label", "rel", "deprel", "relation", "role", "type"];

function linkLabel(link) {
  const named = NAMING_ATTRIBUTES.map((name) => valueOf(link, name)).find(Boolean);
  return shorten(named || link.form || link.name, 24);
}

/** Where arrows meet an item: over its start, which for a word is over all of it. */
function anchorOf(item, lines) {
  const index = lines.findIndex((line) => line.cells.some((cell) => coversStart(cell, item)));
  if (index < 0) return null;
  const line = lines[index];
  const start = line.cells.findIndex((cell) => coversStart(cell, item));
  const own = line.cells.slice(start).filter((cell, i) => i === 0 || (cell.to <= item.to && !cell.slot));
  own.splice(own.findIndex((cell) => cell.extra) + 1 || own.length);
  const stretches = stretchesOf(own);
  const { left, right } = own[0].rtl ? stretches.at(-1) : stretches[0];
  const width = Math.min(right - left - own.at(-1).extra, 90);
  const middle = own[0].rtl ? right - width / 2 : left + width / 2;
  return { index, line, middle, width: Math.max(width, 16), feet: [], stubs: [], unseen: 0 };
}

function coversStart(cell, item) {
  return item.from === item.to ? cell.slot === item : cell.from <= item.from && item.from < cell.to;
}

/** An arc is the part of an arrow that is over one line. Its `feet` come down on the text. */
function planArrows(passage, lines) {
  const anchors = new Map();
  const anchor = (item) => {
    const key = item.from < item.to ? `${item.from} ${item.to}` : item;
    if (!anchors.has(key)) anchors.set(key, anchorOf(item, lines));
    return anchors.get(key);
  };
  const starting = passage.paragraphs.flatMap((paragraph) => paragraph.starting);
  const shown = [...new Set(starting.flatMap((item) => linksOf.get(item) ?? []))].filter(isShown);
  const reach = ({ ends }) => Math.abs(ends[0].from - ends[1].from);
  shown.sort((a, b) => reach(a) - reach(b));
  const margin = shown.length && {
    channels: Array.from({ length: CHANNELS }, () => []),
    edge: farEdge(lines),
  };
  const arrows = shown.map((link) => planArrow(link, link.ends.map(anchor), margin));
  for (const { middle, width, feet, stubs, unseen } of [...anchors.values()].filter(Boolean)) {
    if (unseen) stubs.at(-1).label += ` and ${unseen} more`;
    // Feet are spread so that the arcs from one word nest, and do not cross.
    const order = (foot) => (foot.towards < middle ? -1 : 1) / (1 + Math.abs(foot.towards - middle));
    const step = Math.min(7, width / feet.length);
    feet.sort((a, b) => order(a) - order(b));
    feet.forEach((foot, index) => (foot.x = middle + (index - (feet.length - 1) / 2) * step));
  }
  const byLine = new Map();
  for (const arrow of arrows) for (const arc of arrow.arcs) addTo(byLine, arc.line, arc);
  for (const [line, arcs] of byLine) stackArcs(line, arcs);
  return arrows;
}

/** How far the text and its boxes reach, on the side that has no headings. */
function farEdge(lines) {
  const edges = lines.flatMap((line) => [...line.cells.flatMap((cell) => cell.stretches), ...line.boxes]);
  return mostlyRunsLeft
    ? edges.reduce((least, { left }) => Math.min(least, Math.max(left - 40, 0)), lines[0].width)
    : edges.reduce((most, { right }) => Math.max(most, Math.min(right + 40, lines[0].width)), 0);
}

function planArrow(link, [source, target], { channels, edge }) {
  const label = linkLabel(link);
  const foot = (anchor, towards) => {
    anchor.feet.push({ towards });
    return anchor.feet.at(-1);
  };
  if (source && source.line === target?.line) {
    const feet = [foot(source, target.middle), foot(target, source.middle)];
    return { link, arcs: [{ line: source.line, label, feet, head: feet[1] }] };
  }
  const channel = source && target ? takeChannel(channels, source.index, target.index) : -1;
  const arcs = [source, target].flatMap((anchor, side) => {
    if (!anchor) return [];
    const arc = { line: anchor.line, label };
    const { width } = anchor.line;
    if (channel >= 0) {
      const beyond = (channel + 1) * CHANNEL_WIDTH;
      arc.tail = mostlyRunsLeft ? edge - beyond : edge + beyond;
    } else {
      // The other end has its stub all the same, and the details list every link.
      if (anchor.stubs.length === MOST_STUBS) {
        anchor.unseen += 1;
        return [];
      }
      anchor.stubs.push(arc);
      const [here, other] = [link.ends[side], link.ends[1 - side]];
      const words = `${other.from < here.from ? "↑" : "↓"} \u2068${excerpt(other, 14) || other.name}\u2069`;
      arc.label = `\u2068${label}\u2069 ${side ? "from" : "to"} ${words}`;
      const length = arrowLabelWidth(arc.label) + 24;
      arc.tail = anchor.middle + (anchor.middle + length < width ? length : -length);
    }
    arc.feet = [foot(anchor, arc.tail)];
    arc.head = side ? arc.feet[0] : null;
    return [arc];
  });
  return { link, arcs, isRouted: channel >= 0 };
}

function takeChannel(channels, one, other) {
  const [top, bottom] = [Math.min(one, other), Math.max(one, other)];
  const free = channels.findIndex((taken) => taken.every(([first, last]) => last < top || first > bottom));
  channels[free]?.push([top, bottom]);
  return free;
}

/** Give each arc a level above the shorter ones that it or its label would touch, and make room for all. */
function stackArcs(line, arcs) {
  for (const arc of arcs) {
    const [from, to] = [arc.feet[0].x, arc.feet[1]?.x ?? arc.tail];
    const half = arrowLabelWidth(arc.label) / 2 + 3;
    const nearFoot = from + Math.sign(to - from) * Math.min(half + 8, Math.abs(to - from) / 2);
    arc.labelAt = Math.max(half, Math.min(arc.feet[1] ? (from + to) / 2 : nearFoot, line.width - half));
    arc.left = Math.min(from, to, arc.labelAt - half);
    arc.right = Math.max(from, to, arc.labelAt + half);
  }
  const placed = [];
  for (const arc of arcs.sort((a, b) => a.right - a.left - (b.right - b.left))) {
    const below = placed.filter((other) => other.left < arc.right && arc.left < other.right);
    arc.level = 1 + below.reduce((most, other) => Math.max(most, other.level), 0);
    placed.push(arc);
  }
  const levels = placed.reduce((most, arc) => Math.max(most, arc.level), 0);
  line.node.style.paddingTop = `${levels * LEVEL + 8}px`;
}

/** The drawing for a passage whose lines have their final places. */
function arrowsNode(arrows, passageNode) {
  const frame = passageNode.getBoundingClientRect();
  const drawing = makeSvg("svg", { class: "arrows" });
  for (const { link, arcs, isRouted } of arrows.filter((arrow) => arrow.arcs.length)) {
    const group = makeSvg("g", {
      class: `arrow ${link.track.band.colour}`,
      role: "button",
      tabindex: -1,
      "data-item": link.index,
      "aria-label": `${link.name}, ${excerpt(link, 60)}`,
    });
    const shapes = arcs.map((arc) => {
      // The words of a tall line move with the window, so their place is taken from the line.
      const { node, words } = arc.line;
      const top = node.getBoundingClientRect().top + parseFloat(node.style.paddingTop);
      return shapeOf(arc, words.getBoundingClientRect().left - frame.left, top - frame.top + 2);
    });
    const routes = shapes.map((shape) => shape.points);
    for (const points of isRouted ? [[...routes[0], ...routes[1].reverse()]] : routes) {
      group.append(makeSvg("path", { class: "shaft", d: roundedPath(points) }));
    }
    for (const shape of shapes) group.append(...shape.marks);
    drawing.append(group);
  }
  return drawing;
}

function shapeOf(arc, left, ground) {
  const y = ground - arc.level * LEVEL;
  const [from, to] = [left + arc.feet[0].x, left + (arc.feet[1]?.x ?? arc.tail)];
  const points = [[from, ground], [from, y], [to, y], ...(arc.feet[1] ? [[to, ground]] : [])];
  const width = arrowLabelWidth(arc.label) + 4;
  const isCovered = Math.abs(to - from) < width + 6;
  const middle = y - (isCovered ? 6 : 0);
  const label = makeSvg("text", { class: "arrow-label", x: left + arc.labelAt, y: middle + 3.5 });
  label.append(arc.label);
  const marks = [label];
  if (!isCovered)
    marks.unshift(makeSvg("rect", { x: left + arc.labelAt - width / 2, y: y - 6, width, height: 12 }));
  if (arc.head)
    marks.push(makeSvg("path", { class: "head", d: `M${left + arc.head.x} ${ground + 2}l-3.5 -7h7z` }));
  return { points, marks };
}

function roundedPath(points) {
  const towards = ([x, y], [otherX, otherY]) => {
    const share = Math.min(CORNER / (Math.hypot(otherX - x, otherY - y) || 1), 0.5);
    return [x + (otherX - x) * share, y + (otherY - y) * share];
  };
  const corners = points
    .slice(1, -1)
    .map(
      (corner, index) => `L${towards(corner, points[index])}Q${corner} ${towards(corner, points[index + 2])}`,
    );
  return `M${points[0]}${corners.join("")}L${points.at(-1)}`;
}
