import { sum } from './collections';
import { lookup } from './lookup';
import type { Id, Lesson, RoomNeed, School } from './school';

export function pupilsOf(school: School, lesson: Lesson): number {
  const { classes, groups } = lookup(school);
  return lesson.pupils ?? sum(lesson.attendees.map((id) => (classes.get(id) ?? groups.get(id))?.size ?? 0));
}

export function seats(school: School, room: Id, lesson: Lesson): boolean {
  return (lookup(school).rooms.get(room)?.capacity ?? Infinity) >= pupilsOf(school, lesson);
}

/** A lesson's own rooms, else the home rooms of its only class, else those of its only teacher. */
export function roomNeeds(school: School, lesson: Lesson): readonly RoomNeed[] {
  if (lesson.rooms?.length) return lesson.rooms;
  const { classes, teachers } = lookup(school);
  const owners = [
    lesson.attendees.length === 1 ? classes.get(lesson.attendees[0]) : undefined,
    lesson.teachers.length === 1 ? teachers.get(lesson.teachers[0]) : undefined,
  ];
  const choices = owners.find((owner) => owner?.homeRooms?.length)?.homeRooms;
  return choices ? [{ choices }] : [];
}

/** The rooms that may meet a need: its choices that are large enough. */
export function usableRooms(school: School, lesson: Lesson, need: RoomNeed): Id[] {
  return need.choices.filter((room) => seats(school, room, lesson));
}

/** The room that a need leaves no choice about. Lessons of one co-teaching may share such a room. */
export function onlyRoom(need: RoomNeed): Id | undefined {
  return need.choices.length === 1 && !need.optional ? need.choices[0] : undefined;
}
