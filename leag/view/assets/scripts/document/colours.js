// Gives each band its colour.

/** @import { StoredBand } from "../types.js" */

/** In the order of the classes in page.css. */
const COLOURS = ["blue", "orange", "green", "purple", "red", "olive", "teal", "brown", "indigo", "grey"];
/** Red and orange are left out, since red marks a disagreement. */
const FOR_ANNOTATORS = ["blue", "green", "purple", "brown", "teal", "olive", "indigo", "grey"];

/** @param {number} index */
export function annotatorColour(index) {
  return `colour-${COLOURS.indexOf(FOR_ANNOTATORS[index % FOR_ANNOTATORS.length])}`;
}

/**
 * A class for each band. A graft called `Red` is red. Where the other colours have to be used again,
 * the fullest bands differ.
 * @param {StoredBand[]} bands
 */
export function chooseColours(bands) {
  const taken = new Set(bands.map(namedColour));
  const nearlyAllAreTaken = taken.size > 7;
  const free = [...COLOURS.keys()].filter((number) => nearlyAllAreTaken || !taken.has(number));
  const others = bands.filter((band) => namedColour(band) < 0);
  if (others.length > free.length) others.sort((a, b) => b.count - a.count);
  const chosen = new Map(others.map((band, index) => [band, free[index % free.length]]));
  return bands.map((band) => {
    if (band.annotator !== null) return annotatorColour(band.annotator);
    if (band.kind === "note") return "colour-note";
    return `colour-${chosen.get(band) ?? namedColour(band)}`;
  });
}

/**
 * The number of the colour that a band's graft is named after, or -1.
 * @param {StoredBand} band
 */
function namedColour(band) {
  return COLOURS.indexOf(band.graft.toLowerCase());
}
