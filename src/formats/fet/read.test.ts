import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diagnose } from '../../review/diagnosis/diagnose';
import { review } from '../../review/review';
import { namesOf } from '../../school/names';
import { PAPER_WISHES } from '../../school/paper';
import {
  fetFile,
  fetSlots,
  listing,
  named,
  type FetConstraint,
  type FetSchool,
} from '../../testing/fet-files';
import { dataFiles, readData, SHOAL_DATA } from '../../testing/shared-data';
import { FileError } from '../file-error';
import { readFet } from './read';
import { periodNamed } from './times';

const read = (file: FetSchool) => readFet(fetFile(file));
const lock = (id: number, hour: number, more = {}): FetConstraint => [
  'ActivityPreferredStartingTime',
  { Activity_Id: id, Preferred_Day: 'D0', Preferred_Hour: `H${hour}`, ...more },
];

function problemOf(text: string) {
  try {
    readFet(text);
  } catch (error) {
    if (error instanceof FileError) return error.problem;
    throw error;
  }
}

describe('activities', () => {
  it('become one lesson a course, without the inactive ones', () => {
    const { school } = read({ activities: [{}, { Duration: 2 }, { Active: false }, { Subject: 'Art' }] });
    expect(school.lessons).toMatchObject([
      { hours: 3, blocks: [2, 1], sourceIds: ['2', '1'] },
      { hours: 1, sourceIds: ['4'] },
    ]);
    expect(school.rules).toEqual(PAPER_WISHES);
  });

  it('that start together are a co-teaching, unless they differ in length or share someone', () => {
    const other = { Teacher: 'U', Students: 'B' };
    const tied = (second: object) =>
      read({ activities: [{}, { ...second }], constraints: [['ActivitiesSameStartingTime', listing(1, 2)]] })
        .school;
    expect(tied(other)).toMatchObject({
      coTeachings: [{ lessons: ['activity-1', 'activity-2'] }],
      rules: PAPER_WISHES,
    });
    for (const school of [tied({ ...other, Duration: 2 }), tied({ Students: 'B' })]) {
      expect(school.coTeachings).toEqual([]);
      expect(school.rules[0]).toMatchObject({ relation: 'sameStart', must: true });
    }
  });

  it('that are all locked open as a timetable, and only permanent locks stay rules', () => {
    const constraints = [lock(1, 0), lock(2, 3, { Permanently_Locked: true })];
    const { school, timetables } = read({ activities: [{}, {}], constraints });
    expect(timetables[0].placements).toMatchObject(
      [0, 3].map((period) => ({ day: 0, period, locked: true })),
    );
    expect(school.rules.filter(({ must }) => must)).toMatchObject([
      { who: { ids: ['activity-2'] }, outside: [3] },
    ]);

    const partly = read({ activities: [{}, {}, {}], constraints });
    expect(partly.timetables).toEqual([]);
    expect(partly.school.rules.filter(({ must }) => must)).toHaveLength(2);
  });
});

describe('students', () => {
  const classesOf = (years: FetSchool['years'], hours: Record<string, number>) => {
    const activities = Object.entries(hours).map(([Students, Duration]) => ({ Students, Duration }));
    const { school } = read({ years, activities });
    return {
      classes: school.classes.map(({ name, divisions }) => [
        name,
        ...divisions.map(({ groups }) => groups.map((group) => group.name)),
      ]),
      attendees: school.lessons.map((lesson) => lesson.attendees.map(namesOf(school).of).join(' + ')),
    };
  };
  const group = (Name: string, ...subgroups: string[]) => ({ Name, Subgroup: named(...subgroups) });
  const crossed = [
    {
      Name: '7',
      Group: [
        group('7 Fr', '7 FB', '7 FG'),
        group('7 De', '7 DB', '7 DG'),
        group('7 Boys', '7 FB', '7 DB'),
        group('7 Girls', '7 FG', '7 DG'),
      ],
    },
  ];

  it('are gathered at the level where they are mostly taught', () => {
    const years = [{ Name: 'School', Group: [group('7', '7A', '7B')] }];
    expect(classesOf(years, { '7': 1, '7A': 5, '7B': 5 })).toEqual({
      classes: [['7A'], ['7B']],
      attendees: ['7A + 7B', '7A', '7B'],
    });
  });

  it('keep their groups as divisions where those cross exactly', () => {
    expect(classesOf(crossed, { '7': 6, '7 Fr': 1, '7 Girls': 1 })).toEqual({
      classes: [['7', ['7 Fr', '7 De'], ['7 Boys', '7 Girls']]],
      attendees: ['7', '7 Fr', '7 Girls'],
    });
  });

  it('fall back to subgroups when one is taught alone', () => {
    expect(classesOf(crossed, { '7': 6, '7 Boys': 1, '7 FB': 1 })).toEqual({
      classes: [['7', ['7 FB', '7 FG', '7 DG', '7 DB']]],
      attendees: ['7', '7 FB + 7 DB', '7 FB'],
    });
  });
});

