import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { sum, unique } from '../../../school/collections';
import { useMessages } from '../../store/preferences';
import type { Position } from './area';
import { CellInput, type Keyboard } from './CellInput';
import { GridHeader, ROW_HEIGHT } from './GridHeader';
import { GridRow } from './GridRow';
import type { Table } from './useTable';

const GUTTER_WIDTH = 44;

function focusCursor(within: Element | null): void {
  within?.querySelector<HTMLElement>('[data-cursor] input')?.focus();
}

/** NaN for a row or a column that the event is in none of. */
function positionOf({ target }: MouseEvent): Position {
  const indexOf = (name: string): number =>
    Number((target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? NaN);
  return { row: indexOf('row'), column: indexOf('column') };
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

  const isCursor = ({ row, column }: Position): boolean => row === cursor.row && column === cursor.column;

  function onMouseDown(event: MouseEvent): void {
    const position = positionOf(event);
    if (event.button !== 0 || Number.isNaN(position.column)) return;
    // A first tap only picks the cell, so that scrolling by finger does not raise the keyboard.
    if (pointer.current.isTouch && isCursor(position)) return;
    event.preventDefault();
    if (event.shiftKey) table.select(position, true);
    else if (!keyboardRef.current.goTo?.(position)) return;
    pointer.current.isDragging = true;
    Object.assign(keyboardRef.current, { hasFocus: !pointer.current.isTouch, runStart: undefined });
    if (isCursor(position)) focusCursor(scroller.current);
  }

  function onMouseOver(event: MouseEvent): void {
    if (event.buttons !== 1) pointer.current.isDragging = false;
    if (!pointer.current.isDragging) return;
    const position = positionOf(event);
    if (!Number.isNaN(position.column) && !isCursor(position)) table.select(position, true);
  }

  function onClick(event: MouseEvent): void {
    const { row } = positionOf(event);
    if (Number.isNaN(row) || !(event.target as Element).matches('[type=checkbox]')) return;
    const from = event.shiftKey ? pointer.current.lastTicked : row;
    const ticks = !ticked.has(ids[row]);
    table.tick(ids.slice(Math.min(from, row), Math.max(from, row) + 1), ticks);
    pointer.current.lastTicked = row;
    if (!pointer.current.isTouch) keyboardRef.current.hasFocus = true;
    if (ticks && row !== cursor.row) table.select({ row, column: cursor.column });
    else if (!pointer.current.isTouch) focusCursor(scroller.current);
  }

  function rowAt(row: number): ReactNode {
    const id = ids.at(row);
    const input = <CellInput key={id} table={table} keyboardRef={keyboardRef} />;
    return (
      <GridRow
        key={row}
        model={model}
        row={row}
        id={id}
        typed={id === undefined ? table.newRow : undefined}
        isTicked={id !== undefined && ticked.has(id)}
        showsTick={ticked.size > 0}
        cursor={row === cursor.row ? { column: cursor.column, input } : undefined}
        {...(row >= area.top && row <= area.bottom && { left: area.left, right: area.right })}
      />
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
    <div ref={scroller} className="min-h-0 flex-1 overflow-auto contain-size">
      <div
        role="grid"
        aria-label={model.label}
        aria-multiselectable
        aria-rowcount={bounds.bottom + 2}
        style={style as CSSProperties}
        onPointerDown={({ pointerType }) =>
          Object.assign(pointer.current, { isTouch: pointerType === 'touch', isDragging: false })
        }
        onMouseDown={onMouseDown}
        onMouseOver={onMouseOver}
        onClick={onClick}
        className="relative select-none"
      >
        <GridHeader table={table} />
        {virtualizer.getVirtualItems().map(({ index }) => rowAt(index))}
      </div>
      {ids.length === 0 && (
        <p className="mx-auto max-w-md px-6 py-10 text-center text-pretty text-muted">
          {model.ids.length > 0 ? words.nothingFound : model.empty}
        </p>
      )}
    </div>
  );
}
