import { lookup } from '../../school/lookup';
import { usableRooms } from '../../school/rooms';
import type { Id, School } from '../../school/school';
import { slotsOf, type Placement, type Timetable } from '../../school/timetable';
import { dayOf, periodOf, type Slot } from '../../school/week';
import { listedActivities, type Activity, type Constraint, type FetFile } from './file';
import { namedSlots } from './times';

export interface TimeLock {
  readonly rule: Constraint;
  readonly start: Slot;
}

/** For each activity that has one, the first must that leaves it a single start. */
export function timeLocks(file: FetFile): Map<Activity, TimeLock> {
  const locks = new Map<Activity, TimeLock>();
  for (const rule of file.constraints) {
    if (rule.kind !== 'ActivityPreferredStartingTime' || !rule.must) continue;
    const [activity] = listedActivities(file, rule.element);
    const starts = namedSlots(file, rule.element);
    if (activity && starts.length === 1 && !locks.has(activity))
      locks.set(activity, { rule, start: starts[0] });
  }
  return locks;
}

/** Where the file leaves a room open, the first free one; needs with fewest choices go first. */
function withRooms(school: School, blocks: readonly Placement[]): Placement[] {
  const taken = new Map(school.rooms.map(({ id, unavailable }) => [id, new Set(unavailable)]));
  const rooms = blocks.map((): (Id | null)[] => []);
  const needs = blocks.flatMap((block, index) => {
    const lesson = lookup(school).lessons.get(block.lesson);
    return (lesson?.rooms ?? []).map((need, position) => ({
      index,
      position,
      optional: need.optional ?? false,
      choices: lesson ? usableRooms(school, lesson, need) : [],
    }));
  });
  needs.sort((a, b) => Number(a.optional) - Number(b.optional) || a.choices.length - b.choices.length);
  for (const { index, position, optional, choices } of needs) {
    const slots = slotsOf(blocks[index]);
    const free = choices.find((room) => !slots.some((slot) => taken.get(room)?.has(slot)));
    const room = free ?? (choices.length === 1 && !optional ? choices[0] : null);
    rooms[index][position] = room;
    if (room !== null) for (const slot of slots) taken.get(room)?.add(slot);
  }
  return blocks.map((block, index) => (rooms[index].length > 0 ? { ...block, rooms: rooms[index] } : block));
}

/** FET saves a finished timetable as its school with every activity locked. */
export function lockedTimetable(school: School, locks: ReadonlyMap<Activity, TimeLock>): Timetable {
  const blocks = [...locks].map(([{ id, duration }, { start }]) => ({
    lesson: id,
    day: dayOf(start),
    period: periodOf(start),
    length: duration,
    locked: true,
  }));
  return { id: 'fet', name: 'FET', placements: withRooms(school, blocks) };
}
