import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import { dayOf, periodOf, type Slot } from '../../school/week';
import { fetFile, fetSlots, listing, type FetConstraint, type Fields } from '../../testing/fet-files';
import { readFet } from './read';

/** Whether activities that start in these slots keep the constraints. A slot is day × 100 + hour. */
function isValid(
  constraints: readonly FetConstraint[],
  starts: readonly Slot[],
  fields: readonly Fields[] = [],
) {
  const { school } = readFet(
    fetFile({ activities: starts.map((_, index) => fields[index] ?? {}), constraints }),
  );
  expect(school.skipped).toEqual([]);
  const placements = school.lessons.flatMap(({ id, sourceIds }) =>
    sourceIds!.map((source) => {
      const index = Number(source) - 1;
      const length = Number(fields[index]?.Duration ?? 1);
      return { lesson: id, day: dayOf(starts[index]), period: periodOf(starts[index]), length };
    }),
  );
  return review(school, placements).hard === 0;
}

const BREAK: FetConstraint = ['BreakTimes', fetSlots('Break_Time', [1])];
const AWAY: FetConstraint = [
  'TeacherNotAvailableTimes',
  { Teacher: 'T', ...fetSlots('Not_Available_Time', [1]) },
];
const NO_GAPS: FetConstraint = ['TeachersMaxGapsPerWeek', { Max_Gaps: 0 }];
const PAIR = { First_Activity_Id: 1, Second_Activity_Id: 2 };
const OTHERS = { Teacher: 'U', Students: 'B' };
const HARD = { Activity_Tag: 'Hard' };
const minDays = (percent: number, consecutive: boolean, ...ids: number[]): FetConstraint => [
  'MinDaysBetweenActivities',
  { Weight_Percentage: percent, Consecutive_If_Same_Day: consecutive, ...listing(...ids), MinDays: 1 },
];

