import { append, groupBy } from '../school/collections';
import type { Party } from '../school/parties';
import type { Id, Lesson, School } from '../school/school';
import { roomsOf, type Placement } from '../school/timetable';

/** A timetable arranged for the questions that the reviewer asks. */
export interface Placed {
  readonly school: School;
  readonly all: readonly Placement[];
  ofLesson(lesson: Id): readonly Placement[];
  ofLessons(lessons: readonly Lesson[]): readonly Placement[];
  inRoom(room: Id): readonly Placement[];
  ofParty(party: Party): readonly Placement[];
}

export function arrange(school: School, all: readonly Placement[]): Placed {
  const byLesson = groupBy(all, (placement) => placement.lesson);
  const byRoom = new Map<Id, Placement[]>();
  for (const placement of all) {
    for (const room of new Set(roomsOf(placement))) append(byRoom, room, placement);
  }
  const ofLesson: Placed['ofLesson'] = (lesson) => byLesson.get(lesson) ?? [];
  const ofLessons: Placed['ofLessons'] = (lessons) => lessons.flatMap(({ id }) => ofLesson(id));
  const inRoom: Placed['inRoom'] = (room) => byRoom.get(room) ?? [];
  return {
    school,
    all,
    ofLesson,
    ofLessons,
    inRoom,
    ofParty: (party) => (party.ref.kind === 'room' ? inRoom(party.ref.id) : ofLessons(party.lessons)),
  };
}
