import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../engine/random';
import { parseProject } from '../../formats/project/read';
import { projectRecord } from '../../formats/project/write';
import { review } from '../../review/review';
import { randomSchool } from '../../testing/arbitrary-school';
import { range } from '../collections';
import { lookup } from '../lookup';
import { blocksOf, cutEvenly } from '../meetings';
import type { Project } from '../project';
import { roomNeeds } from '../rooms';
import { groupsOf, isRange, type School } from '../school';
import { roomsOf, slotsOf, type Placement } from '../timetable';
import { allSlots } from '../week';
import { copyClass, nextClassName, setGroups } from './classes';
import { addCoTeaching, teachApart, teachTogether } from './co-teachings';
import { allIds, newId } from './ids';
import { giveTo, setBlocks, setHours } from './lessons';
import { addNamed, paint } from './records';
import { Refusal } from './refusal';
import { remove } from './remove';
import { addRule } from './rules';
import { settle } from './settle';
import { insertDay, insertPeriod, removeFromWeek } from './week';

const SEEDED = { seed: 4, numRuns: 60 };

function scattered(school: School, random: Random): Placement[] {
  const { days, periods } = school.week;
  return school.lessons.flatMap((lesson) => {
    const blocks = blocksOf(school, lesson);
    return (isRange(blocks) ? cutEvenly(lesson.hours, blocks.max) : blocks).map((length) => ({
      lesson: lesson.id,
      day: random.below(days.length),
      period: random.below(periods.length - length + 1),
      length,
      rooms: roomNeeds(school, lesson).map(({ choices }) => choices[0]),
    }));
  });
}

function randomProject(seed: number): Project {
  const school = randomSchool(seed);
  return { school, timetables: [{ id: 't', name: 't', placements: scattered(school, new Random(seed)) }] };
}

function randomEdit(project: Project, random: Random): Project {
  const { school } = project;
  const some = <T>(values: readonly T[], most: number) =>
    random.shuffled(values).slice(0, 1 + random.below(most));
  const [lessons, classes, rooms] = [school.lessons, school.classes, school.rooms].map((list) =>
    some<{ id: string }>(list, 3).map(({ id }) => id),
  );
  const name = `name ${random.below(20)}`;
  const { days, periods } = school.week;
  const parts = some(school.subjects, 3).map(({ id }) => ({ subject: id, teachers: [], group: id }));
  const ofSchool = [
    () => remove(school, some(allIds(school), 2)),
    () => addNamed(school, 'teachers', newId(school, 'teacher'), name),
    () => setHours(school, lessons[0], 1 + random.below(6)),
    () => setBlocks(school, lessons[0], some([undefined, [2], [3, 2], { min: 2, max: 2 }], 1)[0]),
    () =>
      giveTo(
        school,
        lessons[0],
        classes.map((id) => [id]),
      ),
    () =>
      setGroups(
        school,
        classes[0],
        range(random.below(3)).map(() => some([...'abcd'], 3)),
      ),
    () => copyClass(school, classes[0], newId(school, 'class'), nextClassName(school, '7A')),
    () => teachTogether(school, lessons),
    () => teachApart(school, lessons[0]),
    () => addCoTeaching(school, { classes, hours: 2, parts }),
    () => paint(school, some(allIds(school), 5), some(allSlots(school.week), 6), 'unavailable'),
    () => addRule(school, { id: '', form: 'room', must: false, weight: 1, lessons, rooms }),
  ].map((edit) => () => ({ ...project, school: edit() }));
  const ofWeek = [
    () => insertDay(project, random.below(days.length + 1), name),
    () => insertPeriod(project, random.below(periods.length + 1), name),
    () => removeFromWeek(project, 'days', [random.below(days.length)]),
    () => removeFromWeek(project, 'periods', [random.below(periods.length)]),
  ];
  try {
    return settle(project, some([...ofSchool, ...ofWeek], 1)[0]());
  } catch (error) {
    if (error instanceof Refusal) return project;
    throw error;
  }
}

