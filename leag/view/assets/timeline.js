// The text puts one annotation after another, even where they happen at once, as when speakers overlap or
// both hands sign. For such a document, a strip shows the lines that are in the window against time.

const timeline = byId("timeline");
const TICKS = [100, 200, 500, 1000, 2000, 5000, 10000, 30000, 60000, 300000, 600000, 1800000, 3600000];
const MOST_BARS = 300;

const isTimed = (item) => item.times?.every((time) => time !== null) && item.track.band.kind === "span";
const timed = items.filter((item) => isTimed(item) && !item.fathers.some(isTimed));
timed.sort((a, b) => a.times[0] - b.times[0] || a.index - b.index);
const onTimeline = new Set(timed);

function anyOverlapInTime() {
  let end = -Infinity;
  return timed.some(({ times }) => {
    const overlaps = times[0] < end;
    end = Math.max(end, times[1]);
    return overlaps;
  });
}

/** From the first start in the window to the last end, though not as far as a very long annotation goes. */
function periodInWindow() {
  const foot = timeline.getBoundingClientRect().top;
  const lines = passages
    .flatMap((passage) => passage.lines ?? [])
    .filter(({ node }) => {
      const { top, bottom } = node.getBoundingClientRect();
      return bottom > 0 && top < foot;
    });
  const pieces = lines.flatMap((line) => line.pieces).filter(({ item }) => onTimeline.has(item));
  const opening = pieces.filter((piece) => piece.opens);
  const times = (opening.length ? opening : pieces).map(({ item }) => item.times);
  if (!times.length) return null;
  const starts = times.map(([start]) => start);
  const [first, last] = [Math.min(...starts), Math.max(...starts)];
  const end = Math.min(Math.max(...times.map(([, end]) => end)), last + Math.max(last - first, 10000));
  return [first, Math.max(end, first + 1)];
}

function drawTimeline() {
  const period = !timeline.hidden && timeline.open && periodInWindow();
  if (!period) return;
  const [from, to] = period;
  const share = (time) => `${(100 * (Math.min(Math.max(time, from), to) - from)) / (to - from)}%`;
  const byTrack = new Map();
  for (const item of timed.filter((item) => item.times[0] <= to && item.times[1] > from && isShown(item))) {
    addTo(byTrack, item.track, item);
  }
  const rows = [...byTrack]
    .sort(([a], [b]) => a.index - b.index)
    .map(([track, own]) => {
      const bars = own.slice(0, MOST_BARS).map((item) => timeBar(item, share));
      return make(
        "div",
        `period ${track.band.colour}`,
        make("div", "heading", trackName(track)),
        make("div", "", ...bars),
      );
    });
  byId("times").style.setProperty("--headings", main.style.getPropertyValue("--headings"));
  byId("times").replaceChildren(timeScale(from, to, share), ...rows);
}

function timeBar(item, share) {
  const bar = words("div", `bar${item === selected ? " selected" : ""}`, excerpt(item, 120));
  bar.title = `${item.name} ${valueOf(item, TIME)}\n${bar.textContent}`;
  bar.style.left = share(item.times[0]);
  bar.style.width = `calc(${share(item.times[1])} - ${share(item.times[0])} - 1px)`;
  bar.addEventListener("click", () => goTo(item, { block: "nearest" }));
  return bar;
}

function timeScale(from, to, share) {
  const most = Math.max(timeline.clientWidth / 110, 2);
  const step = TICKS.find((tick) => (to - from) / tick <= most) ?? Math.ceil((to - from) / most);
  const scale = make("div", "");
  for (let time = Math.ceil(from / step) * step; time < to - step / 3; time += step) {
    const tick = make("span", "tick", clock(time).replace(/\.000$|(?<=\.\d)00$/, ""));
    tick.style.left = share(time);
    scale.append(tick);
  }
  return make("div", "period scale", make("div", ""), scale);
}

function startTimeline() {
  timeline.hidden = !anyOverlapInTime();
  if (timeline.hidden) return;
  timeline.open = !settings.timelineIsClosed;
  timeline.addEventListener("toggle", () => {
    settings.timelineIsClosed = !timeline.open;
    saveSettings();
    drawTimeline();
  });
  let timer;
  for (const name of ["scroll", "resize"]) {
    addEventListener(name, () => {
      clearTimeout(timer);
      timer = setTimeout(drawTimeline, 80);
    });
  }
  drawTimeline();
}