describe('rooms', () => {
  const sets = [['R'], ['S', 'Q']].map((Real_Room) => ({ Real_Room }));
  const rooms = [...named('Q', 'R', 'S'), { Name: 'Both', Virtual: true, Set_of_Real_Rooms: sets }];
  const home: FetConstraint = ['TeacherHomeRooms', { Teacher: 'T', Preferred_Room: ['Q', 'R'] }];
  const subject = (percent: number, ...Preferred_Room: string[]): FetConstraint => [
    'SubjectPreferredRooms',
    { Weight_Percentage: percent, Subject: 'Maths', Preferred_Room },
  ];

  it.each<[string, FetConstraint[], string[]]>([
    ['a preferred room wins over a home room', [home, subject(100, 'S')], ['S']],
    ['musts narrow each other', [subject(100, 'Q', 'R'), subject(100, 'R', 'S')], ['R']],
    ['so do home rooms', [home, ['StudentsSetHomeRoom', { Students: 'A', Room: 'R' }]], ['R']],
    ['a wish may go without', [subject(90, 'S')], ['S or none']],
    ['a wish falls back on the home room', [home, subject(90, 'S')], ['S or Q or R']],
    ['a virtual room needs one of each set', [subject(100, 'Both')], ['R', 'S or Q']],
  ])('%s', (_, constraints, expected) => {
    const { school } = read({ activities: [{}], rooms, constraints });
    const needs = school.lessons[0].rooms!.map(({ choices, optional }) =>
      [...choices.map(namesOf(school).of), ...(optional ? ['none'] : [])].join(' or '),
    );
    expect(needs).toEqual(expected);
  });

  it('give no home to an activity of two teachers', () => {
    const { school } = read({ activities: [{ Teacher: ['T', 'U'] }], rooms, constraints: [home] });
    expect(school.lessons[0].rooms).toBeUndefined();
  });

  it('must seat the activity', () => {
    const { school } = read({
      activities: [{ Number_Of_Students: 30 }],
      rooms: [{ Name: 'S', Capacity: 20 }],
      constraints: [subject(100, 'S')],
    });
    expect(diagnose(school).proofs).toMatchObject([{ code: 'noRoom', pupils: 30, seats: 20 }]);
  });
});

describe('what cannot be carried over', () => {
  it('is listed by name and count, unless it is inactive', () => {
    const changes = (Active: boolean): FetConstraint => ['TeachersMaxBuildingChangesPerDay', { Active }];
    const constraints = [changes(true), changes(true), changes(false)];
    expect(read({ mode: 'Terms', activities: [{}], constraints }).school.skipped).toEqual([
      { name: 'Mode Terms', count: 1 },
      { name: 'ConstraintTeachersMaxBuildingChangesPerDay', count: 2 },
    ]);
  });

  it.each<[FetSchool, object]>([
    [{ activities: [{ Teacher: 'Nobody' }] }, { code: 'unknownReference', name: 'Nobody' }],
    [{ activities: [{ Duration: 'long' }] }, { code: 'badValue', field: 'Duration', value: 'long' }],
    [{ activities: [{}, { Id: 1 }] }, { code: 'duplicate', name: '1' }],
    [
      { activities: [{}], constraints: [lock(1, 9)] },
      { code: 'unknownReference', name: 'H9' },
    ],
    [
      { activities: [{}], constraints: [['TeachersMaxGapsPerDay', {}]] },
      { code: 'missing', field: 'Max_Gaps' },
    ],
  ])('is refused where the file is wrong (%#)', (file, problem) => {
    expect(problemOf(fetFile(file))).toMatchObject(problem);
  });

  it('never crashes the reader, whichever line is lost or repeated', { timeout: 30_000 }, () => {
    const lines = fetFile({
      years: [{ Name: 'A', Group: named('A1', 'A2') }],
      activities: [{}, { Students: 'A1', Teacher: 'U' }],
      rooms: [...named('R'), { Name: 'V', Virtual: true, Set_of_Real_Rooms: { Real_Room: 'R' } }],
      constraints: [
        lock(1, 0),
        lock(2, 1),
        ['BreakTimes', fetSlots('Break_Time', [2])],
        ['ActivitiesSameStartingTime', listing(1, 2)],
        [
          'MinDaysBetweenActivities',
          { Weight_Percentage: 95, ...listing(1, 2), MinDays: 1, Consecutive_If_Same_Day: true },
        ],
        ['ActivityPreferredRoom', { Activity_Id: 1, Room: 'V' }],
      ],
    }).split('\n');
    const line = fc.nat(lines.length - 1);
    const codes = fc
      .sample(fc.tuple(line, line), { seed: 1, numRuns: 250 })
      .map(
        ([lost, repeated]) => problemOf(lines.with(lost, lost % 2 ? '' : lines[repeated]).join('\n'))?.code,
      );
    expect(codes).toEqual(expect.arrayContaining([undefined, 'missing', 'malformed']));
  });
});

it.each([
  ['1st 8.00-8.45', { name: '1st', start: '08:00', end: '08:45' }],
  ['08:10 - 08:55', { name: '3', start: '08:10', end: '08:55' }],
  ['9:30', { name: '3', start: '09:30' }],
  ['12:30-1:15', { name: '12:30-1:15' }],
  ['Period 4', { name: 'Period 4' }],
])('finds clock times in the hour named %s', (name, period) => {
  expect(periodNamed(name, 2)).toEqual(period);
});

describe.skipIf(!SHOAL_DATA)('the public schools', () => {
  const open = (name: string) => readFet(new TextDecoder().decode(readData('fet', name)));

  it('open whole, but for one rule on pairs of tags', { timeout: 60_000 }, () => {
    const skipped = dataFiles('fet', '.fet').flatMap((name) => open(name).school.skipped);
    expect(skipped).toEqual([
      { name: 'ConstraintStudentsSetMinGapsBetweenOrderedPairOfActivityTags', count: 2 },
    ]);
  });

  it('include a finished timetable, which is valid', { timeout: 60_000 }, () => {
    const { school, timetables } = open('emirates.fet');
    expect(review(school, timetables[0].placements).hard).toBe(0);
  });

  it.each([
    ['brazil-refused.fet', { code: 'tooFewDays', blocks: 6, days: 2, most: 4 }],
    ['fet7-b.fet', { code: 'overloaded', hours: 44, periods: 43 }],
  ])('include %s, which has no timetable', { timeout: 60_000 }, (name, proof) => {
    expect(diagnose(open(name).school).proofs).toMatchObject([proof]);
  });
});
