import { Lock, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Cell, Owner } from '../../formats/paper/week-cells';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import { startOf } from '../../school/timetable';
import { useMessages } from '../store/preferences';
import { subjectStyle } from '../ui/subject-style';
import './grid.css';
import type { Layout } from './layout';
import { ownersOfLesson } from './owners';

interface Props {
  readonly school: School;
  readonly owner: Owner;
  readonly cell: Cell;
  readonly layout: Layout;
  /** A movable card has no handlers of its own: its grid finds it by `data-lesson` and `data-start`. */
  readonly role: 'movable' | 'fixed' | 'preview';
  readonly isMarked?: boolean;
  readonly isBroken?: boolean;
}

/** More lessons than this in one period of a row leave no room for letters. */
const MOST_LANES_NAMED = 3;

type TextProps = Pick<Props, 'school' | 'cell' | 'owner' | 'layout'>;

function FullText({ school, owner, cell: { text } }: TextProps): ReactNode {
  // In 7A's own week, "7A French" is just "French".
  const ownName = owner.kind === 'class' ? `${namesOf(school).of(owner.id)} ` : '';
  const groups = text.attendees.map((name) => (name.startsWith(ownName) ? name.slice(ownName.length) : name));
  const lines = [groups, text.teachers, text.rooms].map((names) => names.join(', ')).filter(Boolean);
  return (
    <>
      <b dir="auto">
        <span className="long-name">{text.subject}</span>
        <span className="short-name">{text.short}</span>
      </b>
      {lines.map((line, index) => (
        <span key={index} dir="auto">
          {line}
        </span>
      ))}
    </>
  );
}

/** A teacher looks for the class first, and a class for the subject. */
function SmallText({ school, cell, owner, layout }: TextProps): ReactNode {
  const { short, teachers } = cell.text;
  const classes = ownersOfLesson(school, cell.lesson).filter(({ kind }) => kind === 'class');
  const [first, second] =
    owner.kind === 'class' || classes.length === 0
      ? [short, layout.kind === 'row' ? teachers.join(', ') : '']
      : [classes.map(({ id }) => namesOf(school).of(id)).join(','), short];
  const share = cell.lanes / cell.laneSpan;
  if (layout.kind === 'row' && share > MOST_LANES_NAMED) return null;
  return (
    <>
      <b dir="auto">{first}</b>
      {share === 1 && layout.kind === 'row' && second && <span dir="auto">{second}</span>}
    </>
  );
}

export function LessonCard({ school, owner, cell, layout, role, isMarked, isBroken }: Props): ReactNode {
  const { timetable: words } = useMessages();
  const { placement, lesson, text } = cell;
  const Text = layout.kind === 'week' ? FullText : SmallText;
  const isMovable = role === 'movable';
  const isLocked = isMovable && placement.locked;
  const label = [
    text.subject,
    ...text.attendees,
    ...text.teachers,
    ...text.rooms,
    words.when(placement, namesOf(school)),
    isLocked && words.grid.locked,
    isBroken && words.grid.breaksMust,
    isMarked && words.grid.marked,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <div className="lesson-place" style={layout.place(cell)} data-preview={role === 'preview' || undefined}>
      <div
        className="lesson-card subject"
        style={subjectStyle(school, lesson.subject)}
        role={isMovable ? 'button' : 'img'}
        tabIndex={isMovable ? -1 : undefined}
        aria-label={label}
        title={label}
        data-size={layout.kind === 'week' ? 'full' : 'small'}
        data-lesson={isMovable ? lesson.id : undefined}
        data-start={isMovable ? startOf(placement) : undefined}

        data-locked={isLocked || undefined}
        data-marked={isMarked || undefined}
        data-broken={isBroken || undefined}
      >
        <Text {...{ school, cell, owner, layout }} />
        {(isLocked || isBroken) && (
          <i>
            {isBroken && <TriangleAlert size={12} className="fill-must-soft text-must" />}
            {isLocked && <Lock size={11} />}
          </i>
        )}
      </div>
    </div>
  );
}
