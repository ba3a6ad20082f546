import type { Messages } from '../messages/messages';
import { summarise } from '../review/findings';
import type { Review } from '../review/review';
import { namesOf } from '../school/names';
import type { School } from '../school/school';

const MOST_MUSTS_LISTED = 10;

/** The figures of a timetable for `--json`. It is never called valid while rules of its file go unchecked. */
export const figuresOf = (school: School, { hard, soft, fitness, count }: Review): object => ({
  hard,
  soft,
  fitness,
  count,
  valid: hard === 0 && school.skipped.length === 0,
});

/** A timetable in words: the verdict, its faults by kind, and the musts that it breaks. */
export function verdictOf(school: School, { hard, soft, faults }: Review, messages: Messages): string {
  const groups = summarise(school, faults);
  const musts = groups.filter(({ must }) => must).flatMap((group) => group.faults);
  const listed = musts
    .slice(0, MOST_MUSTS_LISTED)
    .map((fault) => messages.faults.describe(fault, namesOf(school)));
  const more = musts.length > listed.length ? [messages.cli.andMore(musts.length - listed.length)] : [];
  return [
    messages.cli.verdict({ hard, soft, unchecked: school.skipped.length > 0 }),
    `  ${messages.faults.summary(groups, school)}`,
    ...[...listed, ...more].map((line) => `  - ${line}`),
  ].join('\n');
}
