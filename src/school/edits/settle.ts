import { LIMITS, sizesOf, type LimitName } from '../limits';
import { lookup } from '../lookup';
import type { Project } from '../project';
import { onlyRoom, roomNeeds } from '../rooms';
import type { Id, RoomNeed, School } from '../school';
import { roomsOf, type Placement } from '../timetable';
import { formerLessons } from '../timetables/former';
import { orAbsent, patched, revised, sameItems } from './lists';
import { Refusal } from './refusal';

export function checkLimit(limit: LimitName, amount: number): void {
  if (amount > LIMITS[limit]) throw new Refusal({ code: 'overLimit', limit, most: LIMITS[limit] });
}

const sameNeeds = (a: readonly RoomNeed[], b: readonly RoomNeed[]): boolean =>
  a.length === b.length && a.every((need, index) => sameItems(need.choices, b[index].choices));

/** A block keeps each room that is still among its choices. */
function rehoused(block: Placement, needs: readonly RoomNeed[]): Placement {
  const held = new Set(roomsOf(block));
  const rooms = needs.map((need): Id | null => {
    const kept = need.choices.find((room) => held.delete(room));
    return kept ?? onlyRoom(need) ?? null;
  });
  return patched(block, { rooms: orAbsent(rooms) });
}

/**
 * Finishes an edit of the school: refuses it past the limits, and takes what was deleted out of the
 * timetables. Every other block stays where it is, for the reviewer to say whether it still fits.
 */
export function settle(before: Project, after: Project): Project {
  if (after.school === before.school) return after;
  for (const [limit, size] of sizesOf(after.school)) checkLimit(limit, size);
  if (after.timetables.length === 0) return after;
  const [was, is] = [lookup(before.school), lookup(after.school)];

  const changedNeeds = new Set(
    after.school.lessons.filter((lesson) => {
      const old = was.lessons.get(lesson.id);
      return !old || !sameNeeds(roomNeeds(before.school, old), roomNeeds(after.school, lesson));
    }),
  );

  function follow(block: Placement, isPublished: boolean): Placement | undefined {
    const lesson = is.lessons.get(block.lesson);
    if (!lesson) return undefined;
    const lostRoom = block.rooms?.some((room) => room !== null && !is.rooms.has(room));
    // What was published stays as people saw it, so that a new room is listed among the changes.
    const moves = lostRoom || (changedNeeds.has(lesson) && !isPublished);
    return moves ? rehoused(block, roomNeeds(after.school, lesson)) : block;
  }
  const timetables = revised(after.timetables, (each) =>
    patched(each, {
      placements: revised(each.placements, (block) => follow(block, each.id === after.published)),
      former:
        each.id === after.published ? orAbsent(formerLessons(before.school, after.school, each)) : undefined,
    }),
  );
  return patched(after, { timetables });
}

export const withSchool = (project: Project, school: School): Project =>
  settle(project, patched(project, { school }));
