import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { fetFile, named, type FetConstraint } from '../../testing/fet-files';
import { at } from '../../testing/schools';
import { FileError } from '../file-error';
import { children } from '../xml/elements';
import { parseXml } from '../xml/parse';
import { readFet } from './read';
import { writeFet } from './write';

const write = (project: Project, placements: Placement[]) =>
  writeFet(project, { id: 'one', name: 'One', placements });

function locksIn(text: string, list: string, kind: string): string[] {
  return children(parseXml(text), `${list}_Constraints_List`, `ConstraintActivityPreferred${kind}`).map(
    (lock) =>
      lock.children
        .slice(1, -3)
        .map(({ name, text: value }) => `${name}=${value}`)
        .join(' '),
  );
}

const sets = [['R & D'], ['S', 'Q']].map((Real_Room) => ({ Real_Room }));
const project = readFet(
  fetFile({
    activities: [{}, { Duration: 2 }, { Subject: 'Art' }],
    rooms: [...named('Q', 'R & D', 'S'), { Name: 'Both', Virtual: true, Set_of_Real_Rooms: sets }],
    constraints: [
      ['SubjectPreferredRoom', { Subject: 'Art', Room: 'Both' }],
      ['SubjectPreferredRoom', { Weight_Percentage: 50, Subject: 'Maths', Room: 'S' }],
    ],
  }),
);
const PLACED = [
  at('activity-2', 0, 0, { rooms: [null] }),
  at('activity-2', 1, 2, { length: 2, rooms: ['room-3'] }),
  at('activity-3', 2, 5, { rooms: ['room-2', 'room-1'] }),
];

describe('writeFet', () => {
  it('locks each activity at its time and in its room, real or virtual', () => {
    const text = write(project, PLACED);
    expect(locksIn(text, 'Time', 'StartingTime')).toEqual([
      'Activity_Id=2 Preferred_Day=D1 Preferred_Hour=H2',
      'Activity_Id=1 Preferred_Day=D0 Preferred_Hour=H0',
      'Activity_Id=3 Preferred_Day=D2 Preferred_Hour=H5',
    ]);
    expect(locksIn(text, 'Space', 'Room')).toEqual([
      'Activity_Id=2 Room=S',
      'Activity_Id=3 Room=Both Number_of_Real_Rooms=2 Real_Room=R & D Real_Room=Q',
    ]);
    const { school, timetables } = readFet(text);
    expect(review(school, timetables[0].placements).hard).toBe(0);
    expect(timetables[0].placements.at(-1)).toMatchObject({ day: 2, period: 5, rooms: ['room-2', 'room-1'] });
  });

  it('speaks FET 7 to a FET 7 file, and leaves what has no place unlocked', () => {
    const seventh = readFet(fetFile({ version: '7.5.5', activities: [{}, {}] }));
    expect(locksIn(write(seventh, [at('activity-1', 1, 0)]), 'Time', 'StartingTime')).toEqual([
      'Activity_Id=1 Day=D1 Hour=H0',
    ]);
  });

  it('keeps an activity that has not moved under its own lock, and replaces the lock of one that has', () => {
    const lock = (id: number, day: number): FetConstraint => [
      'ActivityPreferredStartingTime',
      { Activity_Id: id, Preferred_Day: `D${day}`, Preferred_Hour: 'H0' },
    ];
    const finished = readFet(fetFile({ activities: [{}, {}], constraints: [lock(1, 1), lock(2, 0)] }));
    const text = write(finished, [at('activity-1', 0, 0), at('activity-1', 2, 4)]);
    expect(locksIn(text, 'Time', 'StartingTime').toSorted()).toEqual([
      'Activity_Id=1 Preferred_Day=D2 Preferred_Hour=H4',
      'Activity_Id=2 Preferred_Day=D0 Preferred_Hour=H0',
    ]);
  });

  it('refuses a school that did not come from FET', () => {
    expect(() => write({ ...project, origin: undefined }, PLACED)).toThrow(
      new FileError({ code: 'notFromFet' }),
    );
  });

  const [maths, art] = project.school.lessons;
  it.each<[Partial<School>, string]>([
    [{ lessons: [maths] }, 'Activity 3'],
    [{ lessons: [maths, art, { ...art, id: 'copy' }] }, 'Art (A)'],
    [{ lessons: [{ ...maths, teachers: ['teacher-2'] }, art] }, 'Maths (A)'],
    [{ lessons: [{ ...maths, hours: 4 }, art] }, 'Maths (A)'],
    [{ week: { ...project.school.week, days: ['D0'] } }, ''],
  ])('names what no longer matches the file (%#)', (change, name) => {
    const changed = { ...project, school: { ...project.school, ...change } };
    expect(() => write(changed, PLACED)).toThrow(new FileError({ code: 'changedSinceFet', name }));
  });
});
