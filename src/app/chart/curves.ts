import type { Messages } from '../../messages/messages';
import type { Moment } from '../../runs/request';
import { unique } from '../../school/collections';
import type { Budget, TrailPoint } from '../../school/comparison';
import type { Track } from '../running/track';
import type { Axis, Drawing, Figures, Mark } from './drawing';
import { penOf } from './pens';
import { fitnessScale, stretchedScale, type Scale } from './scales';

/** One run's best fitness as it fell. */
export interface Curve {
  readonly label: string;
  readonly points: readonly TrailPoint[];
  readonly refinementBegan?: TrailPoint;
}

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

export function pointOf({ seconds, generation, fitness, hard }: Omit<Moment, 'phase'>): TrailPoint {
  return [rounded(seconds), generation, rounded(fitness), hard];
}

export function pointsOf({ trail, progress, result }: Track): TrailPoint[] {
  const latest = result?.placements.length ? result : progress;
  const moments = [...trail, ...(result?.swarmEnd ? [result.swarmEnd] : []), ...(latest ? [latest] : [])];
  return moments
    .filter(({ fitness }) => Number.isFinite(fitness))
    .sort((a, b) => a.seconds - b.seconds)
    .map(pointOf);
}

/** Until the run ends and says exactly when, the first news from refinement stands for its beginning. */
export function refinementOf({ trail, progress, result }: Track): TrailPoint | undefined {
  if (progress?.phase !== 'refinement') return undefined;
  return pointOf(result?.swarmEnd ?? trail.find(({ phase }) => phase === 'refinement') ?? progress);
}

const firstValid = (curve: Curve): TrailPoint | undefined => curve.points.find(([, , , hard]) => hard === 0);

/** Where the stretched scale turns from even to logarithmic. */
const X_UNITS = { seconds: 0.05, generations: 10 };

export function drawCurves(curves: readonly Curve[], against: Budget['unit'], messages: Messages): Drawing {
  const words = messages.build.chart;
  const xOf = ([seconds, generation]: TrailPoint): number => (against === 'seconds' ? seconds : generation);
  const points = curves.flatMap((curve) => curve.points);
  const fitnesses = points.length > 0 ? points.map(([, , fitness]) => fitness) : [0, 1000];
  const across = stretchedScale(0, Math.max(20 * X_UNITS[against], ...points.map(xOf)), X_UNITS[against]);
  // Until a run is valid, its fitness is nowhere near where it will end.
  const least = curves.some(firstValid) ? Math.min(...fitnesses) : 0;
  const up = fitnessScale(least, Math.max(...fitnesses));
  const axis = (label: string, { ticks, place }: Scale): Axis => ({
    label,
    ticks: ticks.map((value) => ({ place: place(value), text: messages.number(value) })),
  });
  const mark = (shape: Mark['shape'], index: number, point: TrailPoint | undefined): Mark[] =>
    point ? [{ shape, colour: penOf(index).colour, x: across.place(xOf(point)), y: up.place(point[2]) }] : [];
  const refined = curves.flatMap((curve, index) => mark('diamond', index, curve.refinementBegan));
  return {
    x: axis(words[against], across),
    y: axis(words.fitness, up),
    lines: curves.map(({ label, points }, index) => {
      // The workers of one run count their generations each for itself.
      let farthest = 0;
      const xs = points.map((point) => across.place((farthest = Math.max(farthest, xOf(point)))));
      return { label, pen: penOf(index), xs, ys: points.map(([, , fitness]) => up.place(fitness)) };
    }),
    marks: [...refined, ...curves.flatMap((curve, index) => mark('ring', index, firstValid(curve)))],
    keys: [
      { shape: 'ring', label: words.becameValid },
      ...(refined.length > 0 ? [{ shape: 'diamond', label: words.refinementBegan } as const] : []),
    ],
  };
}

const ROWS_A_CURVE = 6;

/** A few points of each curve, with its first and last and those that the chart marks. */
export function figuresOf(curves: readonly Curve[], { build, number }: Messages): Figures {
  const words = build.chart;
  const rows = curves.flatMap((curve) => {
    const { label, points, refinementBegan } = curve;
    const valid = firstValid(curve);
    const every = Math.ceil(points.length / ROWS_A_CURVE);
    const some = points.filter((_, index) => index % every === 0);
    return unique([...some, points.at(-1), valid, refinementBegan])
      .filter((point) => point !== undefined)
      .sort(([a], [b]) => a - b)
      .map((point) => {
        const [seconds, generation, fitness] = point;
        const event =
          point === valid ? words.becameValid : point === refinementBegan ? words.refinementBegan : '';
        return [label, number(seconds, 3), number(generation), number(fitness), event];
      });
  });
  return { head: [words.method, words.seconds, words.generations, words.fitness, words.event], rows };
}
