import type { Drawing, Shape } from './drawing';
import type { Pen } from './pens';

export const FONT = '12px "Inter Variable", system-ui, sans-serif';
export const LEGEND_ROW = 18;

const SAMPLE_WIDTH = { line: 26, shape: 12 };
const LABEL_GAP = 6;
const ENTRY_GAP = 16;

/** A canvas knows no CSS variables. */
export const colourOf = (variable: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(variable);

/** Paths around the origin, in CSS pixels. */
const OUTLINES: Record<Shape, string> = {
  ring: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  dot: 'M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
  diamond: 'M0-5L5 0L0 5L-5 0Z',
  cross: 'M-3.5-3.5l7 7m0-7l-7 7',
  bar: 'M-26 0H26',
};

export function paintShape(
  ctx: CanvasRenderingContext2D,
  shape: Shape,
  colour: string,
  x: number,
  y: number,
): void {
  const path = new Path2D(OUTLINES[shape]);
  ctx.save();
  ctx.translate(x, y);
  ctx.lineWidth = shape === 'dot' ? 1 : 2;
  ctx.strokeStyle = colourOf(colour);
  ctx.fillStyle = colourOf(shape === 'ring' ? '--color-surface' : colour);
  ctx.fill(path);
  ctx.stroke(path);
  ctx.restore();
}

function paintStroke(ctx: CanvasRenderingContext2D, pen: Pen, x: number, y: number): void {
  ctx.save();
  ctx.lineWidth = 2;
  ctx.strokeStyle = colourOf(pen.colour);
  ctx.setLineDash([...pen.dash]);
  ctx.stroke(new Path2D(`M${x} ${y}h${SAMPLE_WIDTH.line}`));
  ctx.restore();
}

type Entry = ({ pen: Pen } | { shape: Shape }) & { label: string; x: number; row: number };

const sampleWidth = (entry: object): number => SAMPLE_WIDTH['pen' in entry ? 'line' : 'shape'];

/** The legend is on the canvas, so that a saved image has it too. */
export function layOutLegend(ctx: CanvasRenderingContext2D, drawing: Drawing, width: number): Entry[] {
  ctx.save();
  ctx.font = FONT;
  let [x, row] = [0, 0];
  const entries = [...drawing.lines, ...drawing.keys].map((entry): Entry => {
    const needs = sampleWidth(entry) + LABEL_GAP + ctx.measureText(entry.label).width;
    if (x > 0 && x + needs > width) [x, row] = [0, row + 1];
    x += needs + ENTRY_GAP;
    return { ...entry, x: x - needs - ENTRY_GAP, row };
  });
  ctx.restore();
  return entries;
}

export function paintLegend(ctx: CanvasRenderingContext2D, drawing: Drawing, width: number): void {
  ctx.textAlign = 'left';
  for (const entry of layOutLegend(ctx, drawing, width)) {
    const y = (entry.row + 0.5) * LEGEND_ROW;
    if ('pen' in entry) paintStroke(ctx, entry.pen, entry.x, y);
    else paintShape(ctx, entry.shape, '--color-muted', entry.x + SAMPLE_WIDTH.shape / 2, y);
    ctx.fillText(entry.label, entry.x + sampleWidth(entry) + LABEL_GAP, y);
  }
}