// Each row: the constraints, starts that keep them, starts that break them, and what is special about the activities.
describe.each<[string, FetConstraint[], Slot[], Slot[], Fields[]?]>([
  ['a break is no gap', [NO_GAPS, BREAK], [0, 2], [0, 3]],
  ['an unavailable hour is no gap', [NO_GAPS, AWAY], [0, 2], [1, 2]],
  [
    'gaps a day, for a set',
    [['StudentsSetMaxGapsPerDay', { Students: 'A', Max_Gaps: 1 }]],
    [0, 2, 100, 102],
    [0, 3, 100, 101],
  ],
  [
    'a late start is one hour at most',
    [['StudentsEarlyMaxBeginningsAtSecondHour', { Max_Beginnings_At_Second_Hour: 2 }]],
    [1, 101],
    [2, 100],
  ],
  [
    'late starts are counted, a break aside',
    [['StudentsEarlyMaxBeginningsAtSecondHour', { Max_Beginnings_At_Second_Hour: 1 }], BREAK],
    [2, 100],
    [2, 101],
  ],
  [
    'a teacher may have a day off',
    [['TeacherMinHoursDaily', { Teacher_Name: 'T', Minimum_Hours_Daily: 2, Allow_Empty_Days: true }]],
    [0, 4],
    [0, 100],
  ],
  [
    'pupils may not',
    [['StudentsSetMinHoursDaily', { Students: 'A', Minimum_Hours_Daily: 1, Allow_Empty_Days: false }]],
    [0, 100, 200],
    [0, 1, 100],
  ],
  [
    'a break ends a run',
    [['TeachersMaxHoursContinuously', { Maximum_Hours_Continuously: 1 }], BREAK],
    [0, 2],
    [2, 3],
  ],
  ['a span counts its breaks', [['StudentsMaxSpanPerDay', { Max_Span: 2 }], BREAK], [2, 3], [0, 2]],
  [
    'only tagged hours count',
    [['TeacherActivityTagMaxHoursDaily', { Teacher: 'T', ...HARD, Maximum_Hours_Daily: 1 }]],
    [0, 100, 1],
    [0, 1, 100],
    [HARD, HARD],
  ],
  ['days a week', [['TeachersMaxDaysPerWeek', { Max_Days_Per_Week: 1 }]], [0, 1], [0, 100]],
  [
    'an interval leaves out its end',
    [
      [
        'TeacherIntervalMaxDaysPerWeek',
        { Teacher_Name: 'T', Interval_Start_Hour: 'H1', Interval_End_Hour: 'H3', Max_Days_Per_Week: 1 },
      ],
    ],
    [1, 103],
    [1, 102],
  ],
  [
    'rest between days',
    [['TeachersMinRestingHours', { Minimum_Resting_Hours: 3, Circular: false }]],
    [4, 102],
    [4, 101],
  ],
  ['min days as a must', [minDays(100, true, 1, 2)], [0, 100], [0, 1]],
  ['a min-days wish allows two on a day, not three', [minDays(0, false, 1, 2, 3)], [0, 4, 100], [0, 1, 2]],
  ['consecutive if on one day, with no break between', [minDays(95, true, 1, 2), BREAK], [2, 3], [0, 2]],
  ['...and not at once', [minDays(95, true, 1, 2)], [2, 3], [2, 2], [{}, OTHERS]],
  ['two consecutive may have a break between', [['TwoActivitiesConsecutive', PAIR], BREAK], [0, 2], [3, 2]],
  ['grouped in either order', [['TwoActivitiesGrouped', PAIR], BREAK], [2, 0], [2, 100]],
  ['ordered on one day only', [['TwoActivitiesOrderedIfSameDay', PAIR]], [100, 0], [3, 0]],
  [
    'gaps between activities',
    [['MinGapsBetweenActivities', { ...listing(1, 2), MinGaps: 2 }]],
    [2, 5],
    [3, 5],
  ],
  [
    'at most so many gaps between',
    [['MaxGapsBetweenActivities', { ...listing(1, 2), MaxGaps: 1 }]],
    [0, 2],
    [0, 3],
  ],
  [
    'gaps between a double and a single',
    [['MinGapsBetweenActivities', { ...listing(1, 2), MinGaps: 2 }]],
    [0, 4],
    [0, 3],
    [{ Duration: 2 }],
  ],
  [
    'last for the pupils',
    [['ActivitiesEndStudentsDay', { Subject_Name: 'Art' }]],
    [3, 0],
    [0, 3],
    [{ Subject: 'Art' }],
  ],
  ['first for the teacher', [['ActivityBeginsTeachersDay', { Activity_Id: 1 }]], [2, 3], [3, 2]],
  [
    'preferred starts bind the start',
    [
      [
        'ActivityPreferredStartingTimes',
        { Activity_Id: 1, ...fetSlots('Preferred_Starting_Time', [1], 'Preferred_Starting_') },
      ],
    ],
    [1],
    [0],
    [{ Duration: 2 }],
  ],
  [
    'preferred slots bind every hour, in FET 7 words',
    [
      [
        'ActivitiesPreferredTimeSlots',
        { Teacher: 'T', Students: '', ...fetSlots('Preferred_Time_Slot', [1, 2]) },
      ],
    ],
    [1],
    [2],
    [{ Duration: 2 }],
  ],
  [
    'one part of a split activity',
    [['SubactivitiesPreferredTimeSlots', { Component_Number: 2, ...fetSlots('Preferred_Time_Slot', [1]) }]],
    [0, 1],
    [1, 0],
    [{ Activity_Group_Id: 1 }, { Activity_Group_Id: 1 }],
  ],
  [
    'slots occupied, however many are in them',
    [
      [
        'ActivitiesOccupyMaxTimeSlotsFromSelection',
        {
          ...listing(1, 2),
          ...fetSlots('Selected_Time_Slot', [0, 1], 'Selected_'),
          Max_Number_of_Occupied_Time_Slots: 1,
        },
      ],
    ],
    [0, 0],
    [0, 1],
    [{}, OTHERS],
  ],
  [
    'at once in a slot',
    [
      [
        'ActivitiesMaxSimultaneousInSelectedTimeSlots',
        {
          ...listing(1, 2),
          ...fetSlots('Selected_Time_Slot', [2], 'Selected_'),
          Max_Number_of_Simultaneous_Activities: 1,
        },
      ],
    ],
    [0, 0],
    [1, 2],
    [{ Duration: 2 }, { ...OTHERS, Duration: 2 }],
  ],
])('%s', (_, constraints, kept, broken, fields) => {
  it('is kept by one timetable and broken by the other', () => {
    expect([isValid(constraints, kept, fields), isValid(constraints, broken, fields)]).toEqual([true, false]);
  });
});

describe('rules', () => {
  const rulesOf = (...constraints: FetConstraint[]) =>
    readFet(fetFile({ activities: [{}, {}, OTHERS, OTHERS], constraints })).school.rules.filter(
      ({ label }) => label,
    );

  it('are shared by constraints that differ only in whom they bind', () => {
    expect(rulesOf(minDays(100, false, 1, 2), minDays(100, false, 3, 4))).toMatchObject([
      { who: { sets: [['activity-1'], ['activity-3']] }, measure: 'blocks', per: 'day', max: 1 },
    ]);
  });

  it('weigh more the nearer their percentage is to 100', () => {
    const wishes = rulesOf(...[5, 90, 95, 99, 99.999].map((percent) => minDays(percent, false, 1, 2)));
    expect(wishes.map(({ weight }) => weight)).toEqual([0.05, 1, 1.3, 2, 3]);
  });
});
