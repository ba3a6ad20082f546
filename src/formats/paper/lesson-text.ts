import { fit, fitOrSqueeze, type Fitted, type Paragraph, type Span } from './fit-text';
import type { Press } from './job';
import type { Size } from './page';
import { abbreviate, someOf } from './short-names';
import type { CellText, OwnerKind } from './week-cells';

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
/** A line for each name reads better than names run together, and is worth slightly smaller type. */
const RUN_ON_HANDICAP = 0.85;

export interface LessonText extends Fitted {
  /** 0 when everything is said in full, and more the more was shortened. */
  readonly shortening: number;
}

/** A number alone on a line would look like a room's or a period's. */
const keepNumbers = (text: string): string => text.replace(/(?<=[\p{L}.]) (?=\d{1,3}(?:,|$))/gu, '\u00A0');

/** Pupils look for the subject first; a teacher, or someone at a room's door, for the class. */
function spansOf({ inks }: Press, text: CellText, kind: OwnerKind, wording: Wording): Span[] {
  const { shortSubject, mostNames = Infinity, letters } = wording;
  const subject = shortSubject ? text.short : text.subject;
  // Under "French", the group "7A French" says nothing new in 7A's own week.
  const [only, ...more] = text.attendees;
  const echoes = kind === 'class' && more.length === 0 && only?.endsWith(` ${text.subject}`);
  const [attendees, teachers, rooms] = [echoes ? [] : text.attendees, text.teachers, text.rooms].map(
    (names) => someOf(names, mostNames),
  );
  const order =
    kind === 'class' ? [subject, teachers, attendees, rooms] : [attendees, subject, teachers, rooms];
  return order
    .filter(Boolean)
    .map((part) => keepNumbers(letters ? abbreviate(part, letters) : part))
    .map((part, index) =>
      index === 0
        ? { text: part, colour: inks.ink, bold: true }
        : { text: part, colour: index === 1 ? inks.ink : inks.quiet, scale: DETAIL_SCALE },
    );
}

/** From a line for each span to all of them run together. */
function settingsOf([lead, ...details]: readonly Span[]): Paragraph[][] {
  const parted = details.map((span, index) =>
    index < details.length - 1 ? { ...span, text: `${span.text}\u00A0·` } : span,
  );
  return [[lead, ...details].map((span) => [span]), [[lead], parted], [[lead, ...parted]]];
}

/** Wraps, then shrinks, then shortens, until a lesson's text fits its box. */
export function fitLesson(
  press: Press,
  text: CellText,
  kind: OwnerKind,
  room: Size,
  largest: number,
): LessonText {
  let tersest: Paragraph[] = [];
  for (const [shortening, wording] of WORDINGS.entries()) {
    const spans = spansOf(press, text, kind, wording);
    if (spans.length === 0) break;
    let best: Fitted | undefined;
    for (const setting of settingsOf(spans)) {
      const smallest = best ? best.size / RUN_ON_HANDICAP : wording.smallest;
      if (best && smallest > largest) break;
      best = fit(setting, room, { largest, smallest }, press.measure) ?? best;
      tersest = setting;
    }
    if (best) return { ...best, shortening };
  }
  const { smallest } = WORDINGS[WORDINGS.length - 1];
  return {
    ...fitOrSqueeze(tersest, room, { largest, smallest }, press.measure),
    shortening: WORDINGS.length,
  };
}
