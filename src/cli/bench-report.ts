import {
  describeDuels,
  describeEntrants,
  describeSetup,
  describeVerdict,
  entrantNames,
  tableColumns,
} from '../messages/comparison-text';
import type { Messages } from '../messages/messages';
import type { Contest } from '../runs/many/contest';
import { MEASURES, numbersOf, tableOf } from '../runs/many/statistics';
import { SIGNIFICANCE, verdictsOf } from '../runs/many/verdict';
import type { RunRecord, Setup } from '../school/comparison';

export interface Benched {
  readonly file: string;
  readonly contest: Contest;
  readonly runs: readonly RunRecord[];
}

/** The method and the stage are words; the other columns are numbers. */
const WORD_COLUMNS = 2;

/** Markdown, padded so that it also reads in a terminal. */
function markdownTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell[column < WORD_COLUMNS ? 'padEnd' : 'padStart'](widths[column])).join(' | ')} |`;
  const rule = widths.map((width, column) => (column < WORD_COLUMNS ? '' : ':').padStart(width, '-'));
  return [head, rule, ...rows].map(line).join('\n');
}

/** The Compare screen's table and verdicts. */
export function benchText({ file, contest: { school, setup }, runs }: Benched, messages: Messages): string {
  const { compare, number } = messages;
  const { table, stages, measures } = compare;
  const names = entrantNames(setup.entrants, messages);
  const figures = tableColumns(messages).flatMap(({ group, columns: [first, ...rest] }) => [
    `${group}: ${first}`,
    ...rest,
  ]);
  const rows = tableOf(setup, runs).map((row) => [
    names[row.entrant],
    stages[row.stage],
    `${row.valid}/${row.runs}`,
    ...numbersOf(row).map((value) => (value === undefined ? '–' : number(value))),
  ]);
  const verdicts = MEASURES.flatMap((measure) =>
    verdictsOf(setup, runs, measure).flatMap((verdict) => [
      `- ${measures[measure]} · ${stages[verdict.stage]}: ${describeVerdict(verdict, names, messages)}`,
      ...describeDuels(verdict, names, messages).map((duel) => `  - ${duel}`),
    ]),
  );
  const total = setup.seeds * setup.entrants.length;
  const notes = [
    table.note,
    verdicts.length > 0 && compare.verdict.test(SIGNIFICANCE),
    runs.length < total && compare.many.incomplete(runs.length, total),
    school.skipped.length > 0 && compare.validInPart,
  ];
  const paragraphs = [
    [file, describeSetup(setup, messages), ...describeEntrants(setup.entrants, messages)].join(' · '),
    markdownTable([table.method, table.stage, table.valid, ...figures], rows),
    verdicts.join('\n'),
    notes.filter(Boolean).join('\n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

export function benchJson(setup: Setup, results: readonly Benched[], { cli }: Messages): object {
  const named = <T extends { entrant: number }>(each: T): object => ({
    method: setup.entrants[each.entrant].method,
    ...each,
  });
  return {
    ...setup,
    files: results.map(({ file, contest, runs }) => ({
      file,
      table: tableOf(setup, runs).map(named),
      verdicts: MEASURES.flatMap((measure) => verdictsOf(setup, runs, measure)),
      runs: runs.map(named),
      skipped: contest.school.skipped.map(cli.skipped),
    })),
  };
}
