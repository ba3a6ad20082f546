import { range } from '../school/collections';
import { COURSES, CURRICULUM, GREEK_WEEK, POSTS, type CourseName } from '../school/examples/curriculum';
import { newSchool } from '../school/paper';
import type { Lesson, School } from '../school/school';
import type { Placement } from '../school/timetable';

const DAYS = GREEK_WEEK.days.length;
const PERIODS = GREEK_WEEK.periods.length;
const FULL_LOAD = 21;
const SECOND_LANGUAGES: CourseName[] = ['french', 'german'];

const hoursOf = (course: CourseName): number => CURRICULUM[course][3][1];
const TAUGHT = COURSES.filter((course) => hoursOf(course) > 0);

/** Where a course's first hour lies in a week counted across the days, then down. German shares French's. */
function firstHourOf(course: CourseName): number {
  const earlier = TAUGHT.slice(0, TAUGHT.indexOf(course === 'german' ? 'french' : course));
  return earlier.reduce((hour, each) => hour + (each === 'german' ? 0 : hoursOf(each)), 0);
}

function lessonOf(course: CourseName, classIndex: number): Lesson {
  const classesEach = Math.min(PERIODS, Math.floor(FULL_LOAD / hoursOf(course)));
  return {
    id: `lesson-${course}-${classIndex}`,
    subject: course,
    teachers: [`teacher-${course}-${Math.floor(classIndex / classesEach)}`],
    attendees: [SECOND_LANGUAGES.includes(course) ? `${course}-${classIndex}` : `class-${classIndex}`],
    hours: hoursOf(course),
  };
}

/** A school whose every class is taught in all 35 periods and split for its second language. */
export function fullSchool(classCount: number): School {
  const lessons = range(classCount).flatMap((index) => TAUGHT.map((course) => lessonOf(course, index)));
  const postOf = new Map(
    lessons.map((each) => [each.teachers[0], POSTS[CURRICULUM[each.subject as CourseName][2]]]),
  );
  return {
    ...newSchool(`Φανταστικό σχολείο ${classCount} τμημάτων`, GREEK_WEEK),
    invented: true,
    teachers: [...postOf].map(([id, post], index) => ({ id, name: `${post} ${index + 1}` })),
    classes: range(classCount).map((index) => ({
      id: `class-${index}`,
      name: `Β${index + 1}`,
      divisions: [
        { groups: SECOND_LANGUAGES.map((each) => ({ id: `${each}-${index}`, name: CURRICULUM[each][0] })) },
      ],
    })),
    subjects: TAUGHT.map((id) => ({ id, name: CURRICULUM[id][0], short: CURRICULUM[id][1] })),
    lessons,
    coTeachings: range(classCount).map((index) => ({
      id: `languages-${index}`,
      lessons: SECOND_LANGUAGES.map((course) => lessonOf(course, index).id),
    })),
  };
}

/**
 * A valid timetable of `fullSchool`. Each class has the week of the one before, a period later, so the
 * seven or fewer neighbouring classes of one teacher never want them at once.
 */
export function fullTimetable(classCount: number): Placement[] {
  return range(classCount).flatMap((index) =>
    TAUGHT.flatMap((course) =>
      range(hoursOf(course)).map((hour) => {
        const position = firstHourOf(course) + hour;
        const period = (Math.floor(position / DAYS) + index) % PERIODS;
        return { lesson: lessonOf(course, index).id, day: position % DAYS, period, length: 1 };
      }),
    ),
  );
}
