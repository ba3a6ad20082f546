import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import { at, lesson, schoolOf, weekOf } from '../../testing/schools';
import { range } from '../collections';
import { namesOf } from '../names';
import type { Project } from '../project';
import type { Limit, Relation } from '../rule';
import type { School } from '../school';
import { slotAt, slotsOfDay } from '../week';
import { copyClass, nextClassName, setGroups } from './classes';
import { addCoTeaching, coTeachingKind, teachTogether } from './co-teachings';
import { setBlocks, setHours } from './lessons';
import { lossesBetween } from './losses';
import { addNamed, update } from './records';
import { remove } from './remove';
import { addRule } from './rules';
import { withSchool } from './settle';
import { insertDay, insertPeriod, removeFromWeek } from './week';

const lessons = [
  lesson('maths', 'T1', '7A', 4),
  lesson('art', 'T2', '7A', 4),
  lesson('music', 'T2', '7B', 2),
];
const school = schoolOf(lessons);
const projectOf = (of: School, placements = [at('maths', 1, 2)]): Project => ({
  school: of,
  timetables: [{ id: 't', name: 't', placements }],
});
const limit = (more: Partial<Limit>): Limit => ({
  ...{ id: 'rule', form: 'limit', must: true, weight: 1, measure: 'hours', per: 'day', max: 0 },
  who: { kind: 'teachers' },
  ...more,
});
const refused = (code: string) => expect.objectContaining({ reason: expect.objectContaining({ code }) });

describe('deleting', () => {
  it('keeps a teacher’s lessons, drops a rule about them alone, and says so', () => {
    const before = projectOf({ ...school, rules: [limit({ who: { kind: 'teachers', ids: ['T1'] } })] });
    const after = withSchool(before, remove(before.school, ['T1']));
    expect(after.school.rules).toEqual([]);
    expect(lossesBetween(before, after, ['T1'])).toMatchObject({
      lessons: [],
      lessonsLosingTeacher: ['maths'],
      rules: [{ id: 'rule' }],
      placedHours: 0,
    });
  });

  it('takes a class’s lessons and their places with it', () => {
    const before = projectOf(school);
    const after = withSchool(before, remove(school, ['7A']));
    expect(lossesBetween(before, after)).toMatchObject({ lessons: ['maths', 'art'], placedHours: 1 });
  });

  it('breaks a chain of consecutive lessons instead of joining its ends', () => {
    const five = schoolOf([...'abcde'].map((id) => lesson(id, 'T1', '7A', 1)));
    const chain: Relation = {
      id: 'r',
      form: 'relation',
      relation: 'consecutive',
      must: true,
      weight: 1,
      lessons: [...'abcde'],
    };
    expect(remove({ ...five, rules: [chain] }, ['c']).rules).toMatchObject([
      { lessons: ['a', 'b'] },
      { lessons: ['d', 'e'] },
    ]);
  });
});

describe('a timetable', () => {
  it('stays when hours fall, and the reviewer shows the surplus', () => {
    const before = projectOf(school, [at('music', 0, 0), at('music', 1, 0)]);
    const after = withSchool(before, setHours(school, 'music', 1));
    expect(after.timetables).toBe(before.timetables);
    expect(review(after.school, after.timetables[0].placements).faults).toContainEqual(
      expect.objectContaining({ code: 'surplus', amount: 1 }),
    );
  });

  it('follows a lesson to its only room, unless it is published', () => {
    const withLab = update(addNamed(school, 'rooms', 'lab', 'Lab'), 'lessons', 'maths', {
      rooms: [{ choices: ['lab'] }],
    });
    expect(withSchool(projectOf(school), withLab).timetables[0].placements[0].rooms).toEqual(['lab']);
    const published = { ...projectOf(school), published: 't' };
    expect(withSchool(published, withLab).timetables).toBe(published.timetables);
  });
});

