import uPlot from 'uplot';
import { colourOf, FONT } from './brush';
import type { Drawing } from './drawing';
import { Plotter } from './plotter';

const SIZE = { width: 1000, height: 560 };
const MARGIN = 24;
const HEADING = 28;

/** The chart as a PNG under its heading, at one size whatever the window's. */
export async function imageOf(drawing: Drawing, heading: string): Promise<Blob | null> {
  let plotter: Plotter | undefined;
  const chart = await new Promise<HTMLCanvasElement>((drawn) => {
    plotter = new Plotter(drawing, SIZE, document.createElement('div'), drawn);
  });
  const canvas = document.createElement('canvas');
  const [width, height] = [SIZE.width + 2 * MARGIN, SIZE.height + HEADING + 2 * MARGIN];
  [canvas.width, canvas.height] = [width * uPlot.pxRatio, height * uPlot.pxRatio];
  const ctx = canvas.getContext('2d');
  if (ctx) {
    ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
    ctx.fillStyle = colourOf('--color-surface');
    ctx.fillRect(0, 0, width, height);
    ctx.fillStyle = colourOf('--color-ink');
    ctx.font = `600 ${FONT}`;
    ctx.fillText(heading, MARGIN, MARGIN + HEADING / 3, SIZE.width);
    ctx.drawImage(chart, MARGIN, MARGIN + HEADING, SIZE.width, SIZE.height);
  }
  plotter?.destroy();
  return new Promise((done) => canvas.toBlob(done));
}
