import type { Pen } from './pens';

export type Shape = 'ring' | 'diamond' | 'dot' | 'cross' | 'bar';

export interface Axis {
  readonly label?: string;
  readonly ticks: readonly { readonly place: number; readonly text: string }[];
  /** For names of columns, which have no grid lines. */
  readonly named?: boolean;
}

export interface Line {
  readonly label: string;
  readonly pen: Pen;
  /** Never falling. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

export interface Mark {
  readonly shape: Shape;
  /** The name of a CSS variable. */
  readonly colour: string;
  readonly x: number;
  readonly y: number;
}

/** A chart as plain data. Both its axes run from 0 to 1. */
export interface Drawing {
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
  readonly marks: readonly Mark[];
  /** What the marks' shapes mean. */
  readonly keys: readonly { readonly shape: Shape; readonly label: string }[];
  /** Parts of the width, side by side, each under its name. */
  readonly bands?: readonly { readonly from: number; readonly to: number; readonly label: string }[];
}

/** A chart's figures, for those who cannot see it. The first column names each row. */
export interface Figures {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}
