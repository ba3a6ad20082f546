import { useRef, type ReactNode } from 'react';
import type { Fault } from '../../../review/fault';
import { namesOf } from '../../../school/names';
import { isLocked } from '../../../school/timetables/locks';
import { WEEK_LAYOUT } from '../../grid/layout';
import { WeekContents } from '../../grid/WeekContents';
import { WeekFrame } from '../../grid/WeekFrame';
import { useMessages } from '../../store/preferences';
import { usePlan } from '../current';
import { DropLayer } from '../moving/DropLayer';
import type { View } from '../view';
import { LockToggle } from './LockToggle';
import type { Marks } from './marks';
import { Surface } from './Surface';

export interface GridProps {
  readonly view: View;
  readonly faults: readonly Fault[];
  readonly marks: Marks;
}

export function WeekView({ view, faults, marks }: GridProps): ReactNode {
  const words = useMessages().timetable.grid;
  const { school, placements } = usePlan();
  const scroller = useRef<HTMLDivElement>(null);
  const names = namesOf(school);
  const { owner } = view;
  function dayLock(day: number): ReactNode {
    const target = { kind: 'day', day } as const;
    return (
      <LockToggle target={target} name={names.day(day)} isLocked={isLocked(school, placements, target)} />
    );
  }
  return (
    <Surface {...{ view, faults, scroller }}>
      <WeekFrame
        week={school.week}
        label={words.weekOf(names.of(owner.id))}
        dayAction={dayLock}
        overlay={<DropLayer {...{ school, owner }} layout={WEEK_LAYOUT} />}
      >
        <div className="contents" data-owner={owner.id}>
          <WeekContents {...{ school, placements, owner }} layout={WEEK_LAYOUT} isMovable {...marks} />
        </div>
      </WeekFrame>
    </Surface>
  );
}
