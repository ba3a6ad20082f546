import { onePerMeeting } from '../../school/meetings';
import type { Party } from '../../school/parties';
import type { Lesson } from '../../school/school';
import type { Slot } from '../../school/week';
import type { Proof } from './proof';
import { idsOf, inOrder, leastBlocks, limiters, type Survey } from './survey';

/** Past this many steps the search gives up, and nothing is claimed. */
const MOST_STEPS = 5_000;

/** The lengths of the unbroken stretches in slots that are in order. */
export function stretchesOf(slots: readonly Slot[]): number[] {
  const lengths: number[] = [];
  for (const [index, slot] of slots.entries()) {
    if (slots[index - 1] === slot - 1) lengths[lengths.length - 1]++;
    else lengths.push(1);
  }
  return lengths;
}

/** Whether blocks, longest first, certainly do not fit into stretches of these lengths. */
export function cannotPack(blocks: readonly number[], stretches: readonly number[]): boolean {
  const pieces = (lengths: readonly number[], size: number): number =>
    lengths.reduce((total, length) => total + Math.floor(length / size), 0);
  if ([...new Set(blocks)].some((size) => pieces(blocks, size) > pieces(stretches, size))) return true;

  const room = [...stretches];
  const failed = new Set<string>();
  let steps = 0;
  function fits(next: number): boolean {
    if (next === blocks.length || ++steps > MOST_STEPS) return true;
    const state = (): string => room.toSorted().join();
    if (failed.size > 0 && failed.has(state())) return false;
    const placed = [...new Set(room)].some((length) => {
      if (length < blocks[next]) return false;
      const index = room.indexOf(length);
      room[index] -= blocks[next];
      const rest = fits(next + 1);
      room[index] = length;
      return rest;
    });
    if (!placed) failed.add(state());
    return placed;
  }
  return !fits(0);
}

/** Single periods fit wherever there is room, so only the longer blocks are packed. */
export function unpackable(surveyed: Survey, party: Party): Proof | undefined {
  const { school } = surveyed;
  const longBlocks = (lesson: Lesson): number[] => leastBlocks(school, lesson).filter((length) => length > 1);
  const withLongBlocks = party.lessons.filter((lesson) => lesson.hours > 1 && longBlocks(lesson).length > 0);
  if (withLongBlocks.length === 0) return undefined;
  const lessons = onePerMeeting(school, withLongBlocks);
  const blocks = lessons.flatMap(longBlocks).sort((a, b) => b - a);
  const stretches = stretchesOf(inOrder(lessons.flatMap(surveyed.freeFor)));
  if (!cannotPack(blocks, stretches)) return undefined;
  const rules = limiters(surveyed, lessons).rules;
  return { code: 'unpackable', party: party.ref, lessons: idsOf(lessons), rules, blocks, stretches };
}
