// The list of bands, with a switch for each and for each of its rows.

const switchBoxes = new Map();

function setSwitches(changes) {
  for (const [key, state] of changes) {
    settings.switches[key] = state;
    switchBoxes.get(key).checked = state;
  }
  saveSettings();
  redraw();
  drawTimeline();
}

function switchNode(key, state, className, ...content) {
  const box = make("input", "");
  box.type = "checkbox";
  box.checked = state;
  box.addEventListener("change", () => setSwitches([[key, box.checked]]));
  switchBoxes.set(key, box);
  return make("label", className, box, ...content);
}

function legendEntry(band) {
  const name = words("span", "name", bandName(band));
  if (band.graft && band.names.join() !== band.graft) {
    name.append(
      make(
        "span",
        "graft",
        band.names.length > 1 ? ` ${band.names.slice(0, 8).join(", ")}` : `#${band.graft}`,
      ),
    );
  }
  const count = make(
    "span",
    "count",
    band.kind === "span" ? band.count.toLocaleString("en") : counted(band.count, band.kind),
  );
  const label = switchNode(band.key, bandIsOn(band), "band", name, count);
  label.title = name.textContent;
  return make("li", band.colour, label, rowSwitches(band));
}

/** Of a band with many attributes, those that are off wait behind a button. */
function rowSwitches(band) {
  const rows = make("div", "rows");
  const waiting = [];
  for (const row of band.rows) {
    const node = switchNode(row.key, rowIsOn(row), "row", make("bdi", "", rowName(row.name)));
    node.title = `${bandName(band)}: ${row.name || "time"}`;
    if (!rowIsOn(row)) waiting.push(node);
    rows.append(node);
  }
  if (waiting.length < 2) return rows;
  const more = make("button", "row", `+${waiting.length}`);
  more.ariaLabel = `${waiting.length} more attributes of ${bandName(band)}`;
  more.addEventListener("click", () => {
    for (const node of waiting) node.hidden = false;
    waiting[0].firstChild.focus();
    more.remove();
  });
  for (const node of waiting) node.hidden = true;
  rows.append(more);
  return rows;
}

function drawLegend() {
  const legend = byId("legend");
  if (bands.length > 3) {
    const all = [true, false].map((state) => {
      const button = make("button", "", state ? "all" : "none");
      button.addEventListener("click", () => setSwitches(bands.map((band) => [band.key, state])));
      return button;
    });
    legend.append(make("li", "all", ...all));
  }
  for (const band of bands) legend.append(legendEntry(band));
  byId("layers").hidden = !bands.length;
}
