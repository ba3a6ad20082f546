import uPlot from 'uplot';
import { colourOf, FONT, layOutLegend, LEGEND_ROW, paintLegend, paintShape } from './brush';
import type { Axis, Drawing } from './drawing';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Keeps a line at the very edge clear of the frame. */
const MARGIN = 0.02;
const BAND_GAP = 8;

function dataOf({ lines }: Drawing): uPlot.AlignedData {
  const tables = lines.map(({ xs, ys }): uPlot.AlignedData => [[...xs], [...ys]]);
  return uPlot.join([[[0, 1]], ...tables]);
}

/** Draws with uPlot. It takes any later drawing that has the same lines and axis labels. */
export class Plotter {
  private readonly plot: uPlot;

  constructor(
    private drawing: Drawing,
    size: Size,
    parent: HTMLElement,
    onDrawn?: (canvas: HTMLCanvasElement) => void,
  ) {
    const scale: uPlot.Scale = { time: false, range: () => [-MARGIN, 1 + MARGIN] };
    const options: uPlot.Options = {
      ...size,
      legend: { show: false },
      cursor: { show: false },
      padding: [(plot) => this.headroom(plot), 14, 0, 0],
      scales: { x: scale, y: scale },
      axes: [this.axis('x', drawing.x.named ? 40 : 24), this.axis('y', 56)],
      series: [
        {},
        ...drawing.lines.map(({ pen }) => ({
          stroke: colourOf(pen.colour),
          // uPlot scales a line's width to the screen, but not its dashes.
          dash: pen.dash.map((length) => length * uPlot.pxRatio),
          width: 2,
          points: { show: false },
          spanGaps: true,
          paths: uPlot.paths.stepped?.({ align: 1 }),
        })),
        // An axis is drawn only for a scale that some series uses.
        { scale: 'y', points: { show: false } },
      ],
      hooks: { draw: [(plot) => this.finish(plot), (plot) => onDrawn?.(plot.ctx.canvas)] },
    };
    this.plot = new uPlot(options, this.data(), parent);
  }

  show(drawing: Drawing): void {
    this.drawing = drawing;
    this.plot.setData(this.data());
    this.plot.redraw(true, true);
  }

  resize(size: Size): void {
    this.plot.setSize(size);
  }

  destroy(): void {
    this.plot.destroy();
  }

  private data(): uPlot.AlignedData {
    const [xs, ...ys] = dataOf(this.drawing);
    return [xs, ...ys, Array<null>(xs.length).fill(null)];
  }

  private axis(name: 'x' | 'y', size: number): uPlot.Axis {
    const current = (): Axis => this.drawing[name];
    return {
      size,
      label: current().label,
      labelSize: 18,
      labelFont: FONT,
      font: FONT,
      stroke: colourOf('--color-muted'),
      grid: { show: !current().named, stroke: colourOf('--color-line'), width: 1 },
      ticks: { show: false },
      space: 1,
      splits: () => current().ticks.map(({ place }) => place),
      values: () => current().ticks.map(({ text }) => text),
    };
  }

  private headroom(plot: uPlot): number {
    const rows = (layOutLegend(plot.ctx, this.drawing, plot.width).at(-1)?.row ?? 0) + 1;
    return (rows + (this.drawing.bands ? 1.8 : 0.6)) * LEGEND_ROW;
  }

  /** Adds what uPlot has no series for, in CSS pixels. */
  private finish(plot: uPlot): void {
    const { ctx } = plot;
    const at = (place: number, axis: 'x' | 'y'): number => plot.valToPos(place, axis, true) / uPlot.pxRatio;
    ctx.save();
    ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
    ctx.setLineDash([]);
    ctx.font = FONT;
    ctx.textBaseline = 'middle';
    ctx.fillStyle = colourOf('--color-ink');
    paintLegend(ctx, this.drawing, plot.width);
    ctx.textAlign = 'center';
    for (const { from, to, label } of this.drawing.bands ?? []) {
      const top = at(1 + MARGIN, 'y') - LEGEND_ROW;
      ctx.fillText(
        label,
        at((from + to) / 2, 'x'),
        top + LEGEND_ROW / 3,
        at(to, 'x') - at(from, 'x') - BAND_GAP,
      );
      if (from > 0) ctx.fillRect(at(from, 'x'), top, 0.5, at(0, 'y') - top);
    }
    for (const { shape, colour, x, y } of this.drawing.marks)
      paintShape(ctx, shape, colour, at(x, 'x'), at(y, 'y'));
    ctx.restore();
  }
}
