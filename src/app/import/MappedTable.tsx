import type { ReactNode } from 'react';
import type { Layout, Role } from '../../formats/sheet/layout';
import { cellAt, columnLetter, type Table } from '../../formats/sheet/table';
import { FIELDS } from '../../formats/sheet/vocabulary';
import { useMessages } from '../store/preferences';
import { cx } from '../ui/cx';
import { Select } from '../ui/Select';
import { DoubtIcon, type DoubtTone } from './DoubtIcon';

/** The doubtful rows, by their numbers. */
export type Marks = ReadonlyMap<number, DoubtTone>;

interface Props {
  readonly table: Table;
  readonly layout: Layout;
  readonly marks: Marks;
  readonly onlyMarked: boolean;
  readonly onRole: (column: number, role: Role) => void;
}

const MOST_ROWS = 200;
const MOST_COLUMNS = 60;
const TINTS = { must: 'bg-must-soft', wish: 'bg-wish-soft' };

export function MappedTable({ table, layout, marks, onlyMarked, onRole }: Props): ReactNode {
  const { preview, fields } = useMessages().sheets;
  const options: { id: Role; label: string; description?: string }[] = [
    ...FIELDS.map((id) => ({ id, label: fields[id], description: preview.meanings[id] })),
    { id: 'classHours', label: preview.classHours, description: preview.meanings.classHours },
    { id: 'ignored', label: preview.ignored },
  ];
  const roles = layout.roles.slice(0, MOST_COLUMNS);
  const rows = table.rows.slice(layout.firstRow).filter((row) => !onlyMarked || marks.has(row.number));
  const isCut = rows.length > MOST_ROWS || layout.roles.length > MOST_COLUMNS;

  return (
    <div
      role="region"
      aria-label={preview.cells}
      tabIndex={0}
      className="relative max-h-[min(16rem,34vh)] min-h-40 overflow-auto rounded-lg border"
    >
      <table className="w-full border-separate border-spacing-0 text-left text-xs">
        <thead className="sticky top-0 z-10 bg-sunken">
          <tr>
            <th
              scope="col"
              className="w-14 border-b px-2 pb-1.5 text-right align-bottom font-normal text-muted"
            >
              {preview.row}
            </th>
            {roles.map((role, column) => (
              <th key={column} scope="col" className="border-b px-1 py-1.5 font-normal">
                <Select
                  hideLabel
                  label={preview.column(layout.headings[column] || columnLetter(column))}
                  className="min-w-24"
                  options={options}
                  value={role}
                  onChange={(chosen) => onRole(column, chosen)}
                />
                <span className="mt-1 block max-w-44 truncate px-1 font-semibold">
                  {layout.headings[column] || columnLetter(column)}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row) => {
            const tone = marks.get(row.number);
            return (
              <tr key={row.number} className={cx('*:border-b *:px-2 *:py-1', tone && TINTS[tone])}>
                <th scope="row" className="font-normal text-muted tabular-nums">
                  <span className="flex items-center justify-end gap-1">
                    {tone && <DoubtIcon tone={tone} />}
                    {row.number}
                  </span>
                </th>
                {roles.map((role, column) => (
                  <td
                    key={column}
                    className={cx('max-w-52 truncate', role === 'ignored' && 'text-muted line-through')}
                  >
                    {cellAt(row, column)}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {isCut && <p className="px-3 py-2 text-xs text-muted">{preview.partShown}</p>}
    </div>
  );
}
