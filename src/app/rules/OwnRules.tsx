import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Messages } from '../../messages/messages';
import { nameKey } from '../../school/edits/records';
import { PAPER_RULES } from '../../school/edits/rules';
import { namesOf } from '../../school/names';
import type { Rule } from '../../school/rule';
import type { Id, School } from '../../school/school';
import { lookup } from '../../school/lookup';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { SearchField } from '../ui/SearchField';
import { GroupCard } from './GroupCard';
import { groupRules } from './groups';
import type { RowActions } from './RuleRow';
import { strengthOf } from './strength';

function idsIn(rule: Rule): readonly Id[] {
  if (rule.form !== 'limit') return rule.form === 'room' ? [...rule.lessons, ...rule.rooms] : rule.lessons;
  const { who } = rule;
  return who.kind === 'lessonSets' ? who.sets.flat() : [...(who.ids ?? []), ...(who.except ?? [])];
}

/** Also the names that a long sentence leaves out, and the teachers of the lessons that it names. */
function searchText(school: School, words: Messages['rules'], rule: Rule): string {
  const names = namesOf(school);
  const named = idsIn(rule).flatMap((id) => [id, ...(lookup(school).lessons.get(id)?.teachers ?? [])]);
  const told = [words.sentence(rule, names, school.week), words.strengths[strengthOf(rule)], rule.label];
  return nameKey([...told, ...[...new Set(named)].map(names.of)].join(' '));
}

/** The school's own and imported rules. */
export function OwnRules(actions: RowActions): ReactNode {
  const words = useMessages().rules;
  const school = useSchool();
  const [search, setSearch] = useState('');
  const wanted = nameKey(useDeferredValue(search));
  const isSearching = wanted !== '';
  const own = useMemo(
    () => school.rules.filter((rule) => !PAPER_RULES.some(({ id }) => id === rule.id)),
    [school],
  );
  const texts = useMemo(
    () => (isSearching ? own.map((rule) => searchText(school, words, rule)) : []),
    [isSearching, own, school, words],
  );
  const matches = (index: number): boolean => wanted.split(' ').every((word) => texts[index].includes(word));
  const groups = groupRules(isSearching ? own.filter((_, index) => matches(index)) : own);
  return (
    <>
      <div className="mt-2 flex min-h-8 shrink-0 items-center gap-2">
        <h2 className="font-semibold">{words.own}</h2>
        {own.length > 0 && (
          <>
            <span className="mr-auto text-xs text-muted">{words.count(own.length)}</span>
            <SearchField label={words.search} value={search} onChange={setSearch} className="w-60" />
          </>
        )}
      </div>
      {groups.map((group) => (
        <GroupCard key={group.key} group={group} isSearching={isSearching} {...actions} />
      ))}
      {groups.length === 0 && (
        <p className="rounded-lg border border-dashed border-edge px-6 py-8 text-center text-pretty text-muted">
          {own.length > 0 ? words.nothingFound : words.empty}
        </p>
      )}
    </>
  );
}
