import { describe, expect, it } from 'vitest';
import { at, lesson, schoolOf } from '../../testing/schools';
import type { Placement } from '../timetable';
import { changeRoom, park } from './blocks';
import { isLocked, setLocked, type LockTarget } from './locks';
import { trayOf } from './tray';

const school = schoolOf(
  [
    lesson('maths', 'T1', '7A', 3, { blocks: [2, 1], rooms: [{ choices: ['R1', 'R2'] }] }),
    lesson('french', 'T2', '7A', 2),
    lesson('german', 'T3', '7B', 2),
  ],
  { coTeachings: [{ id: 'languages', lessons: ['french', 'german'] }] },
);
const week = [
  at('maths', 0, 0, { length: 2, rooms: ['R1'] }),
  at('maths', 1, 0, { rooms: ['R1'] }),
  at('french', 0, 2),
  at('german', 0, 2),
  at('french', 2, 0),
  at('german', 2, 0),
];
const tray = (placements: readonly Placement[]) =>
  trayOf(school, placements).map(({ parts }) => parts.map((part) => `${part.lesson.id} ${part.length}`));

describe('the tray', () => {
  it('is empty for a whole timetable', () => expect(tray(week)).toEqual([]));

  it('takes a double and a co-teaching whole', () => {
    expect(tray(park(school, week, week[0]))).toEqual([['maths 2']]);
    expect(tray(park(school, week, week[3]))).toEqual([['french 1', 'german 1']]);
  });

  it('holds a block whose day is gone', () => {
    expect(tray(week.with(1, at('maths', 5, 0)))).toEqual([['maths 1']]);
  });

  it('never holds more hours than are missing', () => {
    expect(tray(week.with(0, at('maths', 0, 0)))).toEqual([['maths 1']]);
  });
});

describe('locks', () => {
  it.each<[LockTarget, number[]]>([
    [{ kind: 'block', block: week[2] }, [2, 3]],
    [{ kind: 'lesson', id: 'maths' }, [0, 1]],
    [{ kind: 'day', day: 0 }, [0, 2, 3]],
    [{ kind: 'teacher', id: 'T3' }, [2, 3, 4, 5]],
    [{ kind: 'class', id: '7A' }, [0, 1, 2, 3, 4, 5]],
    [{ kind: 'room', id: 'R1' }, [0, 1]],
  ])('cover %o with its partners', (target, expected) => {
    const locked = setLocked(school, week, target, true);
    expect(locked.flatMap((block, index) => (block.locked ? index : []))).toEqual(expected);
    expect(setLocked(school, locked, { kind: 'all' }, false)).toEqual(week);
  });

  it('call a day locked only when it has blocks and all are', () => {
    const locked = setLocked(school, week, { kind: 'lesson', id: 'maths' }, true);
    const days = [0, 1, 4].map((day) => isLocked(school, locked, { kind: 'day', day }));
    expect(days).toEqual([false, true, false]);
  });
});

it('changes the room of one block', () => {
  expect(changeRoom(school, week, week[1], 0, 'R2')).toEqual(
    week.with(1, at('maths', 1, 0, { rooms: ['R2'] })),
  );
});
