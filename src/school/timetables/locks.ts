import { groupBy } from '../collections';
import { lookup } from '../lookup';
import { meetingOf } from '../meetings';
import type { Id, School } from '../school';
import { roomsOf, type Placement } from '../timetable';
import { withPartners } from './blocks';

export type LockTarget =
  | { readonly kind: 'block'; readonly block: Placement }
  | { readonly kind: 'day'; readonly day: number }
  | { readonly kind: 'lesson' | 'teacher' | 'class' | 'room'; readonly id: Id }
  | { readonly kind: 'all' };

function belongsTo(school: School, target: LockTarget): (block: Placement) => boolean {
  switch (target.kind) {
    case 'all':
      return () => true;
    case 'block':
      return (block) => block === target.block;
    case 'day':
      return (block) => block.day === target.day;
    case 'lesson':
      return (block) => block.lesson === target.id;
    case 'room':
      return (block) => roomsOf(block).includes(target.id);
    case 'teacher':
    case 'class': {
      const theirs = new Set(
        lookup(school)
          .lessonsOf.get(target.id)
          ?.map(({ id }) => id),
      );
      return (block) => theirs.has(block.lesson);
    }
  }
}

/** Whether the target has blocks, and every one of them is locked. */
export function isLocked(school: School, placements: readonly Placement[], target: LockTarget): boolean {
  const blocks = placements.filter(belongsTo(school, target));
  return blocks.length > 0 && blocks.every((block) => block.locked);
}

/** Locks or frees the target's blocks, each with its co-teaching partners. */
export function setLocked(
  school: School,
  placements: readonly Placement[],
  target: LockTarget,
  locked: boolean,
): Placement[] {
  const byMeeting = groupBy(placements, (block) => meetingOf(school, block.lesson));
  const chosen = new Set(
    placements
      .filter(belongsTo(school, target))
      .flatMap((block) => withPartners(school, byMeeting.get(meetingOf(school, block.lesson)) ?? [], block)),
  );
  return placements.map((block) => (chosen.has(block) ? { ...block, locked: locked || undefined } : block));
}
