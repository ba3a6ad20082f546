import { entrantNames } from '../../../messages/comparison-text';
import type { Messages } from '../../../messages/messages';
import { milestonesOf, tableOf, type Measure } from '../../../runs/many/statistics';
import { groupBy } from '../../../school/collections';
import { STAGES, type Comparison } from '../../../school/comparison';
import type { Drawing, Figures, Mark } from '../../chart/drawing';
import { penOf } from '../../chart/pens';
import { evenScale } from '../../chart/scales';

/** Dots closer than this in height would overlap, so they stand side by side. */
const LEVELS = 45;
const DOT_SPACING = 0.011;
/** The part of the height that valid runs keep when invalid ones need a row above them. */
const VALID_PART = 0.88;

function fanOut(heights: readonly number[], centre: number, width: number): { x: number; y: number }[] {
  return [...groupBy(heights, (height) => Math.round(height * LEVELS)).values()].flatMap((level) => {
    const spacing = Math.min(DOT_SPACING, width / level.length);
    return level.map((y, index) => ({ x: centre + (index - (level.length - 1) / 2) * spacing, y }));
  });
}

/** A column of dots for each entrant at each stage. */
export function drawRuns({ setup, runs }: Comparison, measure: Measure, messages: Messages): Drawing {
  const { many, measures, stages } = messages.compare;
  const names = entrantNames(setup.entrants, messages);
  const rows = tableOf(setup, runs);
  const scale = evenScale(Math.max(0, ...rows.map((row) => row[measure]?.worst ?? 0)));
  const anyInvalid = rows.some((row) => row.valid < row.runs);
  const heightOf = (value: number): number => scale.place(value) * (anyInvalid ? VALID_PART : 1);
  const centreOf = (column: number): number => (column + 0.5) / rows.length;

  const marks = rows.flatMap(({ entrant, stage, [measure]: spread }, column): Mark[] => {
    const heights = milestonesOf(runs, entrant, stage).map((each) =>
      each.hard > 0 ? 1 : heightOf(each[measure]),
    );
    const dots = fanOut(heights, centreOf(column), 0.8 / rows.length).map((dot): Mark => ({
      ...dot,
      shape: anyInvalid && dot.y === 1 ? 'cross' : 'dot',
      colour: penOf(entrant).colour,
    }));
    return spread
      ? [...dots, { shape: 'bar', colour: '--color-ink', x: centreOf(column), y: heightOf(spread.mean) }]
      : dots;
  });
  const ticks = scale.ticks.map((value) => ({ place: heightOf(value), text: messages.number(value) }));
  return {
    x: {
      named: true,
      ticks: rows.map((row, column) => ({
        place: centreOf(column),
        text: names[row.entrant].replace(/ (?=\D)/, '\n'),
      })),
    },
    y: { label: measures[measure], ticks },
    lines: [],
    marks,
    keys: [
      { shape: 'dot', label: many.validRun },
      ...(anyInvalid ? [{ shape: 'cross', label: many.invalidRun } as const] : []),
    ],
    bands: STAGES.flatMap((stage) => {
      const [first, last] = [
        rows.findIndex((row) => row.stage === stage),
        rows.findLastIndex((row) => row.stage === stage),
      ];
      return first < 0
        ? []
        : { from: first / rows.length, to: (last + 1) / rows.length, label: stages[stage] };
    }),
  };
}

export function runFigures({ setup, runs }: Comparison, measure: Measure, messages: Messages): Figures {
  const { table, stages, many } = messages.compare;
  const names = entrantNames(setup.entrants, messages);
  return {
    head: [table.method, table.seed, ...STAGES.map((stage) => stages[stage])],
    rows: runs.map((run) => [
      names[run.entrant],
      String(run.seed),
      ...STAGES.map((stage) => {
        const milestone = run[stage];
        return !milestone ? '–' : milestone.hard > 0 ? many.invalidRun : messages.number(milestone[measure]);
      }),
    ]),
  };
}