describe('hours and blocks', () => {
  const together = teachTogether(school, ['maths', 'art', 'music']);
  const shapes = (of: School) => of.lessons.map(({ hours, blocks }) => [hours, blocks]);

  it('change together in a co-teaching, while a shorter partner stays shorter', () => {
    expect(shapes(setHours(setBlocks(together, 'music', [2]), 'art', 5))).toEqual([
      [5, [2, 1, 1, 1]],
      [5, [2, 1, 1, 1]],
      [2, undefined],
    ]);
    expect(setHours(together, 'art', 1).lessons.map(({ hours }) => hours)).toEqual([1, 1, 1]);
  });

  it('refuses blocks that cannot be taught', () => {
    expect(() => setBlocks(school, 'maths', [8])).toThrow(refused('blockTooLong'));
    expect(() => setBlocks(school, 'maths', { min: 3, max: 3 })).toThrow(refused('notBlocks'));
  });
});

describe('classes', () => {
  const parts = ['maths', 'art'].map((id, index) => ({
    subject: `subject-${id}`,
    teachers: [`T${index + 1}`],
    group: id,
  }));
  const split = addCoTeaching(school, { classes: ['7A'], hours: 3, parts });
  const named = (of: School) => of.lessons.map(({ id }) => namesOf(of).of(id));

  it('split for a co-teaching take over the lessons already listed', () => {
    expect(named(split)).toEqual(['subject-maths (7A maths)', 'subject-art (7A art)', 'subject-music (7B)']);
    expect(coTeachingKind(split, split.coTeachings[0])).toBe('split');
  });

  it('are copied with their groups, lessons and co-teachings', () => {
    const copied = copyClass(split, '7A', 'copy', nextClassName(split, '7A'));
    expect(named(copied).slice(3)).toEqual(['subject-maths (7C maths)', 'subject-art (7C art)']);
    expect(copied.coTeachings[1].lessons).toEqual(copied.lessons.slice(3).map(({ id }) => id));
  });

  it('keep a group’s lessons when it is renamed or moved, and lose them when it is left out', () => {
    expect(named(setGroups(split, '7A', [['sums', 'art']]))[0]).toBe('subject-maths (7A sums)');
    expect(named(setGroups(split, '7A', [['art', 'maths', 'drama']]))).toEqual(named(split));
    expect(named(setGroups(split, '7A', [['art']]))).toEqual(named(split).slice(1));
  });
});

describe('the week', () => {
  it('extends a day off to a new period, and a daily break to a new day', () => {
    const lunch = range(5).map((day) => slotAt(day, 3));
    const week = { ...school.week, closed: lunch };
    const start = update({ ...school, week }, 'teachers', 'T1', { unavailable: slotsOfDay(week, 1) });
    const after = insertDay(insertPeriod(projectOf(start), 7, '8'), 5, 'Saturday').school;
    expect(after.teachers[0].unavailable).toEqual(slotsOfDay(after.week, 1));
    expect(after.week.closed).toEqual([...lunch, slotAt(5, 3)]);
  });

  it('drops “only on Friday” with Friday, and sends Friday’s blocks to the tray', () => {
    const rules = [limit({ outside: slotsOfDay(school.week, 4) })];
    const after = removeFromWeek(
      projectOf({ ...school, rules }, [at('art', 4, 0), at('art', 3, 0)]),
      'days',
      [0, 4],
    );
    expect(after.school.rules).toEqual([]);
    expect(after.timetables[0].placements).toEqual([at('art', 2, 0)]);
  });
});

describe('limits', () => {
  it('refuse an edit that passes them', () => {
    expect(() => insertDay(projectOf({ ...school, week: weekOf(31, 7) }), 0, 'More')).toThrow(
      refused('overLimit'),
    );
    const divided = setGroups(
      school,
      '7A',
      range(11).map(() => ['a', 'b']),
    );
    expect(() => withSchool(projectOf(school), divided)).toThrow(refused('overLimit'));
    expect(() => withSchool(projectOf(school), setHours(school, 'art', 39_999))).toThrow(
      refused('overLimit'),
    );
  });
});

it('a wish for a room lets the solver choose that room', () => {
  const rule = { id: '', form: 'room', must: false, weight: 1, lessons: ['art'], rooms: ['lab'] } as const;
  const wished = addRule(addNamed(school, 'rooms', 'lab', 'Lab'), rule);
  expect(wished.lessons[1].rooms).toEqual([{ choices: ['lab'], optional: true }]);
});
