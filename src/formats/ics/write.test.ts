import ICAL from 'ical.js';
import { describe, expect, it } from 'vitest';
import { exports } from '../../messages/en/exports';
import type { Project } from '../../school/project';
import {
  AWKWARD_PROJECT,
  AWKWARD_TIMETABLE,
  FORMULA,
  GREEK_TEACHER,
  MARKUP,
} from '../../testing/awkward-school';
import { weekOf } from '../../testing/schools';
import { calendarAssumptions } from './assumptions';
import { writeIcs, type CalendarOptions } from './write';

const NOW = new Date('2026-08-20T10:00:00Z');
/** From a Tuesday to a Monday, across the night on which Europe's clocks go back. */
const PROJECT: Project = { ...AWKWARD_PROJECT, term: { start: '2026-10-13', end: '2026-11-02' } };

const write = (timetable = AWKWARD_TIMETABLE, options: Partial<CalendarOptions> = {}, project = PROJECT) =>
  new TextDecoder().decode(writeIcs(project, timetable, exports.words, { now: NOW, ...options }));
const eventsOf = (text: string) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((each) => new ICAL.Event(each));

function startsOf(event: InstanceType<typeof ICAL.Event>): string[] {
  const iterator = event.iterator();
  const starts = [];
  for (let next = iterator.next(); next; next = iterator.next()) starts.push(next.toString());
  return starts;
}

it('repeats each block at the same hour of the clock from the first day of term to the last', () => {
  const [double, single] = eventsOf(write());
  expect(startsOf(double)).toEqual(['2026-10-19T08:15:00', '2026-10-26T08:15:00', '2026-11-02T08:15:00']);
  expect(double.endDate.toString()).toBe('2026-10-19T09:50:00');
  expect(startsOf(single)).toEqual(['2026-10-13T08:15:00', '2026-10-20T08:15:00', '2026-10-27T08:15:00']);
});

it('keeps names as text, on lines of at most 75 bytes', () => {
  const text = write();
  const [double, single] = eventsOf(text);
  expect([double.summary, double.description, double.location]).toEqual([
    `${FORMULA} · 7A`,
    `${GREEK_TEACHER}\n7A`,
    'Lab',
  ]);
  expect(single.summary).toBe(`${MARKUP} · 7A`);
  expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
});

it('gives a moved block its old id and a higher sequence number', () => {
  const moved = AWKWARD_TIMETABLE.placements.map((each) => ({ ...each, day: 2 - each.day }));
  const before = eventsOf(write());
  const after = eventsOf(write({ ...AWKWARD_TIMETABLE, placements: moved }, { now: new Date('2026-08-21') }));
  expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
  expect(new Set(before.map(({ uid }) => uid)).size).toBe(3);
  expect(after[0].sequence).toBeGreaterThan(before[0].sequence);
});

it("gives a teacher's calendar their lessons alone", () => {
  const events = eventsOf(write(AWKWARD_TIMETABLE, { owner: { kind: 'teacher', id: 'other' } }));
  expect(events.map(({ summary }) => summary)).toEqual([`${MARKUP} · 7A`]);
});

it('refuses a term that ends before it starts', () => {
  const backwards = { ...PROJECT, term: { start: '2026-10-13', end: '2026-10-12' } };
  expect(() => write(AWKWARD_TIMETABLE, {}, backwards)).toThrow('badValue');
});

describe('assumptions', () => {
  const assume = (days: string[], periods = 2, now = NOW) =>
    calendarAssumptions(
      { school: { ...PROJECT.school, week: { ...weekOf(1, periods), days } }, timetables: [] },
      now,
    );

  it('are all stated when the project says nothing, and none when it says all', () => {
    const assumed = assume(['First', 'Second']);
    expect(assumed.term).toMatchObject({ start: '2026-09-01', end: '2027-06-30' });
    expect(assumed.clock.periods).toEqual([
      [480, 525],
      [535, 580],
    ]);
    expect(exports.assumed(assumed)).toHaveLength(3);
    expect(exports.assumed(calendarAssumptions(PROJECT, NOW))).toEqual([]);
  });

  it('take spring for the school year that began in autumn', () => {
    expect(assume(['Mon'], 2, new Date('2027-03-01')).term.start).toBe('2026-09-01');
  });

  it('fit thirty periods into one day', () => {
    expect(assume(['Mon'], 30).clock.periods[29][1]).toBeLessThan(24 * 60);
  });

  it.each([
    [['ΤΡΙΤΗ', 'Πέμπτη'], [1, 3], 1],
    [['الأحد', 'الاثنين'], [6, 0], 1],
    [['Mo', 'Tu', 'We', 'Th', 'Fr'], [0, 1, 2, 3, 4], 1],
    [weekOf(10, 1).days, [0, 1, 2, 3, 4, 7, 8, 9, 10, 11], 2],
  ])('place the days %j', (days, offsets, weeks) => {
    expect(assume([...days]).days).toMatchObject({ offsets, weeks });
  });
});
