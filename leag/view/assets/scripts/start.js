// Puts the page together. types.d.ts explains the records, and imports point downwards in this list:
//
//   controls/   what the reader sees and does: scrolling, selecting, searching, the panels
//   layout/     from a passage to its lines, boxes and arrows
//   document/   the annotations, their labels, and the reader's settings
//   tools/      what knows nothing of annotations

/** @import { Band } from "./types.js" */
import { startDetails } from "./controls/details.js";
import { startDisagreements } from "./controls/disagreements.js";
import { startInput } from "./controls/input.js";
import { drawLegend } from "./controls/legend.js";
import { startReader } from "./controls/reader.js";
import { startSearch } from "./controls/search.js";
import { fitFrame, startTheme } from "./controls/surroundings.js";
import { startTimeline } from "./controls/timeline.js";
import { bands } from "./document/items.js";
import { byId } from "./tools/dom.js";
import { sum } from "./tools/lists.js";
import { counted } from "./tools/strings.js";

/** @param {Band["kind"]} kind */
function total(kind) {
  return sum(bands.filter((band) => band.kind === kind).map((band) => band.count));
}

/** As in "12 annotations in 2 layers · 1 link". */
function summary() {
  const layers = bands.filter((band) => band.kind === "span").length;
  const annotations = `${counted(total("span"), "annotation")} in ${counted(layers, "layer")}`;
  const parts = [layers ? annotations : "No annotations"];
  if (total("link")) parts.push(counted(total("link"), "link"));
  if (total("note")) parts.push(counted(total("note"), "note"));
  return parts.join(" · ");
}

startTheme();
byId("summary").append(summary());
byId("side").hidden = false;
drawLegend();
startDetails();
startDisagreements();
fitFrame();
// The text takes the width that the panels leave, and the timeline follows the lines of the text.
startReader();
startTimeline();
startSearch();
startInput();
