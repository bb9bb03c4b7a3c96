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
  if (band.graft) {
    name.append(make("span", "graft", band.names.length > 1 ? ` ${band.names.slice(0, 8).join(", ")}` : `#${band.graft}`));
  }
  const count = make("span", "count", band.kind === "span" ? band.count.toLocaleString("en") : counted(band.count, band.kind));
  const label = switchNode(band.key, bandIsOn(band), "band", name, count);
  label.title = name.textContent;
  const rows = make("div", "rows");
  for (const track of band.tracks) {
    for (const row of track.rows) {
      const node = switchNode(row.key, rowIsOn(row), "row", make("bdi", "", rowName(row.name)));
      node.title = `${track.name ?? bandName(band)}: ${row.name || "time"}`;
      rows.append(node);
    }
  }
  return make("li", band.colour, label, rows);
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
