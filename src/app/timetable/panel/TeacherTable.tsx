import { useMemo, useState, type ReactNode } from 'react';
import type { Review } from '../../../review/review';
import { namesOf } from '../../../school/names';
import { useMessages } from '../../store/preferences';
import { href } from '../../store/route';
import { cx } from '../../ui/cx';
import type { Answer } from '../advice/consult';
import { ownerQuery, type View } from '../view';
import { WORKLOAD_COLUMNS, workloads, type WorkloadColumn } from './workload';

const GRIEVANCES: readonly WorkloadColumn[] = ['gaps', 'faults'];

export function TeacherTable({ view, reviewed }: { view: View; reviewed: Answer<Review> }): ReactNode {
  const { teachers: words, grid } = useMessages().timetable;
  const { school, placements } = reviewed.plan;
  const { faults } = reviewed.value;
  const [sortedBy, setSortedBy] = useState<WorkloadColumn>();
  const worstFirst = useMemo(() => workloads(school, placements, faults), [school, placements, faults]);
  const rows = sortedBy ? worstFirst.toSorted((a, b) => b[sortedBy] - a[sortedBy]) : worstFirst;
  return (
    <div className="min-h-0 flex-1 overflow-auto">
      <table className="w-full text-xs tabular-nums">
        <caption className="px-3 py-2 text-left text-muted">{words.caption}</caption>
        <thead className="sticky top-0 bg-sunken text-2xs text-muted">
          <tr>
            <th scope="col" className="w-full py-1.5 pl-3 text-left font-medium">
              {grid.owner.teacher}
            </th>
            {WORKLOAD_COLUMNS.map((column) => (
              <th
                key={column}
                scope="col"
                aria-sort={column === sortedBy ? 'descending' : undefined}
                className="last:pr-1.5"
              >
                <button
                  type="button"
                  title={words.meanings[column]}
                  onClick={() => setSortedBy(column === sortedBy ? undefined : column)}
                  className={cx(
                    'min-w-7 cursor-pointer px-[3px] py-1.5 font-medium -outline-offset-2 hover:text-ink',
                    column === sortedBy && 'text-accent underline',
                  )}
                >
                  {words.columns[column]}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={row.id}
              className={cx(
                'border-b',
                view.isChosen && row.id === view.owner.id ? 'bg-accent-soft' : 'hover:bg-sunken',
              )}
            >
              <th scope="row" className="max-w-0 pl-3 text-left font-medium">
                <a
                  href={href('timetable', {
                    ...ownerQuery({ kind: 'teacher', id: row.id }, view.isSheet),
                    panel: 'teachers',
                  })}
                  title={namesOf(school).of(row.id)}
                  className="block truncate py-1.5 hover:underline"
                >
                  {namesOf(school).of(row.id)}
                </a>
              </th>
              {WORKLOAD_COLUMNS.map((column) => (
                <td
                  key={column}
                  className={cx(
                    'text-center last:pr-1.5',
                    row[column] === 0
                      ? 'text-muted'
                      : GRIEVANCES.includes(column) && 'font-semibold text-wish',
                  )}
                >
                  {row[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
