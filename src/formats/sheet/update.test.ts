import { describe, expect, it } from 'vitest';
import { exports } from '../../messages/en/exports';
import { exampleSchool } from '../../school/examples';
import { namesOf } from '../../school/names';
import type { Rule } from '../../school/rule';
import type { School } from '../../school/school';
import { lesson, schoolOf } from '../../testing/schools';
import { writeCsv } from '../csv/write';
import { changesOf } from './changes';
import { chooseTables, readChoices } from './reading';
import { readTables } from './tables';
import { updateSchool } from './update';

async function update(before: School, content: string | Uint8Array, keepUnlisted = false) {
  const { tables } = await readTables(
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  );
  const { school, respelt } = updateSchool(before, readChoices(chooseTables(tables)), keepUnlisted);
  return { school, respelt, changes: changesOf(before, school) };
}

const ruleOn = (id: string): Rule => ({
  id: `rule-${id}`,
  form: 'relation',
  relation: 'endsDay',
  lessons: [id],
  must: true,
  weight: 1,
});

const SCHOOL = schoolOf(
  [
    lesson('Art', 'Art 1', '7A', 2, { blocks: [2], rooms: [{ choices: ['Studio'] }], unavailable: [3] }),
    lesson('Maths', 'Maths 1', '7A', 4),
    lesson('Latin', 'Latin 1', '7A', 1),
  ],
  {
    subjects: ['Art', 'Maths', 'Latin'].map((name) => ({ id: `subject-${name}`, name })),
    teachers: ['Art 1', 'Maths 1', 'Latin 1'].map((name) => ({ id: name, name, unavailable: [100] })),
    rules: [ruleOn('Art'), ruleOn('Latin')],
  },
);
const NEXT_TERM = 'Class,Subject,Teacher,Hours\n7A,Maths,Maths 2,5\n7A,Art,ART 1,2\n7B,Maths,Maths 1,4';

describe("next term's list", () => {
  it('keeps ids, availability, rules, and what it has no column for', async () => {
    const { school } = await update(SCHOOL, NEXT_TERM);
    expect(school.lessons[0]).toEqual(SCHOOL.lessons[0]);
    expect(school.lessons[1]).toMatchObject({ id: 'Maths', hours: 5 });
    expect(school.teachers.slice(0, 3)).toEqual(SCHOOL.teachers);
    expect(school.rules).toEqual([ruleOn('Art')]);
  });

  it('says what changes', async () => {
    const { school, changes, respelt } = await update(SCHOOL, NEXT_TERM);
    expect(changes.added.map(({ id }) => namesOf(school).of(id))).toEqual(['Maths (7B)']);
    expect(changes).toMatchObject({
      changed: [{ after: { id: 'Maths' }, aspects: ['teacher', 'hours'] }],
      removed: [{ id: 'Latin' }],
      unchanged: 1,
      newTeachers: [{ name: 'Maths 2' }],
      newClasses: [{ name: '7B' }],
      leftIdle: [{ name: 'Latin 1' }],
      rulesRemoved: 1,
    });
    expect(respelt).toEqual([{ inSheet: 'ART 1', inSchool: 'Art 1' }]);
  });

  it('can leave the lessons that it does not list', async () => {
    const { school, changes } = await update(SCHOOL, NEXT_TERM, true);
    expect([school.lessons.length, school.rules, changes.removed]).toEqual([4, SCHOOL.rules, []]);
  });

  it('clears what an empty cell of its own columns says is gone', async () => {
    const { changes } = await update(SCHOOL, 'Class,Subject,Teacher,Hours,Blocks,Room\n7A,Art,Art 1,2,,');
    expect(changes.changed).toMatchObject([{ aspects: ['blocks', 'room'] }]);
  });
});

it('changes nothing when a school gets its own list back', async () => {
  const before = exampleSchool('large');
  const { school } = await update(
    before,
    writeCsv({ school: before, timetables: [] }, undefined, exports.words),
  );
  const byId = (each: School) => ({
    ...each,
    coTeachings: new Map(each.coTeachings.map((co) => [co.id, co])),
  });
  expect(byId(school)).toEqual(byId(before));
});

it('puts a new group in the division of those that it meets with', async () => {
  const rows = [
    'γαλλικά,Γαλλικά,Καθ. Γαλλικών',
    'γερμανικά,Γερμανικά,Καθ. Γερμανικών',
    'ιταλικά,Ιταλικά,Καθ. Ιταλικών',
  ];
  const sheet = [
    'Class,Group,Subject,Teacher,Hours,Together',
    ...rows.map((row) => `Α1,${row},2,Γλώσσες`),
  ].join('\n');
  const { school } = await update(exampleSchool('small'), sheet, true);
  expect(school.classes[0].divisions.map(({ groups }) => groups.length)).toEqual([3, 2, 2]);
  expect(school.coTeachings.find(({ id }) => id === 'together-french-Α1')!.lessons).toHaveLength(3);
});
