import { range, unique } from '../collections';
import { newSchool } from '../paper';
import type { CoTeaching, Division, Id, Lesson, Room, School, SchoolClass, Teacher } from '../school';
import { slotsOfDay } from '../week';
import { COURSES, CURRICULUM, GREEK_WEEK, POSTS, YEARS, type CourseName, type Post } from './curriculum';
import type { Plan } from './plans';

/** A way of dividing a class: the group that takes each course. */
type Split = readonly (readonly [course: CourseName, group: string])[];

const BY_LANGUAGE: Split = [
  ['french', 'γαλλικά'],
  ['german', 'γερμανικά'],
];
const BY_HALVES: Split = [
  ['computing', 'ομάδα 1'],
  ['technology', 'ομάδα 2'],
];
const LEVELS = ['αρχάριοι', 'προχωρημένοι'];

const words = (row: string): string[] => row.split(/ +/);
const teacherId = (post: Post, number: number | string): Id => `teacher-${post}-${number}`;
const classId = (name: string): Id => `class-${name}`;
const groupId = (className: string, group: string): Id => `group-${className}-${group.replace(' ', '-')}`;
const lessonId = (course: CourseName, className: string): Id => `lesson-${course}-${className}`;

const splitsOf = (plan: Plan, className: string): Split[] =>
  plan.halved.includes(className) ? [BY_LANGUAGE, BY_HALVES] : [BY_LANGUAGE];

const pairOf = (plan: Plan, className: string): readonly string[] | undefined =>
  plan.regrouped.find((pair) => pair.includes(className));

function roomsByCourse(plan: Plan): Map<CourseName, Room[]> {
  const named = (kind: string, names: string[]): Room[] =>
    names.map((name, index) => ({ id: `room-${kind}-${index + 1}`, name }));
  const computerRooms = range(plan.computerRooms).map((index) =>
    plan.computerRooms > 1 ? `Εργαστήριο Η/Υ ${index + 1}` : 'Εργαστήριο Η/Υ',
  );
  return new Map([
    ['sport', named('sport', ['Γυμναστήριο', 'Γήπεδο'])],
    ['computing', named('computing', computerRooms)],
    ['chemistry', named('science', ['Εργαστήριο Φυσικών Επιστημών'])],
  ]);
}

function classOf(plan: Plan, name: string): SchoolClass {
  const divide = (groups: string[]): Division => ({
    groups: groups.map((group) => ({ id: groupId(name, group), name: group })),
  });
  const divisions = splitsOf(plan, name).map((split) => divide(split.map(([, group]) => group)));
  return {
    id: classId(name),
    name,
    divisions: pairOf(plan, name) ? [...divisions, divide(LEVELS)] : divisions,
  };
}

function attendeesOf(plan: Plan, course: CourseName, className: string): Id[] {
  const pair = course === 'english' ? pairOf(plan, className) : undefined;
  if (pair) return pair.map((each) => groupId(each, LEVELS[pair.indexOf(className)]));
  const group = new Map(splitsOf(plan, className).flat()).get(course);
  return [group ? groupId(className, group) : classId(className)];
}

function lessonsOf(plan: Plan, className: string, column: number): Lesson[] {
  const year = YEARS.indexOf(className[0]);
  return COURSES.flatMap((course): Lesson[] => {
    const [, , post, hoursByYear] = CURRICULUM[course];
    const hours = hoursByYear[year];
    if (hours === 0) return [];
    const staff = plan.staffing[course];
    const supported = plan.supported.some(([each, where]) => each === course && where === className);
    const halved = plan.halved.includes(className) && BY_HALVES.some(([each]) => each === course);
    const writesEssays = course === 'language' && year === YEARS.length - 1;
    const rooms = roomsByCourse(plan).get(course);
    const teacher = teacherId(post, staff ? words(staff)[column] : 1);
    return [
      {
        id: lessonId(course, className),
        subject: `subject-${course}`,
        teachers: supported ? [teacher, teacherId('support', 1)] : [teacher],
        attendees: attendeesOf(plan, course, className),
        hours,
        ...(halved && { hours: 2, blocks: [2] }),
        ...(writesEssays && { blocks: [2, 1] }),
        ...(rooms && { rooms: [{ choices: rooms.map(({ id }) => id) }] }),
      },
    ];
  });
}

function coTeachingsOf(plan: Plan): CoTeaching[] {
  const splits = words(plan.classes).flatMap((className) =>
    splitsOf(plan, className).map((split) => ({
      id: `together-${split[0][0]}-${className}`,
      name: `${split === BY_LANGUAGE ? 'Γλώσσες' : 'Εργαστήρια'} ${className}`,
      lessons: split.map(([course]) => lessonId(course, className)),
    })),
  );
  const regroupings = plan.regrouped.map((pair) => ({
    id: `together-english-${pair[0]}`,
    name: `Αγγλικά ${pair.join(' και ')}`,
    lessons: pair.map((className) => lessonId('english', className)),
  }));
  return [...splits, ...regroupings];
}

function teachersOf(plan: Plan, lessons: readonly Lesson[]): Teacher[] {
  const employed = unique(lessons.flatMap((lesson) => lesson.teachers));
  return (Object.keys(POSTS) as Post[]).flatMap((post) => {
    const count = employed.filter((id) => id.startsWith(teacherId(post, ''))).length;
    return range(count).map((index) => {
      const days = plan.away.find(([each, number]) => each === post && number === index + 1)?.[2];
      return {
        id: teacherId(post, index + 1),
        name: count > 1 ? `${POSTS[post]} ${index + 1}` : POSTS[post],
        ...(days && { unavailable: days.flatMap((day) => slotsOfDay(GREEK_WEEK, day)) }),
      };
    });
  });
}

export function buildExample(plan: Plan): School {
  const classNames = words(plan.classes);
  const lessons = classNames.flatMap((name, column) => lessonsOf(plan, name, column));
  return {
    ...newSchool(plan.name, GREEK_WEEK),
    invented: true,
    teachers: teachersOf(plan, lessons),
    classes: classNames.map((name) => classOf(plan, name)),
    subjects: COURSES.map((course) => {
      const [name, short] = CURRICULUM[course];
      return { id: `subject-${course}`, name, short };
    }),
    rooms: [...roomsByCourse(plan).values()].flat(),
    lessons,
    coTeachings: coTeachingsOf(plan),
  };
}
