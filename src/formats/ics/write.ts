import { groupBy } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';
import { startOf, type Placement, type Timetable } from '../../school/timetable';
import type { ExportWords } from '../export-words';
import { FileError } from '../file-error';
import { cautionFor } from '../paper/caution';
import { cellText, weekCells, type Owner } from '../paper/week-cells';
import { calendarAssumptions, type CalendarAssumptions } from './assumptions';
import { escapeText, fold } from './lines';

export interface CalendarOptions {
  readonly now: Date;
  /** Everybody's lessons when absent. */
  readonly owner?: Owner & { readonly kind: 'class' | 'teacher' };
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * A date and time with no time zone, which calendars show at that hour of the clock all year, across clock
 * changes. The sums are done as if in UTC, where no day is longer than another.
 */
const floating = (time: number): string => new Date(time).toISOString().replace(/[-:]|\..*/g, '');

/** FNV-1a, to keep names out of an id that only has to be stable. */
function digest(text: string): string {
  const mix = (hash: bigint, byte: number): bigint =>
    BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return new TextEncoder().encode(text).reduce(mix, 0xcbf29ce484222325n).toString(16);
}

/** The same id wherever a block moves, so that a second import moves its event. */
function idsOf(school: School, placements: readonly Placement[]): Map<Placement, string> {
  const ordered = placements.toSorted((a, b) => b.length - a.length || startOf(a) - startOf(b));
  return new Map(
    [...groupBy(ordered, ({ lesson }) => lesson)].flatMap(([lesson, blocks]) => {
      const stem = digest(`${school.name}\n${lesson}`);
      return blocks.map((block, index) => [block, `${stem}-${index + 1}@shoal`] as const);
    }),
  );
}

/** Nothing for a block that is outside the week, or whose day never comes in the term. */
function timesOf(
  { day, period, length }: Placement,
  { term, clock, days }: CalendarAssumptions,
): string[] | undefined {
  if (day >= days.offsets.length || period >= clock.periods.length) return undefined;
  const [opens, closes] = [Date.parse(term.start), Date.parse(term.end)];
  const monday = opens - ((new Date(opens).getUTCDay() + 6) % 7) * DAY;
  const inFirstCycle = monday + days.offsets[day] * DAY;
  const first = inFirstCycle < opens ? inFirstCycle + days.weeks * 7 * DAY : inFirstCycle;
  if (first > closes) return undefined;
  const periods = clock.periods.slice(period, period + length);
  return [
    `DTSTART:${floating(first + periods[0][0] * MINUTE)}`,
    `DTEND:${floating(first + Math.max(...periods.map(([, end]) => end)) * MINUTE)}`,
    `RRULE:FREQ=WEEKLY;${days.weeks > 1 ? `INTERVAL=${days.weeks};` : ''}UNTIL=${floating(closes + DAY - 1)}`,
  ];
}

/** An iCalendar file with an event for each block, repeating weekly through the term. */
export function writeIcs(
  project: Project,
  timetable: Timetable,
  words: ExportWords,
  { now, owner }: CalendarOptions,
): Uint8Array {
  const { school } = project;
  const { placements } = timetable;
  const assumptions = calendarAssumptions(project, now);
  if (!(Date.parse(assumptions.term.start) <= Date.parse(assumptions.term.end))) {
    throw new FileError({ code: 'badValue', place: 'term', field: 'end', value: assumptions.term.end });
  }
  const caution = cautionFor({ school, placements }, words.paper);
  const blocks = owner ? weekCells(school, placements, owner).map((cell) => cell.placement) : placements;
  const ids = idsOf(school, blocks);

  const events = blocks.flatMap((block) => {
    const lesson = lookup(school).lessons.get(block.lesson);
    const times = timesOf(block, assumptions);
    if (!lesson || !times) return [];
    const { subject, attendees, teachers, rooms } = cellText(school, block, lesson);
    const who = cellText(school, block, lesson, owner).attendees;
    const details = [teachers.join(', '), attendees.join(', '), caution?.reason];
    return [
      'BEGIN:VEVENT',
      `UID:${ids.get(block)}`,
      `DTSTAMP:${floating(now.getTime())}Z`,
      // Calendars take an event that they know only if its number has risen.
      `SEQUENCE:${Math.floor(now.getTime() / MINUTE)}`,
      ...times,
      `SUMMARY:${escapeText([subject, who.join(', ')].filter(Boolean).join(' · '))}`,
      `DESCRIPTION:${escapeText(details.filter(Boolean).join('\n'))}`,
      ...(rooms.length > 0 ? [`LOCATION:${escapeText(rooms.join(', '))}`] : []),
      `STATUS:${caution ? 'TENTATIVE' : 'CONFIRMED'}`,
      'END:VEVENT',
    ];
  });
  const name = [caution?.badge, owner && namesOf(school).of(owner.id), school.name]
    .filter(Boolean)
    .join(' · ');
  const head = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Shoal//Timetable//EN',
    'CALSCALE:GREGORIAN',
    `X-WR-CALNAME:${escapeText(name)}`,
  ];
  return new TextEncoder().encode([...head, ...events, 'END:VCALENDAR'].map(fold).join(''));
}
