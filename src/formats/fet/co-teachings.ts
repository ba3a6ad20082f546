import { onlyRoom } from '../../school/rooms';
import type { CoTeaching } from '../../school/school';
import type { Activity } from './file';
import type { Housing } from './rooms';
import type { RuleBook } from './rule-book';
import { atomsOf } from './students';

/** Lists that have a member in common, joined. */
function joinOverlapping<T>(lists: readonly (readonly T[])[]): T[][] {
  const joinedOf = new Map<T, T[]>();
  for (const list of lists) {
    const parts = [...new Set(list.map((member) => joinedOf.get(member) ?? [member]))];
    const [largest, ...others] = parts.sort((a, b) => b.length - a.length);
    for (const member of others.flat()) largest.push(member);
    for (const member of [...list, ...others.flat()]) joinedOf.set(member, largest);
  }
  return [...new Set(joinedOf.values())];
}

/**
 * Activities that must start together become a co-teaching. Lessons of one co-teaching take the same
 * periods and may share people and rooms, which FET's may not, so the rest are tied by a rule.
 */
export function readCoTeachings(book: RuleBook, housing: ReadonlyMap<Activity, Housing>): CoTeaching[] {
  const claims = (activity: Activity): unknown[] => [
    ...activity.teachers,
    ...atomsOf(activity.students),
    ...(housing.get(activity)?.needs.flatMap((need) => onlyRoom(need) ?? []) ?? []),
  ];
  const meetings = joinOverlapping(book.simultaneous.map(({ activities }) => activities)).flatMap((tied) => {
    const parts: { activities: Activity[]; taken: Set<unknown> }[] = [];
    for (const activity of tied) {
      const wanted = claims(activity);
      const part = parts.find(
        ({ activities, taken }) =>
          activities[0].duration === activity.duration && !wanted.some((claim) => taken.has(claim)),
      ) ?? { activities: [], taken: new Set() };
      if (part.activities.length === 0) parts.push(part);
      part.activities.push(activity);
      for (const claim of wanted) part.taken.add(claim);
    }
    const leads = parts.map(({ activities }) => activities[0]);
    book.relate(book.simultaneous[0].constraint, 'sameStart', leads);
    return parts.map(({ activities }) => activities);
  });
  return meetings
    .filter((activities) => activities.length > 1)
    .map((activities, index) => ({ id: `together-${index + 1}`, lessons: activities.map(({ id }) => id) }));
}
