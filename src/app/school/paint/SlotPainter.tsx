import { Check, Minus, X, type LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { slotAt, type Slot, type Week } from '../../../school/week';
import { useMessages } from '../../store/preferences';
import { cx } from '../../ui/cx';
import { areaBetween, contains, fromTo, moved, type Area, type Position } from '../table/area';

export type Mark = 'unavailable' | 'unwanted' | 'closed' | 'chosen';

/** Each mark has a sign as well as a colour. */
const MARKS: Record<Mark, { look: string; icon: LucideIcon }> = {
  unavailable: { look: 'border-must/40 bg-must-soft text-must', icon: X },
  unwanted: { look: 'border-wish/40 bg-wish-soft text-wish', icon: Minus },
  closed: { look: 'border-edge bg-line text-muted', icon: X },
  chosen: { look: 'border-accent/50 bg-accent-soft text-accent', icon: Check },
};

interface Props {
  readonly label: string;
  readonly week: Week;
  /** What a stroke leaves; undefined rubs out. A stroke that starts on this mark rubs out too. */
  readonly brush: Mark | undefined;
  readonly markOf: (slot: Slot) => Mark | undefined;
  readonly onPaint: (slots: Slot[], mark: Mark | undefined) => void;
}

/** The row and the column of headings. A stroke on one takes its whole day or period. */
const HEAD = -1;

/** A week to drag rectangles over, by mouse, by finger, or with Shift and the arrows and then Space. */
export function SlotPainter({ label, week, brush, markOf, onPaint }: Props): ReactNode {
  const words = useMessages().school.painter;
  const grid = useRef<HTMLTableElement>(null);
  const [cursor, setCursor] = useState<Position>({ row: 0, column: 0 });
  const [corner, setCorner] = useState<Position>();
  const [isDragging, setDragging] = useState(false);
  const bounds = { top: HEAD, left: HEAD, bottom: week.periods.length - 1, right: week.days.length - 1 };
  const isShut = (slot: Slot): boolean => brush !== 'closed' && week.closed.includes(slot);

  function strokeArea(): Area {
    const { top, bottom, left, right } = areaBetween(corner ?? cursor, cursor);
    const [isWholeDays, isWholePeriods] = [
      (corner ?? cursor).row === HEAD,
      (corner ?? cursor).column === HEAD,
    ];
    return {
      top: Math.max(0, top),
      left: Math.max(0, left),
      bottom: isWholeDays ? bounds.bottom : Math.min(bottom, bounds.bottom),
      right: isWholePeriods ? bounds.right : Math.min(right, bounds.right),
    };
  }
  const area = strokeArea();
  const stroke = fromTo(area.left, area.right)
    .flatMap((day) => fromTo(area.top, area.bottom).map((period) => slotAt(day, period)))
    .filter((slot) => !isShut(slot));
  const start = corner ?? cursor;
  const begunOn = start.row === HEAD || start.column === HEAD ? stroke : [slotAt(start.column, start.row)];
  const strokeMark = begunOn.every((slot) => markOf(slot) === brush) ? undefined : brush;

  function endStroke(paints: boolean): void {
    if (paints && stroke.length > 0) onPaint(stroke, strokeMark);
    setCorner(undefined);
    setDragging(false);
  }
  useEffect(() => {
    if (!isDragging) return;
    const listening = new AbortController();
    addEventListener('pointerup', () => endStroke(true), listening);
    addEventListener('pointercancel', () => endStroke(false), listening);
    return () => listening.abort();
  });

  function onKeyDown(event: KeyboardEvent): void {
    const to = moved(cursor, event, bounds);
    if (to) {
      setCorner(event.shiftKey ? start : undefined);
      setCursor(to);
      grid.current?.rows[to.row + 1].cells[to.column + 1].focus();
    } else if (event.key === ' ' || event.key === 'Enter') endStroke(true);
    else if (event.key === 'Escape' && corner) endStroke(false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function cellProps(position: Position): object {
    const isCursor =
      position.row === Math.min(cursor.row, bounds.bottom) &&
      position.column === Math.min(cursor.column, bounds.right);
    return {
      tabIndex: isCursor ? 0 : -1,
      onFocus: () => !isDragging && setCursor(position),
      onPointerEnter: () => isDragging && setCursor(position),
      onPointerDown(event: PointerEvent<HTMLElement>) {
        if (event.button !== 0) return;
        // A finger is captured by the cell it lands on, and the others would never hear of it.
        (event.target as Element).releasePointerCapture(event.pointerId);
        setCorner(position);
        setCursor(position);
        setDragging(true);
      },
    };
  }

  function cell(day: number, period: number): ReactNode {
    const slot = slotAt(day, period);
    const position = { row: period, column: day };
    const isInStroke = corner !== undefined && contains(area, position);
    const mark = isInStroke ? strokeMark : markOf(slot);
    const Icon = mark && !isShut(slot) ? MARKS[mark].icon : undefined;
    const state = isShut(slot) ? 'closed' : (markOf(slot) ?? (brush === 'chosen' ? 'notChosen' : 'free'));
    return (
      <td
        key={day}
        {...cellProps(position)}
        aria-label={`${week.days[day]} ${week.periods[period].name}: ${words.marks[state]}`}
        aria-disabled={isShut(slot) || undefined}
        className={cx(
          'h-6.5 touch-none rounded-sm border pointer-coarse:h-9',
          isShut(slot) ? 'border-transparent bg-line' : 'cursor-pointer hover:border-accent',
          !isShut(slot) && (mark ? MARKS[mark].look : 'border-edge/70 bg-surface'),
          isInStroke && 'border-accent!',
        )}
      >
        {Icon && <Icon size={13} className="pointer-events-none mx-auto" />}
      </td>
    );
  }

  const heading = 'cursor-pointer truncate rounded-sm text-xs font-medium text-muted hover:bg-sunken';
  const hasLongNames = week.periods.some(({ name }) => name.length > 3);
  return (
    <div className="shrink-0 overflow-x-auto p-0.5">
      <table
        ref={grid}
        role="grid"
        aria-label={label}
        onKeyDown={onKeyDown}
        style={{ minWidth: week.days.length * 30 + 40 }}
        className="w-full table-fixed border-separate border-spacing-0.5 select-none"
      >
        <thead>
          <tr>
            <th
              {...cellProps({ row: HEAD, column: HEAD })}
              className={cx(heading, hasLongNames ? 'w-20' : 'w-8')}
            >
              <span className="sr-only">{words.wholeWeek}</span>
            </th>
            {week.days.map((name, column) => (
              <th
                key={column}
                scope="col"
                title={name}
                {...cellProps({ row: HEAD, column })}
                className={cx(heading, 'h-6')}
              >
                {shortDay(week, column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {week.periods.map(({ name }, row) => (
            <tr key={row}>
              <th scope="row" title={name} {...cellProps({ row, column: HEAD })} className={heading}>
                {name}
              </th>
              {week.days.map((_, day) => cell(day, row))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The first three letters, where those tell the days apart and the script may be cut short. */
function shortDay({ days }: Week, day: number): string {
  const starts = days.map((name) => name.slice(0, 3));
  const mayCut = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]{5,}$/u.test(days[day]);
  return mayCut && new Set(starts).size === days.length ? starts[day] : days[day];
}
