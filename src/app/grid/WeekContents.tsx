import { memo, type ReactNode } from 'react';
import { weekCells, type Cell, type Owner } from '../../formats/paper/week-cells';
import { namesOf } from '../../school/names';
import type { Id, School } from '../../school/school';
import { slotsOf, type Placement } from '../../school/timetable';
import { allSlots, type Slot } from '../../school/week';
import { useMessages } from '../store/preferences';
import { areaAt, type Layout } from './layout';
import { LessonCard } from './LessonCard';
import { weekOutline } from './slot-states';

/** Picks out cells. `id` is the lesson in the cell or, where there is none, the owner of the week. */
export type CellTest = (slot: Slot, id: Id) => boolean;

interface Props {
  readonly school: School;
  readonly placements: readonly Placement[];
  readonly owner: Owner;
  readonly layout: Layout;
  readonly isMovable?: boolean;
  readonly isMarked?: CellTest;
  readonly isBroken?: CellTest;
}

/** One owner's lessons, gaps and unavailable times, in any layout. */
export const WeekContents = memo(function WeekContents(props: Props): ReactNode {
  const { school, placements, owner, layout, isMovable, isMarked, isBroken } = props;
  const words = useMessages().timetable.grid;
  const { busy, gaps, states } = weekOutline(school, placements, owner);
  const touches = (test: CellTest | undefined, { placement }: Cell): boolean =>
    test !== undefined && slotsOf(placement).some((slot) => test(slot, placement.lesson));

  function note(slot: Slot): ReactNode {
    const state = states.get(slot);
    const marked = !busy.has(slot) && isMarked?.(slot, owner.id);
    if (!state && !gaps.has(slot) && !marked) return null;
    const text = gaps.has(slot) ? words.gap : state && state !== 'closed' ? words[state] : undefined;
    const label = text && `${text}, ${namesOf(school).slot(slot)}`;
    const showsText = layout.kind === 'week' && !busy.has(slot);
    return (
      <div
        key={slot}
        className="slot-note"
        style={layout.place(areaAt(slot))}
        role={label && 'img'}
        aria-label={label}
        title={label}
        data-state={state}
        data-gap={gaps.has(slot) || undefined}
        data-marked={marked || undefined}
        data-broken={isBroken?.(slot, owner.id) || undefined}
      >
        {text && (showsText || gaps.has(slot)) && <span>{showsText && text}</span>}
      </div>
    );
  }

  return (
    <>
      {allSlots(school.week).map(note)}
      {weekCells(school, placements, owner).map((cell) => (
        <LessonCard
          key={[cell.lesson.id, cell.day, cell.period, cell.lane].join()}
          {...{ school, owner, cell, layout }}
          role={isMovable ? 'movable' : 'fixed'}
          isMarked={touches(isMarked, cell)}
          isBroken={touches(isBroken, cell)}
        />
      ))}
    </>
  );
});
