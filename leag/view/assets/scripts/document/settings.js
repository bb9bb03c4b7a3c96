// What the reader has chosen. It outlasts a reload, and an editor's preview being replaced.

/** @import { Band, Item, Row, Settings } from "../types.js" */

const editor = typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : null;
const saved = editor ? editor.getState() : history.state;

/** @type {Settings} */
export const settings = { switches: {}, theme: "", ...saved?.leag };

/** @type {(() => void)[]} */
const switchListeners = [];

export function saveSettings() {
  if (editor) editor.setState({ ...editor.getState(), leag: settings });
  else if (window === top) history.replaceState({ leag: settings }, "");
}

/**
 * Listeners are called in the order in which they were added.
 * @param {() => void} listener
 */
export function onSwitch(listener) {
  switchListeners.push(listener);
}

/**
 * @param {(Band | Row)[]} switched
 * @param {boolean} isOn
 */
export function setSwitches(switched, isOn) {
  for (const { key } of switched) settings.switches[key] = isOn;
  saveSettings();
  for (const listener of switchListeners) listener();
}

/** @param {Band} band */
export function bandIsOn(band) {
  return settings.switches[band.key] ?? true;
}

/** @param {Row} row */
export function rowIsOn(row) {
  return settings.switches[row.key] ?? row.shownAtFirst;
}

/** @param {Item} item */
export function isShown(item) {
  return bandIsOn(item.track.band) && (!item.ends || item.ends.every(hasPlace));
}

/**
 * An arrow ends on the text, so it can do without an element's box. Anything else must be there.
 * @param {Item} item
 */
function hasPlace(item) {
  return item.from < item.to || bandIsOn(item.track.band);
}
