// What stands in an item's box, and how much room that takes.

/** @import { Column, Item } from "../types.js" */
import { excerpt, valueOf } from "../document/labels.js";
import { isShown, rowIsOn } from "../document/settings.js";
import { ruler } from "../tools/dom.js";
import { greatest, groupBy, sum } from "../tools/lists.js";

export const textWidth = ruler("words");
export const valueWidth = ruler("value");
export const nameWidth = ruler("name");
export const arrowLabelWidth = ruler("arrow-label");

export const WIDEST_LABEL = 260;
const NARROWEST_POINT = 14;
const BOX_PADDING = 12;

/**
 * What stands in a box, by the rows of its track. The first is its name or its own text, if it needs one.
 * @param {Item} item
 */
export function labelsOf(item) {
  const { track } = item;
  // Among points that show their forms, an element shows its text too, or its box would look empty.
  const isSpelt =
    item.kind === "element" && track.hasForms && item.to - item.from < 30 && track.name !== null;
  const form = isSpelt ? excerpt(item, 30) : item.form;
  const name = track.name === null ? item.name : "";
  const values = track.band.rows.map((row) => (rowIsOn(row) ? valueOf(item, row.name) : ""));
  return [[name, form].filter(Boolean).join(" "), ...values];
}

/**
 * The other boxes of a phrase repeat its first label, if that is short, so that it can be followed.
 * @param {Item} item
 */
export function reminderOf(item) {
  const labels = labelsOf(item);
  const first = labels.findIndex(Boolean);
  const isBrief = first >= 0 && labels[first].length <= 16 && item.to - item.from < 400 && !item.times;
  const isRepeated = first === 0 || isBrief;
  return labels.map((label, row) => (isRepeated && row === first ? label : ""));
}

/** @param {Item} item */
export function labelWidth(item) {
  const [head, ...values] = labelsOf(item);
  const valueLines = values.flatMap((value) => value.split("\n"));
  const widest = Math.max(nameWidth(head), ...valueLines.map(valueWidth));
  return widest ? Math.ceil(widest) + BOX_PADDING : 0;
}

/** @param {Item} point */
export function pointWidth(point) {
  return Math.min(Math.max(labelWidth(point), NARROWEST_POINT), WIDEST_LABEL);
}

/**
 * That of the track which needs the most.
 * @param {Column} column
 */
export function columnWidth(column) {
  const tracks = groupBy(column.filter(isShown), (point) => point.track).values();
  return greatest(Array.from(tracks, (points) => sum(points.map(pointWidth))));
}

/**
 * The width of a point, with all that shares its place.
 * @param {Item} point
 */
export function groupWidth(point) {
  return point.columns ? sum(point.columns.map(columnWidth)) : pointWidth(point);
}
