import type { ReactNode } from 'react';
import type { Aspect, ChangedLesson } from '../../formats/sheet/changes';
import { namesOf } from '../../school/names';
import type { Lesson, Named } from '../../school/school';
import { useMessages } from '../store/preferences';
import { Disclosure } from '../ui/Disclosure';
import type { UpdatePlan } from './plan';

const MOST_LISTED = 300;

/** What the update will do, as counts that open into names. */
export function ChangeList({ plan }: { plan: UpdatePlan }): ReactNode {
  const { changes: say, fields } = useMessages().sheets;
  const { changes, respelt } = plan;
  const [was, now] = [namesOf(plan.before), namesOf(plan.after)];
  const named = (all: readonly Named[]): string[] => all.map(({ name }) => name);

  function difference({ before, after }: ChangedLesson, aspect: Aspect): string {
    const teachers = (lesson: Lesson): string => lesson.teachers.map(now.of).join(' + ');
    if (aspect === 'teacher') return say.became(teachers(before), teachers(after));
    return aspect === 'hours' ? say.hours(before.hours, after.hours) : fields[aspect];
  }
  const describe = (change: ChangedLesson): string =>
    `${now.of(change.after.id)}: ${change.aspects.map((aspect) => difference(change, aspect)).join(', ')}`;

  const sections = [
    { title: say.added, lines: changes.added.map(({ id }) => now.of(id)) },
    { title: say.changed, lines: changes.changed.map(describe) },
    { title: say.removed, lines: changes.removed.map(({ id }) => was.of(id)) },
    { title: say.newTeachers, lines: named(changes.newTeachers) },
    { title: say.newClasses, lines: named(changes.newClasses) },
    { title: say.leftIdle, lines: named(changes.leftIdle) },
    { title: say.respelt, lines: respelt.map(({ inSheet, inSchool }) => say.became(inSheet, inSchool)) },
  ].filter(({ lines }) => lines.length > 0);

  return (
    <div>
      {sections.map(({ title, lines }, at) => (
        <Disclosure key={at} title={title(lines.length)}>
          <ul className="mb-1 ml-5.5 flex flex-col gap-0.5 text-xs wrap-anywhere">
            {lines.slice(0, MOST_LISTED).map((line, index) => (
              <li key={index}>{line}</li>
            ))}
            {lines.length > MOST_LISTED && (
              <li className="text-muted">{say.more(lines.length - MOST_LISTED)}</li>
            )}
          </ul>
        </Disclosure>
      ))}
      {changes.rulesRemoved > 0 && (
        <p className="py-1 font-medium text-wish">{say.rulesRemoved(changes.rulesRemoved)}</p>
      )}
      {changes.unchanged > 0 && <p className="py-1">{say.unchanged(changes.unchanged)}</p>}
    </div>
  );
}
