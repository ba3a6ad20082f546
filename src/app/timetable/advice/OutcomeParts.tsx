import { ArrowDown, ArrowUp, Ban, Equal, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Outcome } from '../../../engine/adviser';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Change } from '../../../school/timetables/difference';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { Badge } from '../../ui/Badge';
import { cx } from '../../ui/cx';
import { subjectStyle } from '../../ui/subject-style';
import type { Tone } from '../../ui/tone';
import { reasonsFor, type Verdict } from './reasons';

/** Each verdict has a shape of its own, so that none is told by colour alone. */
const LOOKS: Record<Verdict, { icon: LucideIcon; tone: Tone; colour: string }> = {
  better: { icon: ArrowUp, tone: 'good', colour: 'text-good' },
  same: { icon: Equal, tone: 'info', colour: 'text-accent' },
  worse: { icon: ArrowDown, tone: 'wish', colour: 'text-wish' },
  must: { icon: Ban, tone: 'must', colour: 'text-must' },
};

const MOST_REASONS = 5;

export function VerdictIcon({ verdict, className }: { verdict: Verdict; className?: string }): ReactNode {
  const { icon: Icon, colour } = LOOKS[verdict];
  return <Icon size={13} strokeWidth={2.5} className={cx(colour, className)} />;
}

export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactNode {
  const { icon, tone } = LOOKS[verdict];
  return (
    <Badge tone={tone} icon={icon}>
      {useMessages().timetable.moving.verdicts[verdict]}
    </Badge>
  );
}

export function Reasons({ outcome }: { outcome: Outcome }): ReactNode {
  const messages = useMessages();
  const words = messages.timetable.moving;
  const reasons = reasonsFor(useSchool(), outcome, messages);
  if (reasons.length === 0) return <p className="text-xs text-muted">{words.noDifference}</p>;
  return (
    <ul className="flex flex-col gap-1 text-xs">
      {reasons.slice(0, MOST_REASONS).map(({ verdict, text, rule }, index) => (
        <li key={index} className="flex gap-1.5">
          <VerdictIcon verdict={verdict} className="mt-0.5" />
          <span className="min-w-0 wrap-anywhere">
            {text}
            {rule && <span className="line-clamp-2 text-muted">{rule}</span>}
          </span>
        </li>
      ))}
      {reasons.length > MOST_REASONS && (
        <li className="text-muted">{words.andMore(reasons.length - MOST_REASONS)}</li>
      )}
    </ul>
  );
}

export function ChangeLine({ change }: { change: Change }): ReactNode {
  const words = useMessages().timetable;
  const school = useSchool();
  const names = namesOf(school);
  return (
    <li
      className="subject flex flex-wrap justify-between gap-x-3 rounded-sm border-l-3 px-1.5 py-0.5"
      style={subjectStyle(school, lookup(school).lessons.get(change.lesson)?.subject ?? '')}
    >
      <bdi className="min-w-0 truncate font-medium">{change.cast?.name ?? names.of(change.lesson)}</bdi>
      <span>{words.change(change, names)}</span>
    </li>
  );
}

/** The lessons that an outcome moves, and where to. */
export function Shifts({
  outcome: { shifts },
  most = shifts.length,
}: {
  outcome: Outcome;
  most?: number;
}): ReactNode {
  const words = useMessages().timetable.moving;
  return (
    <ul className="flex flex-col gap-1 text-xs">
      {shifts.slice(0, most).map((shift, index) => (
        <ChangeLine key={index} change={{ ...shift, lesson: shift.to.lesson }} />
      ))}
      {shifts.length > most && <li className="text-muted">{words.andMore(shifts.length - most)}</li>}
    </ul>
  );
}
