import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../../messages/messages';
import { EXAMPLE_SIZES, exampleSchool } from '../../school/examples';
import { lookup } from '../../school/lookup';
import type { School } from '../../school/school';
import { lesson, schoolOf } from '../../testing/schools';
import { openSheet } from '../../testing/sheets';
import { writeCsv } from '../csv/write';
import { writeTemplate } from '../xlsx/template';
import { writeXlsx } from '../xlsx/write';
import { lessonList } from './lesson-list';
import { tidy } from './table';
import { FIELDS } from './vocabulary';

/** All that a list carries, by name, since ids are made anew. */
function told(school: School) {
  const { teachers, classOf, groups, subjects, rooms, coTeachingOf } = lookup(school);
  const sorted = (named: readonly { name: string }[]) => named.map(({ name }) => name).sort();
  return {
    teachers: sorted(school.teachers),
    rooms: sorted(school.rooms),
    classes: new Map(
      school.classes.map(({ name, divisions }) => [
        name,
        divisions.map((each) => sorted(each.groups)).sort(),
      ]),
    ),
    lessons: school.lessons.map((each) => ({
      subject: subjects.get(each.subject)!.name,
      teachers: each.teachers.map((id) => teachers.get(id)!.name),
      attendees: each.attendees.map((id) => [classOf.get(id)!.name, groups.get(id)?.name]),
      hours: each.hours,
      blocks: each.blocks,
      rooms: each.rooms?.map((need) => [need.optional, ...need.choices.map((id) => rooms.get(id)!.name)]),
      together: coTeachingOf.get(each.id)?.name,
    })),
  };
}

function schoolNamed([a, b, c]: string[]): School {
  const named = (kind: string) => [a, b, c].map((name, at) => ({ id: `${kind}${at}`, name }));
  const [first, second, third] = named('group');
  return schoolOf(
    [
      lesson('one', 't0', 'c0', 3, {
        subject: 's0',
        teachers: ['t0', 't1'],
        attendees: ['c0', 'group0'],
        blocks: [2, 1],
      }),
      lesson('two', 't1', 'group2', 3, {
        subject: 's1',
        rooms: [{ choices: ['r0', 'r1'], optional: true }, { choices: ['r2'] }],
      }),
      lesson('three', '', '', 4, { subject: 's2', teachers: [], attendees: [], blocks: { min: 1, max: 2 } }),
    ],
    {
      teachers: named('t'),
      subjects: named('s'),
      rooms: named('r'),
      classes: named('c').map((each, at) => ({
        ...each,
        divisions: at === 1 ? [{ groups: [first, second] }, { groups: [third] }] : [],
      })),
      coTeachings: [{ id: 'together', name: a, lessons: ['one', 'two'] }],
    },
  );
}

describe.each([
  ['CSV', writeCsv],
  ['a workbook', writeXlsx],
])('the lesson list as %s', (_, write) => {
  const again = (school: School, { words } = MESSAGES.en.exports) =>
    openSheet(write({ school, timetables: [] }, undefined, words));

  it.each(EXAMPLE_SIZES)('gives back the %s example, with no doubt', async (size) => {
    const { school, notes } = await again(exampleSchool(size), MESSAGES.el.exports);
    expect([told(school), notes, school.skipped]).toEqual([told(exampleSchool(size)), [], []]);
  });

  it('gives back any names, and groups, teachers and classes that have no lesson', async () => {
    const awkward = fc.constantFrom(
      ...String.raw`=SUM(A1) '=A1 <b>R&D</b> C++ +30 - — 2-Jan #REF! a|b a\ \+ " ; , 't 7 _x0041_ Subject Teacher`.split(
        ' ',
      ),
    );
    const name = fc
      .oneof(awkward, fc.string({ unit: awkward, minLength: 1, maxLength: 3 }), fc.string().map(tidy))
      .filter(Boolean);
    const survives = async (names: string[]) => {
      expect(told((await again(schoolNamed(names))).school)).toEqual(told(schoolNamed(names)));
    };
    await fc.assert(fc.asyncProperty(fc.uniqueArray(name, { minLength: 3, maxLength: 3 }), survives), {
      seed: 4,
      numRuns: 60,
    });
  });

  it('is written the same again, whatever the order of the divisions', async () => {
    const plain = schoolNamed(['a', 'b', 'c']);
    const school = { ...plain, lessons: plain.lessons.toReversed() };
    const listOf = (each: School) => lessonList(each, MESSAGES.en.exports.words);
    expect(listOf((await again(school)).school)).toEqual(listOf(school));
  });

  it('keeps namesakes apart', async () => {
    const { school } = await again(schoolNamed(['Same', 'Same', 'Same (2)']));
    expect(school.teachers.map(({ name }) => name)).toEqual(['Same', 'Same (2)', 'Same (2) (2)']);
  });
});

it.each(Object.values(MESSAGES))('the template imports without a doubt', async ({ sheets }) => {
  const headings = FIELDS.slice(0, -1).map((field) => sheets.fields[field]);
  const { school, notes } = await openSheet(
    writeTemplate(sheets.template.name, [headings, ...sheets.template.rows]),
  );
  expect([school.lessons.length, school.coTeachings.length, school.rooms.length, notes]).toEqual([
    5,
    1,
    3,
    [],
  ]);
});
