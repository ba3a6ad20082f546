import type { ReactNode } from 'react';
import { allSlots, openSlots, periodOf, type Week } from '../../school/week';
import { cx } from '../ui/cx';
import './grid.css';
import { areaAt, WEEK_LAYOUT } from './layout';

interface Props {
  readonly week: Week;
  readonly label: string;
  readonly compact?: boolean;
  readonly className?: string;
  /** Shown beside a day's name. */
  readonly dayAction?: (day: number) => ReactNode;
  /** Drawn over the week, in the same layout. */
  readonly overlay?: ReactNode;
  readonly children: ReactNode;
}

/** The days across and the periods down, for `WeekContents` to fill. */
export function WeekFrame({
  week,
  label,
  compact,
  className,
  dayAction,
  overlay,
  children,
}: Props): ReactNode {
  const taught = new Set(openSlots(week).map(periodOf));
  const lessonRow = compact ? 'minmax(1.375rem, 1fr)' : 'minmax(2.5rem, 1fr)';
  const rows = week.periods.map((_, period) => (taught.has(period) ? lessonRow : '1rem')).join(' ');
  const columns = `repeat(${week.days.length}, minmax(${compact ? 0 : '6.5rem'}, 1fr))`;
  return (
    <div
      role="group"
      aria-label={label}
      className={cx(
        'week-grid',
        compact ? 'text-2xs [--card-inset:1px] [--gap-inset:3px]' : 'min-w-min',
        className,
      )}
      style={{
        gridTemplateColumns: `auto ${columns}`,
        gridTemplateRows: `auto ${rows}`,
      }}
    >
      {week.days.map((name, day) => (
        <div
          key={day}
          style={{ gridArea: `1 / ${day + 2}` }}
          className={cx(
            'group/heading flex items-center justify-center border-l bg-surface px-1 font-semibold',
            compact ? 'h-5' : 'sticky top-0 z-3 h-9',
          )}
        >
          <span className="truncate">{name}</span>
          {dayAction?.(day)}
        </div>
      ))}
      {week.periods.map(({ name, start, end }, period) => (
        <div
          key={period}
          style={{ gridArea: `${period + 2} / 1` }}
          className={cx(
            'flex flex-col items-center justify-center border-t bg-surface text-muted tabular-nums',
            compact ? 'max-w-12 px-1' : 'sticky left-0 z-3 max-w-24 min-w-10 px-2',
          )}
        >
          <span
            className={cx(
              'max-w-full',
              compact || !taught.has(period) ? 'truncate' : 'line-clamp-2 text-center leading-4',
              taught.has(period) ? 'font-semibold' : 'text-2xs',
            )}
          >
            {name}
          </span>
          {!compact && start && taught.has(period) && !name.includes(start) && (
            <span className="text-2xs whitespace-nowrap">{end ? `${start}–${end}` : start}</span>
          )}
        </div>
      ))}
      {allSlots(week).map((slot) => (
        <div key={slot} data-slot={slot} className="week-slot" style={WEEK_LAYOUT.place(areaAt(slot))} />
      ))}
      {children}
      {overlay && (
        <div className="week-overlay" style={{ gridTemplate: `0 ${rows} / 0 ${columns}` }}>
          {overlay}
        </div>
      )}
    </div>
  );
}
