import { cohortsOf } from '../../school/cohorts';
import { ensure, memoize, unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { weeklyHours } from '../../school/meetings';
import { onlyRoom, roomNeeds } from '../../school/rooms';
import type { Id, Lesson, School } from '../../school/school';
import { openSlots, type Slot } from '../../school/week';

/** Someone's hours a week against the periods that they have for them. */
export interface Load {
  readonly hours: number;
  readonly periods: number;
}

function loadWith(school: School, lessons: readonly Lesson[], unavailable: readonly Slot[] = []): Load {
  const barred = new Set(unavailable);
  return {
    hours: weeklyHours(school, lessons),
    periods: openSlots(school.week).filter((slot) => !barred.has(slot)).length,
  };
}

const lessonsTiedToRooms = memoize((school: School) => {
  const byRoom = new Map<Id, Lesson[]>();
  for (const lesson of school.lessons) {
    const rooms = unique(roomNeeds(school, lesson).flatMap((need) => onlyRoom(need) ?? []));
    for (const room of rooms) ensure(byRoom, room, () => []).push(lesson);
  }
  return byRoom;
});

function workOut(school: School, id: Id): Load {
  const { teachers, rooms, lessonsOf } = lookup(school);
  if (teachers.has(id)) return loadWith(school, lessonsOf.get(id) ?? [], teachers.get(id)?.unavailable);
  if (rooms.has(id))
    return loadWith(school, lessonsTiedToRooms(school).get(id) ?? [], rooms.get(id)?.unavailable);
  const loads = cohortsOf(school, id).map((cohort) => loadWith(school, cohort.lessons, cohort.unavailable));
  return loads.reduce((tightest, load) =>
    load.periods - load.hours < tightest.periods - tightest.hours ? load : tightest,
  );
}

const known = memoize<School, Map<Id, Load>>(() => new Map());

/** Of a teacher; of a room, by the lessons that have no other; of a class, by its pupils with least to spare. */
export const loadOf = (school: School, id: Id): Load => ensure(known(school), id, () => workOut(school, id));
