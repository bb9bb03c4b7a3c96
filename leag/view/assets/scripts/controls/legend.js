// The list of bands, with a switch for each and for each of its rows.

/** @import { Band, Row } from "../types.js" */
import { bands } from "../document/items.js";
import { bandName, rowName } from "../document/labels.js";
import { bandIsOn, onSwitch, rowIsOn, setSwitches } from "../document/settings.js";
import { annotatorTag } from "../layout/nodes.js";
import { byId, make, words } from "../tools/dom.js";
import { counted } from "../tools/strings.js";

export function drawLegend() {
  const legend = byId("legend");
  if (bands.length > 3) {
    legend.append(make("li", "all", buttonForAll("all", true), buttonForAll("none", false)));
  }
  for (const band of bands) legend.append(make("li", band.colour, bandSwitch(band), rowSwitches(band)));
  byId("layers").hidden = !bands.length;
}

/**
 * @param {string} label
 * @param {boolean} isOn
 */
function buttonForAll(label, isOn) {
  const button = make("button", "", label);
  button.addEventListener("click", () => setSwitches(bands, isOn));
  return button;
}

/**
 * A checkbox that sets a switch, and follows it when something else does.
 * @template {Band | Row} Switched
 * @param {Switched} switched
 * @param {(switched: Switched) => boolean} isOn
 */
function checkbox(switched, isOn) {
  const box = make("input", "");
  box.type = "checkbox";
  box.checked = isOn(switched);
  box.addEventListener("change", () => setSwitches([switched], box.checked));
  onSwitch(() => {
    box.checked = isOn(switched);
  });
  return box;
}

/** @param {Band} band */
function bandSwitch(band) {
  const name = words("span", "name", bandName(band));
  if (band.graft && band.names.join() !== band.graft) {
    // A band is called by its only name or else by its graft, and the other is added.
    const addition = band.names.length > 1 ? ` ${band.names.slice(0, 8).join(", ")}` : `#${band.graft}`;
    name.append(make("span", "graft", addition));
  }
  name.append(...annotatorTag(band));
  const count = band.kind === "span" ? band.count.toLocaleString("en") : counted(band.count, band.kind);
  const label = make("label", "band", checkbox(band, bandIsOn), name, make("span", "count", count));
  label.title = name.textContent;
  return label;
}

/**
 * Of a band with many attributes, those that are off wait behind a button.
 * @param {Band} band
 */
function rowSwitches(band) {
  const rows = make("div", "rows");
  const waiting = [];
  for (const row of band.rows) {
    const label = make("label", "row", checkbox(row, rowIsOn), make("bdi", "", rowName(row.name)));
    label.title = `${bandName(band)}: ${row.name || "time"}`;
    if (!rowIsOn(row)) waiting.push(label);
    rows.append(label);
  }
  if (waiting.length > 1) rows.append(hideBehindButton(waiting, band));
  return rows;
}

/**
 * @param {HTMLLabelElement[]} labels
 * @param {Band} band
 */
function hideBehindButton(labels, band) {
  for (const label of labels) label.hidden = true;
  const button = make("button", "row", `+${labels.length}`);
  button.ariaLabel = `${labels.length} more attributes of ${bandName(band)}`;
  button.addEventListener("click", () => {
    for (const label of labels) label.hidden = false;
    labels[0].control?.focus();
    button.remove();
  });
  return button;
}
