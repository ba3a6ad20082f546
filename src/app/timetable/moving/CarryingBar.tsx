import { Link2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Id } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { Badge } from '../../ui/Badge';
import { Button } from '../../ui/Button';
import { subjectStyle } from '../../ui/subject-style';
import { VerdictBadge } from '../advice/OutcomeParts';
import { VERDICTS } from '../advice/reasons';
import { announce } from '../announce';
import { emptyHand, useHand } from './hand';
import { steer } from './steering';

/** The lesson's name under the pointer. It is moved directly: a render for each pixel would be wasted. */
function Ghost({ lesson }: { lesson: Id }): ReactNode {
  const school = useSchool();
  const ghost = useRef<HTMLDivElement>(null);
  useEffect(() => {
    function follow({ clientX, clientY }: PointerEvent): void {
      ghost.current?.style.setProperty('transform', `translate(${clientX}px, ${clientY}px)`);
    }
    addEventListener('pointermove', follow);
    return () => removeEventListener('pointermove', follow);
  }, []);
  return (
    <div
      ref={ghost}
      aria-hidden
      className="subject pointer-events-none fixed top-0 left-0 z-50 max-w-48 -translate-x-1/2 -translate-y-[130%] truncate rounded-md border-l-3 px-2 py-1 text-xs font-semibold shadow-float"
      style={subjectStyle(school, lookup(school).lessons.get(lesson)?.subject ?? '')}
    >
      {namesOf(school).of(lesson)}
    </div>
  );
}

/** Covers the summary while a lesson is in hand: what is being moved, how, and what the marks mean. */
export function CarryingBar({ isSheet }: { isSheet: boolean }): ReactNode {
  const { shell, timetable } = useMessages();
  const words = timetable.moving;
  const names = namesOf(useSchool());
  const lesson = useHand(({ hand }) => hand?.pickup.lesson);
  const grip = useHand(({ hand }) => hand?.grip);
  const isCarrying = useHand(({ hand }) => hand?.phase === 'carrying');
  const title = lesson && words.carrying(names.of(lesson));
  useEffect(() => {
    if (!isCarrying || !grip) return undefined;
    announce(`${title}. ${words.how[grip]}`);
    return steer(isSheet);
  }, [isCarrying, grip, isSheet, title, words]);
  if (!lesson || !grip) return null;
  return (
    <div className="absolute inset-0 flex items-center gap-2 bg-canvas px-5">
      <p className="min-w-0 flex-1 truncate text-muted">
        <span className="mr-2 font-semibold text-ink">{title}</span> {words.how[grip]}
      </p>
      <div className="flex gap-1.5 max-lg:hidden">
        {VERDICTS.map((verdict) => (
          <VerdictBadge key={verdict} verdict={verdict} />
        ))}
        <Badge icon={Link2}>{words.chain}</Badge>
      </div>
      {grip === 'drag' ? (
        isCarrying && <Ghost lesson={lesson} />
      ) : (
        <Button size="sm" onPress={emptyHand}>
          {shell.cancel}
        </Button>
      )}
    </div>
  );
}
