import type { ReactNode } from 'react';
import type { Cause } from '../../runs/find-cause';
import { groupBy, unique } from '../../school/collections';
import { namesOf } from '../../school/names';
import { roomNeeds } from '../../school/rooms';
import type { Lesson, School } from '../../school/school';
import { startOf } from '../../school/timetable';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';
import { Badge } from '../ui/Badge';
import { partyHref, ruleHref } from './PlaceLinks';

interface Item {
  readonly to: string;
  readonly label: string;
  readonly detail?: string;
}

function Items({ title, items }: { readonly title: string; readonly items: readonly Item[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <div className="min-w-0 flex-1 basis-56">
      <h4 className="text-xs font-medium text-muted">{title}</h4>
      <ul className="mt-1 flex max-h-56 flex-col gap-1 overflow-y-auto">
        {items.map(({ to, label, detail }, index) => (
          <li key={index}>
            <a className="link mr-2" href={to}>
              {label}
            </a>
            <span className="text-muted">{detail}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function CauseReport({
  school,
  cause,
}: {
  readonly school: School;
  readonly cause: Cause;
}): ReactNode {
  const { diagnosis, faults, rules } = useMessages();
  const words = diagnosis.cause;
  const names = namesOf(school);
  const detailOf = (lesson: Lesson): string => {
    const rooms = unique(roomNeeds(school, lesson).flatMap(({ choices }) => choices));
    return [words.hours(lesson.hours), ...[...lesson.teachers, ...rooms].map(names.of)].join(' · ');
  };
  return (
    <div role="status" className="flex flex-col gap-3">
      <div>
        <h3 className="flex items-center gap-2 font-semibold">
          {words.found}
          <Badge tone="wish">{words.unproved}</Badge>
        </h3>
        <p className="text-muted">{words.meaning}</p>
      </div>
      <div className="flex flex-wrap gap-x-6 gap-y-3">
        <Items
          title={words.lessons}
          items={cause.lessons.map((lesson) => ({
            to: partyHref({ kind: 'lessons', id: lesson.id }),
            label: names.of(lesson.id),
            detail: detailOf(lesson),
          }))}
        />
        <Items
          title={words.rules}
          items={cause.rules.map((rule) => ({
            to: ruleHref(rule.id),
            label: rules.sentence(rule, names, school.week),
          }))}
        />
        <Items
          title={words.unavailable}
          items={cause.unavailable.map((party) => ({
            to: partyHref(party),
            label: faults.who(party, names),
          }))}
        />
        <Items
          title={words.locks}
          items={[...groupBy(cause.locks, (lock) => lock.lesson)].map(([lesson, locks]) => ({
            to: href('timetable'),
            label: names.of(lesson),
            detail: locks.map((lock) => names.slot(startOf(lock))).join(', '),
          }))}
        />
      </div>
    </div>
  );
}
