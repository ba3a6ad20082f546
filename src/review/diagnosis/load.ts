import { append, groupBy, sum, unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { meetingOf, onePerMeeting, weeklyHours } from '../../school/meetings';
import type { Party } from '../../school/parties';
import { onlyRoom, roomNeeds, usableRooms } from '../../school/rooms';
import { totalHours, type Id, type Lesson, type School } from '../../school/school';
import { openSlots, type Slot } from '../../school/week';
import { findBottleneck, type Demand } from './matching';
import type { Proof } from './proof';
import { idsOf, limiters, slotsForAny, type Survey } from './survey';

function freePeriods(school: School, unavailable: readonly Slot[] = []): number {
  const away = new Set(unavailable);
  return openSlots(school.week).filter((slot) => !away.has(slot)).length;
}

/** A teacher, class or room with more hours than periods. */
export function overloaded({ school }: Survey, { ref, lessons, unavailable }: Party): Proof | undefined {
  const hours = weeklyHours(school, lessons);
  const periods = freePeriods(school, unavailable);
  if (hours <= periods) return undefined;
  return { code: 'overloaded', party: ref, lessons: idsOf(lessons), rules: [], hours, periods };
}

interface LessonDemand extends Demand<Slot> {
  readonly lesson: Lesson;
}

/** Of lessons that can never share a period, some that have too few periods between them. */
export function shortOfPeriods(
  surveyed: Survey,
  lessons: readonly Lesson[],
): { lessons: Lesson[]; hours: number; periods: number } | undefined {
  const total = totalHours(lessons);
  if (lessons.every((lesson) => surveyed.slotsFor(lesson).length >= total)) return undefined;
  const demands = lessons.map((lesson): LessonDemand => ({
    lesson,
    amount: lesson.hours,
    options: surveyed.slotsFor(lesson),
  }));
  const stuck = findBottleneck(demands);
  if (!stuck) return undefined;
  const short = stuck.demands.map(({ lesson }) => lesson);
  return { lessons: short, hours: totalHours(short), periods: stuck.options.length };
}

export function crowded(surveyed: Survey, party: Party): Proof | undefined {
  const short = shortOfPeriods(surveyed, onePerMeeting(surveyed.school, party.lessons));
  if (!short) return undefined;
  return {
    code: 'crowded',
    party: party.ref,
    ...short,
    ...limiters(surveyed, short.lessons),
    lessons: idsOf(short.lessons),
  };
}

/** The hours asked of each list of rooms. Lessons of a co-teaching share a room that both name. */
function roomDemands(school: School): { rooms: Id[]; lessons: Lesson[]; hours: number }[] {
  const needs = school.lessons.flatMap((lesson) =>
    roomNeeds(school, lesson)
      .filter(({ optional }) => !optional)
      .map((need) => ({ lesson, need, rooms: unique(usableRooms(school, lesson, need)).sort() })),
  );
  return [...groupBy(needs, ({ rooms }) => JSON.stringify(rooms)).values()].map((same) => {
    const lessons = (fixed: boolean): Lesson[] =>
      same.filter(({ need }) => (onlyRoom(need) !== undefined) === fixed).map(({ lesson }) => lesson);
    const hours = weeklyHours(school, lessons(true)) + totalHours(lessons(false));
    return { rooms: same[0].rooms, lessons: same.map(({ lesson }) => lesson), hours };
  });
}

/** Rooms that lessons choose among, with more hours asked of them than they have together. */
export function overloadedRooms({ school }: Survey): Proof[] {
  const demands = roomDemands(school).filter(({ rooms }) => rooms.length > 0);
  const byFirstRoom = groupBy(demands, ({ rooms }) => rooms[0]);
  const free = new Map(school.rooms.map(({ id, unavailable }) => [id, freePeriods(school, unavailable)]));
  return demands.flatMap(({ rooms }): Proof[] => {
    const among = new Set(rooms);
    const confined = rooms
      .flatMap((room) => byFirstRoom.get(room) ?? [])
      .filter((demand) => demand.rooms.every((room) => among.has(room)));
    const hours = sum(confined.map((demand) => demand.hours));
    const periods = sum(rooms.map((room) => free.get(room) ?? 0));
    if (hours <= periods) return [];
    const about = {
      party: { kind: 'room', id: rooms[0] },
      lessons: unique(idsOf(confined.flatMap((each) => each.lessons))),
    } as const;
    const reason =
      rooms.length > 1 ? ({ code: 'roomsOverloaded', rooms } as const) : ({ code: 'overloaded' } as const);
    return [{ ...reason, ...about, rules: [], hours, periods }];
  });
}

interface TeacherDemand extends Demand<Id> {
  readonly party: Party;
}

/** A class with no period to spare needs a teacher in each. At some time there may be too few to go round. */
export function tooFewTeachers(surveyed: Survey): Proof[] {
  const { school } = surveyed;
  const { classOf } = lookup(school);
  const isFull = ({ ref, lessons }: Party): boolean =>
    ref.kind === 'class' && weeklyHours(school, lessons) === slotsForAny(surveyed, lessons).length;
  const classesOf = groupBy(school.lessons, ({ id }) => meetingOf(school, id));
  // A teacher of joined classes serves several at once, and a lesson without one needs nobody.
  const takesOneTeacher = (lesson: Lesson): boolean => {
    const attendees = (classesOf.get(meetingOf(school, lesson.id)) ?? []).flatMap((each) => each.attendees);
    return lesson.teachers.length > 0 && unique(attendees.map((id) => classOf.get(id))).length === 1;
  };

  const demandsAt = new Map<Slot, TeacherDemand[]>();
  for (const [party] of groupBy(surveyed.occupants.filter(isFull), ({ ref }) => ref.id).values()) {
    const teachersAt = new Map<Slot, (Id | null)[]>();
    for (const lesson of party.lessons) {
      const teacher = takesOneTeacher(lesson) ? lesson.teachers[0] : null;
      for (const slot of surveyed.slotsFor(lesson)) append(teachersAt, slot, teacher);
    }
    for (const [slot, teachers] of teachersAt) {
      if (teachers.every((id) => id !== null))
        append(demandsAt, slot, { party, amount: 1, options: teachers });
    }
  }
  return [...demandsAt].flatMap(([slot, demands]): Proof[] => {
    const stuck = findBottleneck(demands);
    if (!stuck) return [];
    const classes = stuck.demands.map(({ party }) => party.ref.id);
    const teachers = stuck.options;
    const party = { kind: 'teacher', id: teachers[0] } as const;
    return [{ code: 'tooFewTeachers', party, lessons: [], rules: [], slot, classes, teachers }];
  });
}
