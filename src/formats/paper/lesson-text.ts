import { unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import type { Id } from '../../school/school';
import { fit, fitOrSqueeze, type Fitted, type Paragraph, type Span } from './fit-text';
import type { Press } from './job';
import type { Size } from './page';
import { abbreviate, someOf } from './short-names';
import type { Cell, Owner } from './week-cells';

/** One way of saying a lesson, and the least size at which it is still better than the next. */
interface Wording {
  readonly smallest: number;
  readonly shortSubject?: boolean;
  readonly mostNames?: number;
  /** Words are cut to this many letters. */
  readonly letters?: number;
}

const WORDINGS: readonly Wording[] = [
  { smallest: 6.5 },
  { smallest: 6.5, shortSubject: true },
  { smallest: 6, shortSubject: true, mostNames: 3, letters: 9 },
  { smallest: 5.5, shortSubject: true, mostNames: 2, letters: 6 },
  { smallest: 5, shortSubject: true, mostNames: 2, letters: 4 },
  { smallest: 4.5, shortSubject: true, mostNames: 1, letters: 3 },
];
const DETAIL_SCALE = 0.86;
const SEPARATOR = '\u00A0·';
/** A line for each name reads better than names run together, and is worth slightly smaller type. */
const RUN_ON_HANDICAP = 0.85;

export interface LessonText extends Fitted {
  /** 0 when everything is said in full, and more the more was shortened. */
  readonly shortening: number;
}

/** The number or letter that ends a name would mean nothing alone on a line. */
const keepEndings = (text: string): string =>
  text.replace(/(?<=[\p{L}.]) (?=(?:\d{1,3}|\p{L})(?:,|$))/gu, '\u00A0');

/** In a class's own week, "7A French, 7B French" is said as "French + 7B", and under French as "+ 7B". */
function companyOf({ school }: Press, { lesson, text }: Cell, owner: Owner, mostNames: number): string {
  const { classOf } = lookup(school);
  const names = namesOf(school);
  const isOwn = (id: Id): boolean => classOf.get(id)?.id === owner.id;
  const className = names.of(owner.id);
  const groups = names
    .attendees({ ...lesson, attendees: lesson.attendees.filter((id) => isOwn(id) && id !== owner.id) })
    .map((group) => (group.startsWith(`${className} `) ? group.slice(className.length + 1) : group))
    .filter((group) => group.toLowerCase() !== text.subject.toLowerCase());
  const joined = unique(lesson.attendees.flatMap((id) => (isOwn(id) ? [] : (classOf.get(id)?.name ?? []))));
  return [someOf(groups, mostNames), joined.length > 0 ? `+\u00A0${someOf(joined, mostNames)}` : '']
    .filter(Boolean)
    .join(' ');
}

/** Pupils look for the subject first; a teacher, or someone at a room's door, for the class. */
function spansOf(press: Press, cell: Cell, owner: Owner, wording: Wording): Span[] {
  const { inks } = press;
  const { text } = cell;
  const { shortSubject, mostNames = Infinity, letters } = wording;
  const subject = shortSubject ? text.short : text.subject;
  const [attendees, teachers, rooms] = [text.attendees, text.teachers, text.rooms].map((names) =>
    someOf(names, mostNames),
  );
  const order =
    owner.kind === 'class'
      ? [subject, teachers, companyOf(press, cell, owner, mostNames), rooms]
      : [attendees, subject, teachers, rooms];
  // Files without subjects name each after its teacher, which is said once.
  return unique(order)
    .filter(Boolean)
    .map((part) => keepEndings(letters ? abbreviate(part, letters) : part))
    .map((part, index) =>
      index === 0
        ? { text: part, colour: inks.ink, bold: true }
        : { text: part, colour: index === 1 ? inks.ink : inks.quiet, scale: DETAIL_SCALE },
    );
}

/** From a line for each span to all of them run together. */
function settingsOf([lead, ...details]: readonly Span[]): Paragraph[][] {
  const parted = details.map((span, index) =>
    index < details.length - 1 ? { ...span, text: span.text + SEPARATOR } : span,
  );
  return [[lead, ...details].map((span) => [span]), [[lead], parted], [[lead, ...parted]]];
}

/** The end of a line parts two names by itself. */
function withoutLooseSeparators(fitted: Fitted, { measure }: Press): Fitted {
  const lines = fitted.lines.map((runs) =>
    runs.map((run, index) => {
      if (index < runs.length - 1 || !run.text.endsWith(SEPARATOR)) return run;
      const width = run.width - measure(SEPARATOR, false) * DETAIL_SCALE;
      return { ...run, text: run.text.slice(0, -SEPARATOR.length), width };
    }),
  );
  return { ...fitted, lines };
}

/** Wraps, then shrinks, then shortens, until a lesson's text fits its box. */
export function fitLesson(press: Press, cell: Cell, owner: Owner, room: Size, largest: number): LessonText {
  let tersest: Paragraph[] = [];
  for (const [shortening, wording] of WORDINGS.entries()) {
    const spans = spansOf(press, cell, owner, wording);
    if (spans.length === 0) break;
    let best: Fitted | undefined;
    for (const setting of settingsOf(spans)) {
      const smallest = best ? best.size / RUN_ON_HANDICAP : wording.smallest;
      if (best && smallest > largest) break;
      best = fit(setting, room, { largest, smallest }, press.measure) ?? best;
      tersest = setting;
    }
    if (best) return { ...withoutLooseSeparators(best, press), shortening };
  }
  const { smallest } = WORDINGS[WORDINGS.length - 1];
  return {
    ...fitOrSqueeze(tersest, room, { largest, smallest }, press.measure),
    shortening: WORDINGS.length,
  };
}
