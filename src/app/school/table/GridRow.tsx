import { Plus } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Id } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { cx } from '../../ui/cx';
import { ROW_HEIGHT } from './GridHeader';
import type { Column, TableModel } from './model';

interface Props {
  readonly model: TableModel;
  readonly row: number;
  /** Absent from the row for a new entry, which shows what has been `typed` instead. */
  readonly id?: Id;
  readonly typed?: ReadonlyMap<number, string>;
  readonly isTicked: boolean;
  readonly showsTick: boolean;
  /** The first and last of its selected columns, if it has any. */
  readonly left?: number;
  readonly right?: number;
  /** In the cursor's row, its column and the input that sits there. */
  readonly cursor?: { readonly column: number; readonly input: ReactNode };
}

/** Longer text may be cut short, so it is also the cell's tooltip. */
const MOST_SURE_TO_FIT = 14;

function Gutter({ model, row, id, isTicked, showsTick }: Props): ReactNode {
  const words = useMessages().school.table;
  if (id === undefined) return <Plus size={14} role="img" aria-label={words.newRow} />;
  return (
    <label className="absolute inset-0 grid cursor-pointer place-items-center *:[grid-area:1/1]">
      <span className={showsTick ? 'invisible' : 'group-hover:invisible'}>{row + 1}</span>
      <input
        type="checkbox"
        tabIndex={-1}
        aria-label={words.tick(model.nameOf(id))}
        checked={isTicked}
        readOnly
        className={cx('size-3.5 accent-accent', !showsTick && 'opacity-0 group-hover:opacity-100')}
      />
    </label>
  );
}

/** It has no handlers, which are the grid's, so a move of the cursor redraws only the rows that it touches. */
export const GridRow = memo(function GridRow(props: Props): ReactNode {
  const { model, row, id, typed, isTicked, left = Infinity, right = 0, cursor } = props;

  function cell({ show, write, text: textOf }: Column, column: number): ReactNode {
    const text = id === undefined ? (typed?.get(column) ?? '') : textOf(id);
    const isCursor = column === cursor?.column;
    const isSelected = column >= left && column <= right;
    const prompts = id === undefined && column === 0 && text === '';
    return (
      <div
        key={column}
        role="gridcell"
        aria-selected={isSelected}
        aria-readonly={write ? undefined : true}
        data-column={column}
        data-cursor={isCursor || undefined}
        title={text.length > MOST_SURE_TO_FIT ? text : undefined}
        className={cx(
          'flex min-w-0 cursor-cell scroll-mt-8 items-center border-r px-2.5 whitespace-nowrap last:border-r-0',
          (!write || prompts) && 'text-muted',
          isSelected && !isCursor && 'bg-accent-soft',
          isCursor &&
            'relative inset-ring inset-ring-edge focus-within:inset-ring-2 focus-within:inset-ring-accent',
        )}
      >
        {id !== undefined && show ? (
          show(id)
        ) : (
          <span dir="auto" className="truncate">
            {prompts ? model.adding?.prompt : text}
          </span>
        )}
        {isCursor && cursor.input}
      </div>
    );
  }

  return (
    <div
      role="row"
      aria-rowindex={row + 2}
      data-row={row}
      style={{ top: (row + 1) * ROW_HEIGHT, height: ROW_HEIGHT }}
      className={cx(
        'group absolute inset-x-0 grid grid-cols-(--columns) border-b',
        cursor && 'z-5',
        isTicked ? 'bg-accent-soft' : cursor && 'bg-sunken/50',
      )}
    >
      <div
        role="rowheader"
        className="relative grid place-items-center border-r text-xs text-muted tabular-nums"
      >
        <Gutter {...props} />
      </div>
      {model.columns.map(cell)}
    </div>
  );
});
