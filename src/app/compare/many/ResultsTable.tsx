import type { ReactNode } from 'react';
import { entrantNames, tableColumns } from '../../../messages/comparison-text';
import { PUBLISHED_RUNS, type PublishedInstance } from '../../../runs/many/published';
import { numbersOf, tableOf } from '../../../runs/many/statistics';
import { groupBy } from '../../../school/collections';
import type { Comparison } from '../../../school/comparison';
import { useMessages } from '../../store/preferences';

interface Line {
  readonly name: string;
  readonly runs: number;
  /** The paper does not report it. */
  readonly valid?: number;
  readonly numbers: readonly (number | undefined)[];
}

/** The paper's Table 3, at both stages. */
export function ResultsTable({
  comparison: { setup, runs },
  published,
}: {
  comparison: Comparison;
  published?: PublishedInstance;
}): ReactNode {
  const messages = useMessages();
  const { compare, build, number } = messages;
  const words = compare.table;
  const names = entrantNames(setup.entrants, messages);
  const groups = tableColumns(messages);
  const columns = groups.flatMap((group) =>
    group.columns.map((name, index) => ({ name, edge: index === 0 ? 'border-l' : undefined })),
  );
  const sections = [...groupBy(tableOf(setup, runs), (row) => row.stage)].map(
    ([stage, rows]): [string, Line[]] => [
      compare.stages[stage],
      rows.map((row) => ({ ...row, name: names[row.entrant], numbers: numbersOf(row) })),
    ],
  );
  if (published) {
    const lines = (['pso', 'afs'] as const).map((method) => ({
      name: build.methods.kinds[method].name,
      runs: PUBLISHED_RUNS,
      numbers: numbersOf({ ...published[method], soft: null }),
    }));
    sections.push([compare.published.heading(published.number), lines]);
  }
  const lead = [words.method, words.runs, words.valid];
  return (
    <div tabIndex={0} className="overflow-x-auto">
      <table
        aria-label={words.title}
        className="w-full text-right whitespace-nowrap tabular-nums [&_td,&_th]:px-1.5 [&_td,&_th]:py-1"
      >
        <thead className="text-xs text-muted [&_th]:font-medium">
          <tr>
            {lead.map((name) => (
              <th key={name} scope="col" rowSpan={2} className="align-bottom first:text-left">
                {name}
              </th>
            ))}
            {groups.map(({ group, columns: { length } }) => (
              <th key={group} scope="colgroup" colSpan={length} className="border-l text-center text-ink">
                {group}
              </th>
            ))}
          </tr>
          <tr>
            {columns.map(({ name, edge }, index) => (
              <th key={index} scope="col" className={edge}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {sections.map(([heading, lines]) => (
          <tbody key={heading}>
            <tr>
              <th
                scope="rowgroup"
                colSpan={lead.length + columns.length}
                className="bg-sunken text-left text-xs font-medium"
              >
                {heading}
              </th>
            </tr>
            {lines.map((line) => (
              <tr key={line.name} className="border-t">
                <th scope="row" className="text-left font-medium whitespace-normal">
                  {line.name}
                </th>
                <td>{number(line.runs)}</td>
                <td>{line.valid === undefined ? '–' : compare.percent(line.valid / line.runs)}</td>
                {line.numbers.map((value, index) => (
                  <td key={index} className={columns[index].edge}>
                    {value === undefined ? '–' : number(value)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
