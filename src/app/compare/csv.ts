import { describeSettings, describeSetup, entrantNames, tableColumns } from '../../messages/comparison-text';
import type { Messages } from '../../messages/messages';
import { numbersOf, tableOf } from '../../runs/many/statistics';
import { STAGES, type Comparison } from '../../school/comparison';

type Rows = (string | number)[][];

export function tableRows({ setup, runs }: Comparison, messages: Messages): Rows {
  const { table, stages } = messages.compare;
  const names = entrantNames(setup.entrants, messages);
  const figures = tableColumns(messages).flatMap(({ group, columns }) =>
    columns.map((name) => `${group}: ${name}`),
  );
  return [
    [table.method, table.stage, table.runs, table.valid, ...figures, table.settings, table.budget],
    ...tableOf(setup, runs).map((row) => [
      names[row.entrant],
      stages[row.stage],
      row.runs,
      row.valid,
      ...numbersOf(row).map((value) => value ?? ''),
      describeSettings(setup.entrants[row.entrant], messages),
      describeSetup(setup, messages),
    ]),
  ];
}

/** A row for each run at each stage, the form that statistics programs read. */
export function runRows({ setup, runs }: Comparison, messages: Messages): Rows {
  const { table, stages, measures } = messages.compare;
  const names = entrantNames(setup.entrants, messages);
  return [
    [
      table.method,
      table.seed,
      table.stage,
      table.hard,
      measures.count,
      measures.soft,
      table.generations,
      table.time,
    ],
    ...runs.flatMap((run) =>
      STAGES.flatMap((stage) => {
        if (!run[stage]) return [];
        const { hard, count, soft, generation, seconds } = run[stage];
        return [[names[run.entrant], run.seed, stages[stage], hard, count, soft, generation, seconds]];
      }),
    ),
  ];
}
