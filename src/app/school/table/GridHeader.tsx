import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import type { Table } from './useTable';

export const ROW_HEIGHT = 32;

export function GridHeader({ table }: { table: Table }): ReactNode {
  const words = useMessages().school.table;
  const { model, rows, ticked } = table;
  const isAllTicked = ticked.size > 0 && ticked.size === rows.ids.length;
  return (
    <div
      role="row"
      aria-rowindex={1}
      style={{ height: ROW_HEIGHT }}
      className="sticky top-0 z-10 grid grid-cols-(--columns) border-b bg-sunken text-xs font-medium text-muted"
    >
      <div role="columnheader" className="flex items-center justify-center border-r">
        <input
          type="checkbox"
          aria-label={words.tickAll}
          checked={isAllTicked}
          onChange={() => table.tick(rows.ids, !isAllTicked)}
          className="size-3.5 cursor-pointer accent-accent"
        />
      </div>
      {model.columns.map(({ header }, column) => {
        const sort = rows.sort?.column === column ? rows.sort : undefined;
        const Arrow = sort?.descending ? ArrowDown : ArrowUp;
        return (
          <div
            key={column}
            role="columnheader"
            aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
            className="flex min-w-0 items-center border-r last:border-r-0"
          >
            {model.isOrdered ? (
              <span className="truncate px-2.5">{header}</span>
            ) : (
              <button
                type="button"
                onClick={() => rows.sortBy(column)}
                className="flex size-full cursor-pointer items-center gap-1 px-2.5 -outline-offset-2 hover:text-ink"
              >
                <span className="truncate">{header}</span>
                {sort && <Arrow size={12} />}
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}
