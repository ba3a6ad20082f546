import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { Plus } from 'lucide-react';
import { useEffect, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { sum, unique } from '../../../school/collections';
import { useMessages } from '../../store/preferences';
import { cx } from '../../ui/cx';
import { contains, type Position } from './area';
import { CellInput, type Keyboard } from './CellInput';
import { GridHeader, ROW_HEIGHT } from './GridHeader';
import type { Table } from './useTable';

const GUTTER_WIDTH = 44;
/** Longer text may be cut short, so it is also the cell's tooltip. */
const MOST_SURE_TO_FIT = 14;

function focusCursor(within: Element | null): void {
  within?.querySelector<HTMLElement>('[data-cursor] input')?.focus();
}

/** Draws the rows in sight, and always the cursor's, which holds the focus. */
export function Grid({ table }: { table: Table }): ReactNode {
  const words = useMessages().school.table;
  const { model, cursor, area, bounds, ticked } = table;
  const { ids } = table.rows;
  const scroller = useRef<HTMLDivElement>(null);
  const keyboardRef = useRef<Keyboard>({ hasFocus: false });
  const pointer = useRef({ isTouch: false, isDragging: false, lastTicked: 0 });
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here relies on being memoised
  const virtualizer = useVirtualizer({
    count: bounds.bottom + 1,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 4,
    // Without a size the first render has no rows, and so no cell to scroll to or to focus.
    initialRect: { width: 0, height: innerHeight },
    rangeExtractor: (range) => unique([...defaultRangeExtractor(range), cursor.row]).sort((a, b) => a - b),
  });
  useEffect(() => {
    scroller.current?.querySelector('[data-cursor]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor.row, cursor.column, ids.length]);
  useEffect(() => {
    if (table.focusCalls > 0) focusCursor(scroller.current);
  }, [table.focusCalls]);

  function onCellDown(event: MouseEvent, position: Position): void {
    if (event.button !== 0) return;
    const isCursor = position.row === cursor.row && position.column === cursor.column;
    // A first tap only picks the cell, so that scrolling by finger does not raise the keyboard.
    if (pointer.current.isTouch && isCursor) return;
    event.preventDefault();
    if (event.shiftKey) table.select(position, true);
    else if (!keyboardRef.current.goTo?.(position)) return;
    pointer.current.isDragging = true;
    Object.assign(keyboardRef.current, { hasFocus: !pointer.current.isTouch, runStart: undefined });
    if (isCursor) focusCursor(scroller.current);
  }

  function onTick(event: MouseEvent, row: number): void {
    const from = event.shiftKey ? pointer.current.lastTicked : row;
    table.tick(ids.slice(Math.min(from, row), Math.max(from, row) + 1), !ticked.has(ids[row]));
    pointer.current.lastTicked = row;
    if (!pointer.current.isTouch) focusCursor(scroller.current);
    if (!ticked.has(ids[row])) table.select({ row, column: cursor.column });
  }

  function cell(position: Position): ReactNode {
    const { row, column } = position;
    const { show, write } = model.columns[column];
    const id = ids.at(row);
    const text = table.textAt(position);
    const isCursor = row === cursor.row && column === cursor.column;
    const isSelected = contains(area, position);
    const prompts = id === undefined && column === 0 && text === '';
    return (
      <div
        key={column}
        role="gridcell"
        aria-selected={isSelected}
        aria-readonly={write ? undefined : true}
        data-cursor={isCursor || undefined}
        title={text.length > MOST_SURE_TO_FIT ? text : undefined}
        onMouseDown={(event) => onCellDown(event, position)}
        onMouseEnter={({ buttons }) =>
          buttons === 1 && pointer.current.isDragging && table.select(position, true)
        }
        className={cx(
          'relative flex min-w-0 cursor-cell scroll-mt-8 items-center border-r px-2.5 whitespace-nowrap last:border-r-0',
          (!write || prompts) && 'text-muted',
          isSelected && !isCursor && 'bg-accent-soft',
          isCursor && 'inset-ring inset-ring-edge focus-within:inset-ring-2 focus-within:inset-ring-accent',
        )}
      >
        {id !== undefined && show ? (
          show(id)
        ) : (
          <span dir="auto" className="truncate">
            {prompts ? model.adding?.prompt : text}
          </span>
        )}
        {isCursor && <CellInput key={id} table={table} keyboardRef={keyboardRef} />}
      </div>
    );
  }

  const tracks = model.columns.map(({ width, grows }) =>
    grows ? `minmax(${width}px, ${width}fr)` : `${width}px`,
  );
  const style = {
    '--columns': [`${GUTTER_WIDTH}px`, ...tracks].join(' '),
    minWidth: GUTTER_WIDTH + sum(model.columns.map(({ width }) => width)),
    height: virtualizer.getTotalSize() + ROW_HEIGHT,
  };
  return (
    <div
      ref={scroller}
      onPointerDown={({ pointerType }) =>
        Object.assign(pointer.current, { isTouch: pointerType === 'touch', isDragging: false })
      }
      onPointerUp={() => (pointer.current.isDragging = false)}
      className="min-h-0 flex-1 overflow-auto"
    >
      <div
        role="grid"
        aria-label={model.label}
        aria-multiselectable
        aria-rowcount={bounds.bottom + 2}
        style={style as CSSProperties}
        className="relative select-none"
      >
        <GridHeader table={table} />
        {virtualizer.getVirtualItems().map(({ index: row, start }) => {
          const id = ids.at(row);
          const isTicked = id !== undefined && ticked.has(id);
          return (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              style={{ top: start, height: ROW_HEIGHT }}
              className={cx(
                'group absolute inset-x-0 grid grid-cols-(--columns) border-b has-[.floating]:z-20',
                isTicked ? 'bg-accent-soft' : row === cursor.row && 'bg-sunken/50',
              )}
            >
              <div
                role="rowheader"
                className="relative grid place-items-center border-r text-xs text-muted tabular-nums"
              >
                {id === undefined ? (
                  <Plus size={14} role="img" aria-label={words.newRow} />
                ) : (
                  <label className="absolute inset-0 grid cursor-pointer place-items-center *:[grid-area:1/1]">
                    <span className={ticked.size > 0 ? 'invisible' : 'group-hover:invisible'}>{row + 1}</span>
                    <input
                      type="checkbox"
                      tabIndex={-1}
                      aria-label={words.tick(model.nameOf(id))}
                      checked={isTicked}
                      readOnly
                      onClick={(event) => onTick(event, row)}
                      className={cx(
                        'size-3.5 accent-accent',
                        ticked.size === 0 && 'opacity-0 group-hover:opacity-100',
                      )}
                    />
                  </label>
                )}
              </div>
              {model.columns.map((_, column) => cell({ row, column }))}
            </div>
          );
        })}
      </div>
      {ids.length === 0 && (
        <p className="mx-auto max-w-md px-6 py-10 text-center text-pretty text-muted">
          {model.ids.length > 0 ? words.nothingFound : model.empty}
        </p>
      )}
    </div>
  );
}
