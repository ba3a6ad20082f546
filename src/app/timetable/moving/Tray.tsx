import { Inbox } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Owner } from '../../../formats/paper/week-cells';
import { unique } from '../../../school/collections';
import { namesOf } from '../../../school/names';
import { trayOf, type WaitingBlock } from '../../../school/timetables/tray';
import { ownersOfLesson } from '../../grid/owners';
import { useMessages } from '../../store/preferences';
import { Badge } from '../../ui/Badge';
import { cx } from '../../ui/cx';
import { subjectStyle } from '../../ui/subject-style';
import { usePlan } from '../current';
import { showOwner, type View } from '../view';
import { watchPress } from './drag';
import { pickUp, useHand, type Grip } from './hand';

/** A timetable begun by hand has all its lessons here. The open week's own come first. */
const MOST_SHOWN = 50;

export function Tray({ view }: { view: View }): ReactNode {
  const words = useMessages().timetable;
  const { school, placements } = usePlan();
  const names = namesOf(school);
  const isAimed = useHand(({ hand }) => hand?.aim === 'tray');
  const waiting = useMemo(() => trayOf(school, placements), [school, placements]);
  const ownersOf = ({ parts }: WaitingBlock): Owner[] =>
    parts.flatMap(({ lesson }) => ownersOfLesson(school, lesson));
  const isOwn = (block: WaitingBlock): boolean => ownersOf(block).some(({ id }) => id === view.owner.id);
  const shown = unique([...waiting.filter(isOwn), ...waiting]).slice(0, MOST_SHOWN);

  function lift(block: WaitingBlock, grip: Grip): boolean {
    const owners = ownersOf(block);
    const owner = isOwn(block)
      ? view.owner
      : (owners.find(({ kind }) => kind === view.owner.kind) ?? owners.at(0));
    if (owner) showOwner(owner, view.isSheet);
    const [{ lesson, length }] = block.parts;
    return pickUp({ lesson: lesson.id, length }, grip, owner ?? view.owner);
  }

  return (
    <section
      data-tray
      aria-label={words.tray.title}
      className={cx(
        'flex shrink-0 items-center gap-3 rounded-lg border pl-3',
        waiting.length > 0 ? 'h-13' : 'min-h-8 pointer-coarse:min-h-11',
        isAimed
          ? 'border-accent bg-accent-soft'
          : waiting.length > 0
            ? 'bg-surface'
            : 'border-dashed border-edge',
      )}
    >
      <h2 className="flex shrink-0 items-center gap-1.5 font-medium">
        <Inbox size={16} className="text-muted" />
        {words.tray.title}
        {waiting.length > 0 && <Badge tone="must">{waiting.length}</Badge>}
      </h2>
      {waiting.length === 0 && <p className="line-clamp-2 pr-3 text-xs text-muted">{words.tray.empty}</p>}
      <ul className="flex h-full min-w-0 items-center gap-1.5 overflow-x-auto px-1 empty:hidden">
        {shown.map((block) => (
          <li key={block.key} className="shrink-0">
            <button
              type="button"
              className="subject flex max-w-60 cursor-grab touch-pan-x flex-col rounded-[5px] border-l-3 px-2 py-px text-left text-xs select-none"
              style={subjectStyle(school, block.parts[0].lesson.subject)}
              onPointerDown={(event) => watchPress(event, event.currentTarget, () => lift(block, 'drag'))}
              onClick={({ detail }) => lift(block, detail === 0 ? 'keys' : 'clicks')}
            >
              <b className="max-w-full truncate font-semibold">
                {block.parts.map(({ lesson }) => names.of(lesson.id)).join(' + ')}
              </b>
              <span className="max-w-full truncate text-2xs">
                {[
                  words.tray.hours(block.length),
                  ...unique(block.parts.flatMap(({ lesson }) => lesson.teachers)).map(names.of),
                ].join(' · ')}
              </span>
            </button>
          </li>
        ))}
        {waiting.length > shown.length && (
          <li className="shrink-0 px-2 text-xs text-muted">
            {words.moving.andMore(waiting.length - shown.length)}
          </li>
        )}
      </ul>
    </section>
  );
}
