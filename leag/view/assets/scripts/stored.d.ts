// The records as they are in the page's data. types.d.ts has those that the scripts make of them.

/** The JSON that data.py writes. */
export interface Data {
  text: string;
  bands: StoredBand[];
  tracks: { band: number; name: string | null }[];
  items: StoredItem[];
  strings: string[];
  headers: OutlineRow[];
  /** Only a page of several annotators has these. */
  annotators?: string[];
  disagreements?: [items: number[], attributes: string[], message: string][];
}

export interface StoredBand {
  kind: "span" | "note" | "link";
  graft: string;
  names: string[];
  rows: [name: string, shownAtFirst: boolean][];
  count: number;
  /** An index into `Data.annotators`. */
  annotator: number | null;
}

/** The numbers, other than `start` and `end`, are indexes into the lists of `Data`. */
export type StoredItem = [
  track: number,
  name: number,
  start: number,
  end: number,
  attributes: number[],
  fathers: number[],
  more?: Particulars & { ends?: [number, number] },
];

export type OutlineRow = [depth: number, name: string, value: string];

/** What only some items have. */
export interface Particulars {
  graft?: string;
  /** The start and the end in milliseconds. */
  times?: [number | null, number | null];
  /** What the item holds off the primary text, beyond plain attributes. */
  structure?: OutlineRow[];
  /** A note's own words and its quotes, in turns. */
  runs?: string[];
  /** The own text of a point or a link. */
  form?: string;
  ids?: string[];
}