function slotsNamed(school: School) {
  const owners = [
    school.teachers,
    school.classes,
    school.classes.flatMap(groupsOf),
    school.rooms,
    school.lessons,
  ];
  return [
    school.week.closed,
    ...owners.flat().flatMap((owner) => [owner.unavailable ?? [], owner.unwanted ?? []]),
    ...school.rules.flatMap((rule) => (rule.form === 'limit' ? [rule.within ?? [], rule.outside ?? []] : [])),
  ].flat();
}

describe('any sequence of edits', () => {
  it('leaves a project that the file reader takes, with nothing outside the week or the school', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = new Random(seed);
        const project = range(25).reduce((edited) => randomEdit(edited, random), randomProject(seed));
        const { school, timetables } = parseProject(JSON.parse(JSON.stringify(projectRecord(project))));
        const inWeek = new Set(allSlots(school.week));
        const { placements } = timetables[0];
        const { lessons, rooms } = lookup(school);
        expect(
          [...slotsNamed(school), ...placements.flatMap(slotsOf)].filter((slot) => !inWeek.has(slot)),
        ).toEqual([]);
        expect(placements.filter((block) => !lessons.has(block.lesson))).toEqual([]);
        expect(placements.flatMap(roomsOf).filter((room) => !rooms.has(room))).toEqual([]);
        expect(review(school, placements).fitness).toBeGreaterThanOrEqual(0);
      }),
      SEEDED,
    );
  });
});

describe('deleting what a rule names', () => {
  it('never makes the rule bind anyone new', () => {
    const bound = (school: School, rule: School['rules'][number]): readonly string[] => {
      if (rule.form !== 'limit') return rule.lessons;
      const { who } = rule;
      if (who.kind === 'lessonSets') return who.sets.flat();
      return (who.ids ?? school[who.kind].map(({ id }) => id)).filter((id) => !who.except?.includes(id));
    };
    fc.assert(
      fc.property(fc.nat(), fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), (seed, picks) => {
        const school = randomSchool(seed);
        const ids = allIds(school);
        const after = remove(
          school,
          picks.map((pick) => ids[pick % ids.length]),
        );
        for (const before of school.rules) {
          const rule = after.rules.find(({ id }) => id === before.id);
          if (rule) expect(bound(school, before)).toEqual(expect.arrayContaining([...bound(after, rule)]));
        }
      }),
      SEEDED,
    );
  });

  it('never makes a timetable break a rule between lessons that it kept before', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { school: whole, timetables } = randomProject(seed);
        const { placements } = timetables[0];
        const broken = new Set(review(whole, placements).faults.map((fault) => fault.rule));
        const rules = whole.rules.filter(
          (rule) => !broken.has(rule.id) && (rule.form !== 'limit' || rule.who.kind === 'lessonSets'),
        );
        for (const { id } of whole.lessons) {
          const left = placements.filter((block) => block.lesson !== id);
          const { faults } = review(remove({ ...whole, rules }, [id]), left);
          expect(faults.filter((fault) => fault.code === 'rule')).toEqual([]);
        }
      }),
      SEEDED,
    );
  });
});

describe('changing the week', () => {
  it('is undone by taking the new day away again', () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(), (seed, place) => {
        const project = randomProject(seed);
        const at = place % (project.school.week.days.length + 1);
        const { school, timetables } = removeFromWeek(insertDay(project, at, 'New'), 'days', [at]);
        expect(timetables).toEqual(project.timetables);
        expect(slotsNamed(school)).toEqual(slotsNamed(project.school));
      }),
      SEEDED,
    );
  });

  it('moves blocks and painted times together, so each fault of availability stays', () => {
    const painted = ({ school, timetables }: Project) =>
      review(school, timetables[0].placements)
        .faults.filter(({ code }) => ['unavailable', 'unwanted', 'closed', 'clash'].includes(code))
        .map(({ code, party, amount }) => [code, party.id, amount]);
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const project = randomProject(seed);
        fc.pre(project.school.week.periods.length < 30);
        expect(painted(insertPeriod(insertDay(project, 1, 'New'), 0, 'New'))).toEqual(painted(project));
      }),
      SEEDED,
    );
  });
});
