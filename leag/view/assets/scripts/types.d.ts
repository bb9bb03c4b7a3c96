// The records that the page's modules share, from the data to the drawing. Positions count UTF-16 units.
//
//   the dogs   ran         a line of text, cut into cells
//   [D] [N  ]  [V ]        a lane of the track `w`, with a box for each item
//   [NP     ]              a lane of the track `NP`

import type { Particulars, StoredBand } from "./stored.js";

export type * from "./stored.js";

/** A graft, or else a name: what has one colour and one switch. A `key` names a switch in the settings. */
export interface Band extends Omit<StoredBand, "rows"> {
  key: string;
  rows: Row[];
  /** A class of page.css. */
  colour: string;
}

/** An attribute that can be shown in the boxes of a band. */
export interface Row {
  name: string;
  shownAtFirst: boolean;
  key: string;
}

/** The items of a band that stand side by side. `name` is null if they have various names. */
export interface Track {
  index: number;
  band: Band;
  name: string | null;
  items: Item[];
  /** Whether any of its points has a text of its own. */
  hasForms: boolean;
}

/** An annotation. A point covers no text but stands in a track, as an underlying morpheme does. */
export interface Item extends Particulars {
  index: number;
  kind: "element" | "point" | "note" | "link";
  track: Track;
  name: string;
  start: number;
  end: number;
  /** The range over which it is drawn. */
  from: number;
  to: number;
  /** Names and values in turns, as indexes into `Data.strings`. */
  attributes: number[];
  fathers: Item[];
  /** A link's source and target. */
  ends?: [Item, Item];
  /** For a point that shares a place with others: the columns there, its own, and the points of its track. */
  columns?: Column[];
  column?: Column;
  group?: Item[];
  /** A note's number. */
  number?: number;
  disagreements?: Disagreement[];
}

/** The items of one annotation that somebody lacks, or whose `attributes` differ between the annotators. */
export interface Disagreement {
  index: number;
  items: Item[];
  attributes: string[];
  message: string;
}

/** Points that stand one above the other, as a morpheme and its gloss do. Those of one track share its width. */
export type Column = Item[];

export interface Link extends Item {
  ends: [Item, Item];
}

/** `end` is after the line break. `starting` are the items that start in it. */
export interface Paragraph {
  start: number;
  end: number;
  rtl: boolean;
  starting: Item[];
}

/** Some paragraphs that are drawn together. */
export interface Passage {
  start: number;
  end: number;
  paragraphs: Paragraph[];
  /** The elements that reach into it from an earlier passage. */
  carried: Item[];
  node: HTMLElement;
  /** Null while it stands as plain text. */
  lines: Line[] | null;
}

/** Pixels from the left edge of a line. */
export interface Stretch {
  left: number;
  right: number;
}

/** Text with no edge of an annotation in it, or the room that is kept for a point or a note. */
export interface Cell {
  from: number;
  to: number;
  /** The point or note that it keeps room for. */
  slot?: Item;
  content: string;
  rtl: boolean;
  width: number;
  /** The room that is added after it, for labels wider than their text. */
  extra: number;
  /** How bad it is to break the line before it: one of `BREAK_COST`. */
  breakCost: number;
  node: HTMLElement;
  /** Where the browser has put it, once it is measured. */
  stretches: Stretch[];
}

/** The indexes of some consecutive cells of a paragraph, both included. */
export interface CellRange {
  first: number;
  last: number;
}

export interface Line extends CellRange {
  paragraph: Paragraph;
  cells: Cell[];
  pieces: Piece[];
  /** The whole line, and its text alone. */
  node: HTMLElement;
  words: HTMLElement;
  /** These are known once it is measured and its bands are drawn. */
  width: number;
  boxes: Box[];
}

/** The part of an item that lies on one line. */
export interface Piece {
  item: Item;
  cells: Cell[];
  opens: boolean;
  closes: boolean;
  hasLabels: boolean;
  /** Whether its labels may be wider than its text. */
  isRoomy: boolean;
}

/** What is drawn for a piece. Text that changes direction gives a piece several. */
export interface Box extends Stretch {
  item: Item;
  rtl: boolean;
  opens: boolean;
  closes: boolean;
  /** Its name or own text, and then a value for each row of its band. */
  labels: string[];
  /** Whether it only repeats a label of another box of its item. */
  isReminder: boolean;
}

/** Where arrows meet an item. */
export interface Anchor {
  line: Line;
  lineNumber: number;
  middle: number;
  width: number;
  feet: Foot[];
  /** Arcs that end in the air, with a label that names their other end, and how many more had no room. */
  stubs: Arc[];
  stubsLeftOut: number;
}

/** Where an arc comes down on the text. It leaves in the direction of `towards`. */
export interface Foot {
  x: number;
  towards: number;
}

/** The part of an arrow that is over one line. Its `end` is its second foot, or a place in the air. */
export interface Arc {
  line: Line;
  label: string;
  start: Foot;
  end: { x: number };
  endsOnText: boolean;
  /** The foot that has the arrowhead. */
  head: Foot | null;
  /** These are known once the arcs of its line are stacked. */
  labelAt: number;
  level: number;
}

export interface Arrow {
  link: Link;
  arcs: Arc[];
  /** Whether its two arcs are joined in the margin. */
  isRouted: boolean;
}

/** The first line in the window: its position in the text, and its distance from the window's top. */
export interface Place {
  position: number;
  top: number;
}

export interface Settings {
  /** The bands and rows that the reader has switched, by their keys. */
  switches: Record<string, boolean>;
  theme: "" | "light" | "dark";
  place?: Place | null;
  timelineIsClosed?: boolean;
}

declare global {
  /** Only a webview of VS Code has this. */
  const acquireVsCodeApi:
    (() => { getState(): { leag?: Settings } | undefined; setState(state: object): void }) | undefined;
}
