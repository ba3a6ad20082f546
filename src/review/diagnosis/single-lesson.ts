import { lookup } from '../../school/lookup';
import { blocksOf } from '../../school/meetings';
import { pupilsOf, roomNeeds, usableRooms } from '../../school/rooms';
import { isRange, type Lesson } from '../../school/school';
import { unpackable } from './packing';
import type { Proof } from './proof';
import { idsOf, leastBlocks, limiters, type Survey } from './survey';

/** Why a lesson could not be placed even in an empty timetable. */
export function impossibleLesson(surveyed: Survey, lesson: Lesson): Proof | undefined {
  const { school } = surveyed;
  const { id, hours } = lesson;
  const about = { party: { kind: 'lessons', id }, lessons: [id], rules: [] } as const;

  const unmet = roomNeeds(school, lesson).find(
    (need) => !need.optional && usableRooms(school, lesson, need).length === 0,
  );
  if (unmet) {
    const sizes = unmet.choices.map((room) => lookup(school).rooms.get(room)?.capacity ?? 0);
    const seats = sizes.length > 0 ? Math.max(...sizes) : undefined;
    return { ...about, code: 'noRoom', pupils: pupilsOf(school, lesson), seats };
  }

  const blocks = blocksOf(school, lesson);
  if (isRange(blocks) && leastBlocks(school, lesson).length * blocks.min > hours) {
    return { ...about, code: 'uncuttable', hours, min: blocks.min, max: blocks.max };
  }

  // With nobody in it, a lesson's blocks may all lie in one place.
  const isOccupied = surveyed.occupantsOf(lesson).length > 0;
  const periods = surveyed.slotsFor(lesson).length;
  const party = { ref: about.party, lessons: [lesson], unavailable: [] };
  const packing = isOccupied ? unpackable(surveyed, party) : undefined;
  if (periods >= (isOccupied ? hours : 1)) return packing;
  if (packing && surveyed.freeFor(lesson).length >= hours) return packing;
  const lessons = idsOf(surveyed.companionsOf(lesson));
  return { ...about, code: 'noCommonTime', lessons, hours, periods, ...limiters(surveyed, [lesson]) };
}
