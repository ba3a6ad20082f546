import type { RestorePoint, Summary } from './summary';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** How long a school is worked on between automatic restore points. */
export const POINT_INTERVAL_MS = 10 * MINUTE;

const RECENT_POINTS = 10;
const DAILY_POINTS = 14;

/** Named points stay. Of the others the newest stay, and before those the first of each day's work. */
export function surplusPoints<Point extends Pick<RestorePoint, 'at' | 'reason'>>(
  points: readonly Point[],
): Point[] {
  const older = points
    .filter(({ reason }) => reason !== 'named')
    .toSorted((a, b) => b.at - a.at)
    .slice(RECENT_POINTS);
  const firstOfDay = new Map(older.map((point) => [new Date(point.at).toDateString(), point]));
  const kept = new Set([...firstOfDay.values()].slice(0, DAILY_POINTS));
  return older.filter((point) => !kept.has(point));
}

/** A school that is in no file at all is at most risk, so it is mentioned sooner. */
export function needsCopy(
  { copiedAt, uncopiedSince }: Pick<Summary, 'copiedAt' | 'uncopiedSince'>,
  now: number,
): boolean {
  return uncopiedSince !== undefined && now - uncopiedSince >= (copiedAt === undefined ? 30 * MINUTE : DAY);
}
