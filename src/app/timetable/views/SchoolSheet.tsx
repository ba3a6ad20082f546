import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { memo, useEffect, useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { weekCells, type Owner } from '../../../formats/paper/week-cells';
import { unique } from '../../../school/collections';
import { namesOf } from '../../../school/names';
import type { School } from '../../../school/school';
import { isLocked } from '../../../school/timetables/locks';
import { allSlots, periodOf } from '../../../school/week';
import { rowLayout, type Layout } from '../../grid/layout';
import { ownersOf } from '../../grid/owners';
import { WeekContents } from '../../grid/WeekContents';
import { useLanguage, useMessages } from '../../store/preferences';
import { href } from '../../store/route';
import { cx } from '../../ui/cx';
import { usePlan, type Plan } from '../current';
import { DropLayer } from '../moving/DropLayer';
import { useHand } from '../moving/hand';
import { ownerQuery } from '../view';
import { LockToggle } from './LockToggle';
import type { Marks } from './marks';
import { HEAD_PIXELS, periodHeading, ROW_PIXELS, sheetWidths } from './sheet-sizes';
import { Surface } from './Surface';
import type { GridProps } from './WeekView';

function SheetHead({ school, placements }: Plan): ReactNode {
  const { days, periods } = school.week;
  return (
    <div className="sticky top-0 z-4 flex border-b bg-surface" style={{ height: HEAD_PIXELS }}>
      <div className="sticky left-0 z-1 w-(--name-width) shrink-0 bg-surface" />
      {days.map((name, day) => (
        <div key={day} className="flex min-w-0 flex-1 flex-col shadow-[inset_1px_0_var(--color-edge)]">
          <div className="group/heading relative flex flex-1 items-center justify-center text-xs font-semibold">
            <span className="truncate">{name}</span>
            <LockToggle
              target={{ kind: 'day', day }}
              name={name}
              isLocked={isLocked(school, placements, { kind: 'day', day })}
            />
          </div>
          <div className="flex pb-1 text-center text-2xs whitespace-nowrap text-muted">
            {periods.map((period, index) => (
              <span key={index} title={period.name} className="min-w-0 flex-1 overflow-hidden px-px">
                {periodHeading(period.name)}
              </span>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

/** The lines between periods, drawn once behind all rows. A drag finds its period by these columns. */
const SheetColumns = memo(function SheetColumns({ school }: { school: School }): ReactNode {
  return (
    <div className="absolute inset-y-0 right-0 left-(--name-width) flex">
      {allSlots(school.week).map((slot) => (
        <div
          key={slot}
          data-slot={slot}
          className={cx('flex-1 border-l', periodOf(slot) === 0 ? 'border-edge' : 'border-line/50')}
        />
      ))}
    </div>
  );
});

interface RowProps extends Marks {
  readonly plan: Plan;
  readonly owner: Owner;
  readonly layout: Layout;
  readonly index: number;
  readonly isChosen: boolean;
}

const SheetRow = memo(function SheetRow({
  plan,
  owner,
  layout,
  index,
  isChosen,
  ...marks
}: RowProps): ReactNode {
  const { school, placements } = plan;
  const words = useMessages().timetable.grid;
  const name = namesOf(school).of(owner.id);
  const cells = weekCells(school, placements, owner);
  return (
    <div
      role="group"
      aria-label={words.weekOf(name)}
      data-owner={owner.id}
      className={cx('absolute inset-x-0 flex border-b', isChosen && 'bg-accent/10')}
      style={{ top: index * ROW_PIXELS, height: ROW_PIXELS }}
    >
      <div
        className={cx(
          'group/heading sticky left-0 z-3 flex w-(--name-width) shrink-0 items-center px-2.5',
          isChosen ? 'bg-accent-soft' : 'bg-surface',
        )}
      >
        <a
          href={href('timetable', ownerQuery(owner, false))}
          tabIndex={-1}
          title={name}
          className="line-clamp-2 text-xs font-medium wrap-anywhere hover:underline"
        >
          {name}
        </a>
        <LockToggle
          target={owner}
          name={name}
          isLocked={cells.length > 0 && cells.every(({ placement }) => placement.locked)}
        />
      </div>
      <div className="relative flex-1 contain-layout contain-size">
        <WeekContents {...{ school, placements, owner, layout }} isMovable {...marks} />
        <div className="pointer-events-none absolute inset-0 z-1 contain-layout contain-size">
          <DropLayer {...{ school, owner, layout }} />
        </div>
      </div>
    </div>
  );
});

/** The whole school: owners down, periods across. Only the rows in sight are drawn. */
export function SchoolSheet({ view, faults, marks }: GridProps): ReactNode {
  const plan = usePlan();
  const { school } = plan;
  const { days, periods } = school.week;
  const language = useLanguage();
  const scroller = useRef<HTMLDivElement>(null);
  const { kind } = view.owner;
  const owners = useMemo(() => ownersOf(school, kind, language), [school, kind, language]);
  const layout = useMemo(() => rowLayout(days.length, periods.length), [days, periods]);
  const widths = useMemo(() => sheetWidths(school, owners), [school, owners]);
  const minWidth = widths.name + days.length * periods.length * widths.period;
  const rowInHand = useHand(({ hand }) => owners.findIndex(({ id }) => id === hand?.owner.id));
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing of the virtualiser is handed to a memoised child
  const rows = useVirtualizer({
    count: owners.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    scrollMargin: HEAD_PIXELS,
    scrollPaddingStart: HEAD_PIXELS,
    overscan: 3,
    // The row of a lesson in hand holds its hints and its question, so it stays when scrolled out of sight.
    rangeExtractor: (range) =>
      unique([...defaultRangeExtractor(range), rowInHand])
        .filter((row) => row >= 0)
        .sort((a, b) => a - b),
  });
  const chosen = view.isChosen ? owners.findIndex(({ id }) => id === view.owner.id) : -1;
  useEffect(() => {
    if (chosen >= 0) rows.scrollToIndex(chosen);
  }, [rows, chosen]);
  return (
    <Surface {...{ view, faults, scroller }}>
      <div
        className="isolate [--card-inset:1px] [--gap-inset:4px]"
        style={{ minWidth, '--name-width': `${widths.name}px` } as CSSProperties}
      >
        <SheetHead {...plan} />
        <div className="relative" style={{ height: rows.getTotalSize() }}>
          <SheetColumns school={school} />
          {rows.getVirtualItems().map(({ index }) => (
            <SheetRow
              key={owners[index].id}
              {...{ plan, layout, index }}
              owner={owners[index]}
              isChosen={index === chosen}
              {...marks}
            />
          ))}
        </div>
      </div>
    </Surface>
  );
}
