import type { ReactNode } from 'react';
import type { Owner } from '../../formats/paper/week-cells';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import type { Slot } from '../../school/week';
import { useMessages } from '../store/preferences';
import { cx } from '../ui/cx';
import { COMPACT_LAYOUT, WEEK_LAYOUT } from './layout';
import { WeekContents } from './WeekContents';
import { WeekFrame } from './WeekFrame';

interface Props {
  readonly school: School;
  readonly placements: readonly Placement[];
  readonly owner: Owner;
  /** Short names in small cells, for a grid that is redrawn while a search runs. */
  readonly compact?: boolean;
  readonly marked?: ReadonlySet<Slot>;
  readonly className?: string;
}

/** One class's, teacher's or room's week, to read. */
export function WeekGrid({ school, placements, owner, compact, marked, className }: Props): ReactNode {
  const words = useMessages().timetable.grid;
  return (
    <div tabIndex={compact ? undefined : 0} className={cx('card grid overflow-auto', className)}>
      <WeekFrame week={school.week} label={words.weekOf(namesOf(school).of(owner.id))} compact={compact}>
        <WeekContents
          {...{ school, placements, owner }}
          layout={compact ? COMPACT_LAYOUT : WEEK_LAYOUT}
          isMarked={marked && ((slot) => marked.has(slot))}
        />
      </WeekFrame>
    </div>
  );
}
