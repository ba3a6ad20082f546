import { review } from '../../review/review';
import { memoize, sum } from '../../school/collections';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import type { Caution, PaperWords, PrintJob } from './job';

/** Kept, since every change of an option on the Print screen lays the pages out again. */
const breaksAMust = memoize((school: School) =>
  memoize((placements: readonly Placement[]) => review(school, placements).hard > 0),
);

export function cautionFor(
  { school, placements }: Pick<PrintJob, 'school' | 'placements'>,
  words: PaperWords,
): Caution | undefined {
  const skipped = sum(school.skipped.map(({ count }) => count));
  const unchecked = school.skipped.length > 0 ? words.uncheckedRules(skipped) : '';
  if (breaksAMust(school)(placements))
    return { badge: words.draft, reason: `${words.notValid} ${unchecked}`.trim() };
  return unchecked ? { badge: words.unchecked, reason: unchecked } : undefined;
}
