// The text puts one annotation after another, even where they happen at once, as when speakers overlap or
// both hands sign. For such a document, a strip shows the lines that are in the window against time.

/** @import { Item, Track } from "../types.js" */
import { items } from "../document/items.js";
import { excerpt, TIME, valueOf } from "../document/labels.js";
import { passages } from "../document/passages.js";
import { isShown, onSwitch, saveSettings, settings } from "../document/settings.js";
import { trackName } from "../layout/nodes.js";
import { afterPause, byId, make, words } from "../tools/dom.js";
import { groupBy } from "../tools/lists.js";
import { clock } from "../tools/strings.js";
import { goTo } from "./navigation.js";
import { main } from "./reader.js";
import { onSelect, selectedItem } from "./selection.js";

/** @typedef {[start: number, end: number]} Period in milliseconds */
/** @typedef {Omit<Item, "times"> & { times: Period }} TimedItem */

const TICKS = [100, 200, 500, 1000, 2000, 5000, 10000, 30000, 60000, 300000, 600000, 1800000, 3600000];
const MOST_BARS = 300;

const timeline = /** @type {HTMLDetailsElement} */ (byId("timeline"));
const timed = items.filter(hasBar).sort((a, b) => a.times[0] - b.times[0] || a.index - b.index);

export function startTimeline() {
  timeline.hidden = !anyOverlapInTime();
  if (timeline.hidden) return;
  timeline.open = !settings.timelineIsClosed;
  timeline.addEventListener("toggle", () => {
    settings.timelineIsClosed = !timeline.open;
    saveSettings();
    drawTimeline();
  });
  const drawSoon = afterPause(80, drawTimeline);
  addEventListener("scroll", drawSoon);
  addEventListener("resize", drawSoon);
  onSelect(drawTimeline);
  onSwitch(drawTimeline);
  drawTimeline();
}

/** @param {Item} item */
function isTimed({ times, track }) {
  return track.band.kind === "span" && times !== undefined && !times.includes(null);
}

/**
 * Only the topmost timed items have bars: an utterance, and not its words as well.
 * @param {Item} item
 * @returns {item is TimedItem}
 */
function hasBar(item) {
  return isTimed(item) && !item.fathers.some(isTimed);
}

function anyOverlapInTime() {
  let latestEnd = -Infinity;
  for (const item of timed) {
    const [start, end] = item.times;
    if (start < latestEnd) return true;
    latestEnd = Math.max(latestEnd, end);
  }
  return false;
}

/** The items with bars that start in the window or, if there are none, that pass through it. */
function itemsInWindow() {
  const foot = timeline.getBoundingClientRect().top;
  const pieces = passages
    .flatMap((passage) => passage.lines ?? [])
    .filter(({ node }) => {
      const { top, bottom } = node.getBoundingClientRect();
      return bottom > 0 && top < foot;
    })
    .flatMap((line) => line.pieces);
  const opening = pieces
    .filter((piece) => piece.opens)
    .map((piece) => piece.item)
    .filter(hasBar);
  return opening.length ? opening : pieces.map((piece) => piece.item).filter(hasBar);
}

/**
 * From the first start to the last end, though not as far as a very long annotation goes.
 * @param {TimedItem[]} shown
 * @returns {Period}
 */
function periodOf(shown) {
  const starts = shown.map(({ times }) => times[0]);
  const firstStart = Math.min(...starts);
  const lastStart = Math.max(...starts);
  const lastEnd = Math.max(...shown.map(({ times }) => times[1]));
  const end = Math.min(lastEnd, lastStart + Math.max(lastStart - firstStart, 10000));
  return [firstStart, Math.max(end, firstStart + 1)];
}

function drawTimeline() {
  if (!timeline.open) return;
  const inWindow = itemsInWindow();
  if (!inWindow.length) return;
  const period = periodOf(inWindow);
  const [from, to] = period;
  const during = timed.filter((item) => item.times[0] <= to && item.times[1] > from && isShown(item));
  const byTrack = [...groupBy(during, (item) => item.track)].sort(([a], [b]) => a.index - b.index);
  const rows = byTrack.map(([track, own]) => trackRow(track, own, period));
  byId("times").style.setProperty("--headings", main.style.getPropertyValue("--headings"));
  byId("times").replaceChildren(timeScale(period), ...rows);
}

/**
 * How far into a period a time lies, as a CSS percentage.
 * @param {number} time
 * @param {Period} period
 */
function share(time, [from, to]) {
  const within = Math.min(Math.max(time, from), to);
  return `${(100 * (within - from)) / (to - from)}%`;
}

/**
 * @param {Track} track
 * @param {TimedItem[]} own
 * @param {Period} period
 */
function trackRow(track, own, period) {
  const heading = make("div", "heading", trackName(track));
  const bars = own.slice(0, MOST_BARS).map((item) => timeBar(item, period));
  return make("div", `period ${track.band.colour}`, heading, make("div", "", ...bars));
}

/**
 * @param {TimedItem} item
 * @param {Period} period
 */
function timeBar(item, period) {
  const [left, right] = item.times.map((time) => share(time, period));
  const bar = words("div", item === selectedItem() ? "bar selected" : "bar", excerpt(item, 120));
  bar.title = `${item.name} ${valueOf(item, TIME)}\n${bar.textContent}`;
  bar.style.left = left;
  bar.style.width = `calc(${right} - ${left} - 1px)`;
  bar.addEventListener("click", () => goTo(item, { block: "nearest" }));
  return bar;
}

/** @param {Period} period */
function timeScale(period) {
  const [from, to] = period;
  const mostTicks = Math.max(timeline.clientWidth / 110, 2);
  const step = TICKS.find((tick) => (to - from) / tick <= mostTicks) ?? Math.ceil((to - from) / mostTicks);
  const scale = make("div", "");
  for (let time = Math.ceil(from / step) * step; time < to - step / 3; time += step) {
    // "0:02.000" is shown as "0:02", and "0:02.500" as "0:02.5".
    const tick = make("span", "tick", clock(time).replace(/\.000$|(?<=\.\d)00$/, ""));
    tick.style.left = share(time, period);
    scale.append(tick);
  }
  return make("div", "period scale", make("div", ""), scale);
}
