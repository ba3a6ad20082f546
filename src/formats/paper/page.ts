/** All lengths are points, from the page's top left corner. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Stroke {
  readonly colour: string;
  readonly width: number;
}

export interface BoxMark extends Rect {
  readonly kind: 'box';
  readonly fill?: string;
  readonly stroke?: Stroke;
  readonly radius?: number;
}

interface LineMark {
  readonly kind: 'line';
  readonly x: number;
  readonly y: number;
  readonly toX: number;
  readonly toY: number;
  readonly stroke: Stroke;
}

/** One run of text, already wrapped and measured. `y` is its baseline. */
export interface TextMark {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly text: string;
  readonly size: number;
  readonly bold: boolean;
  readonly colour: string;
}

/** All that the browser and the PDF writer need to know how to draw. */
export type Mark = BoxMark | LineMark | TextMark;

export interface Page {
  readonly title: string;
  /** Laid out when asked for, so that a preview pays only for the pages in view. */
  marks(): Mark[];
}

export interface Printout {
  readonly title: string;
  readonly size: Size;
  readonly pages: readonly Page[];
}

export const PAPERS = {
  A4: { width: 595.28, height: 841.89 },
  A3: { width: 841.89, height: 1190.55 },
  Letter: { width: 612, height: 792 },
} as const satisfies Record<string, Size>;

export type Paper = keyof typeof PAPERS;

/** 10 mm, which office printers can reach. */
export const MARGIN = 28;

export const landscape = ({ width, height }: Size): Size => ({ width: height, height: width });

export function inset(rect: Rect, across: number, down = across): Rect {
  const dx = Math.min(across, rect.width / 4);
  const dy = Math.min(down, rect.height / 4);
  return { x: rect.x + dx, y: rect.y + dy, width: rect.width - 2 * dx, height: rect.height - 2 * dy };
}

export const printableArea = (size: Size): Rect => inset({ x: 0, y: 0, ...size }, MARGIN);

/** Equal parts of a rectangle, in reading order. */
export function divide(rect: Rect, columns: number, rows: number, gap = 0): Rect[] {
  const width = (rect.width - gap * (columns - 1)) / columns;
  const height = (rect.height - gap * (rows - 1)) / rows;
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: rect.x + (index % columns) * (width + gap),
    y: rect.y + Math.floor(index / columns) * (height + gap),
    width,
    height,
  }));
}

/** Where each of several stacked lengths begins, and lastly where they end. */
export function edgesOf(start: number, lengths: readonly number[]): number[] {
  const edges = [start];
  for (const length of lengths) edges.push(edges[edges.length - 1] + length);
  return edges;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export function line(x: number, y: number, toX: number, toY: number, stroke: Stroke): LineMark {
  return { kind: 'line', x, y, toX, toY, stroke };
}
