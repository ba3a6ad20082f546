import type { ReactNode } from 'react';
import type { Losses } from '../../school/edits/losses';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import { useMessages } from '../store/preferences';

const OF_IDS = [
  'groups',
  'lessons',
  'lessonsLosingTeacher',
  'lessonsLosingClass',
  'lessonsLosingRoom',
  'coTeachings',
] as const;
const OF_RULES = ['rules', 'narrowedRules'] as const;
const MOST_NAMED = 4;

/** What an edit takes with it. `school` is the one before the edit. */
export function LossList({ school, losses }: { school: School; losses: Losses }): ReactNode {
  const { school: words, rules } = useMessages();
  const names = namesOf(school);
  const kinds = [
    ...OF_IDS.map((kind) => ({ kind, examples: losses[kind].slice(0, MOST_NAMED).map(names.of) })),
    ...OF_RULES.map((kind) => ({
      kind,
      examples: losses[kind].slice(0, MOST_NAMED).map((rule) => rules.sentence(rule, names, school.week)),
    })),
  ].filter(({ examples }) => examples.length > 0);
  return (
    <ul className="flex flex-col gap-2">
      {kinds.map(({ kind, examples }) => (
        <li key={kind}>
          <p className="font-medium text-ink">{words.losses[kind](losses[kind].length)}</p>
          <p className="line-clamp-3 text-xs">
            {[...examples, ...(losses[kind].length > MOST_NAMED ? ['…'] : [])].join(' · ')}
          </p>
        </li>
      ))}
      {losses.placedHours > 0 && (
        <li className="font-medium text-ink">{words.losses.placedHours(losses.placedHours)}</li>
      )}
    </ul>
  );
}
