// What the reader has chosen. It outlasts a reload, and an editor's preview being replaced.

const editor = typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : null;

/** `switches` holds the bands and rows that the reader has set. `place` is where the window was. */
const settings = { switches: {}, theme: "", ...(editor ? editor.getState() : history.state)?.leag };

function saveSettings() {
  if (editor) editor.setState({ ...editor.getState(), leag: settings });
  else if (window === top) history.replaceState({ leag: settings }, "");
}

const bandIsOn = (band) => settings.switches[band.key] ?? true;
const rowIsOn = (row) => settings.switches[row.key] ?? row.shownAtFirst;

function isShown(item) {
  return bandIsOn(item.track.band) && (item.kind !== "link" || item.ends.every(hasPlace));
}

/** An arrow ends on the text, so it can do without an element's box. Anything else must be there. */
function hasPlace(item) {
  return item.from < item.to || bandIsOn(item.track.band);
}
