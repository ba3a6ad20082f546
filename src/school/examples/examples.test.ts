import { describe, expect, it } from 'vitest';
import { EXAMPLE_SIZES, exampleSchool } from '.';
import { distinctCohortsOf } from '../cohorts';
import { lookup } from '../lookup';
import { weeklyHours } from '../meetings';

const SIZES = {
  small: { classes: 6, teachers: 19, coTeachers: 6, coTaughtHours: 22 },
  medium: { classes: 11, teachers: 34, coTeachers: 9, coTaughtHours: 36 },
  large: { classes: 13, teachers: 35, coTeachers: 16, coTaughtHours: 70 },
};

describe.each(EXAMPLE_SIZES)('the %s example', (size) => {
  const school = exampleSchool(size);
  const { coTeachingOf, lessonsOf, teachers, classOf } = lookup(school);

  it('has the size of its instance in the paper', () => {
    const coTaught = school.lessons.filter((each) => coTeachingOf.has(each.id) || each.teachers.length > 1);
    expect({
      classes: school.classes.length,
      teachers: school.teachers.length,
      coTeachers: new Set(coTaught.flatMap((each) => each.teachers)).size,
      coTaughtHours: weeklyHours(school, coTaught),
    }).toEqual(SIZES[size]);
  });

  it('fills the 35 periods of every pupil', () => {
    const cohorts = school.classes.flatMap(({ id }) => distinctCohortsOf(school, id));
    expect(cohorts.map((cohort) => weeklyHours(school, cohort.lessons))).toEqual(
      school.classes.map(() => 35),
    );
  });

  it('gives no teacher more than 23 hours, or more than they are present for', () => {
    for (const { id, unavailable = [] } of school.teachers) {
      expect(weeklyHours(school, lessonsOf.get(id)!)).toBeLessThanOrEqual(
        Math.min(23, 35 - unavailable.length),
      );
    }
  });

  it('names only teachers, classes and groups that it has', () => {
    expect(school.lessons.flatMap((each) => each.teachers).filter((id) => !teachers.has(id))).toEqual([]);
    expect(school.lessons.flatMap((each) => each.attendees).filter((id) => !classOf.has(id))).toEqual([]);
  });
});
