/** One analysis, ready for the terminal or the page. Everything but a figure's `svg` is plain text. */
export interface Section {
  title: string;
  introduction: string;
  facts: [label: string, value: string][];
  warnings: readonly string[];
  tables: Table[];
  figures: Figure[];
  credit: string;
}

export interface Table {
  caption: string;
  /** The first column holds labels, and the others numbers. */
  header: string[];
  rows: string[][];
}

export interface Figure {
  title: string;
  caption: string;
  svg: string;
}
