import type { ReactNode } from 'react';
import { namesOf } from '../../school/names';
import type { PartyRef } from '../../school/parties';
import type { Id, School } from '../../school/school';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';

const TABS = { teacher: 'teachers', class: 'classes', room: 'rooms', lessons: 'lessons' } as const;
const MOST_LINKS = 4;

export const partyHref = ({ kind, id }: PartyRef): string => href(`school/${TABS[kind]}`, { focus: id });

export const ruleHref = (id: Id): string => href('rules', { focus: id });

interface Props {
  readonly school: School;
  readonly parties: readonly PartyRef[];
  readonly rules?: readonly Id[];
  readonly timetable?: string;
}

/** The places where a problem can be put right. */
export function PlaceLinks({ school, parties, rules = [], timetable }: Props): ReactNode {
  const { diagnosis } = useMessages();
  const links = new Map([
    ...(timetable ? [[timetable, diagnosis.showLocks] as const] : []),
    ...parties.slice(0, MOST_LINKS).map((party) => [partyHref(party), namesOf(school).of(party.id)] as const),
    ...rules
      .slice(0, MOST_LINKS)
      .map(
        (id, index) => [ruleHref(id), diagnosis.showRule(rules.length > 1 ? index + 1 : undefined)] as const,
      ),
  ]);
  return (
    <span className="inline-flex flex-wrap gap-x-3">
      {[...links].map(([to, label]) => (
        <a key={to} className="link" href={to}>
          {label}
        </a>
      ))}
    </span>
  );
}
