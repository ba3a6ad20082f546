import './chart.css';

/** How one entrant is drawn, wherever it appears. */
export interface Pen {
  /** The name of a CSS variable. */
  readonly colour: string;
  readonly dash: readonly number[];
}

const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3], [13, 6], [2, 3, 2, 8]];

export const PENS: readonly Pen[] = DASHES.map((dash, index) => ({ colour: `--series-${index}`, dash }));

export const penOf = (index: number): Pen => PENS[index % PENS.length];
