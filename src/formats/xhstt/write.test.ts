import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import { range } from '../../school/collections';
import { exampleSchool } from '../../school/examples';
import { PAPER_WISHES, withPaperWishes } from '../../school/paper';
import type { Project } from '../../school/project';
import { totalHours, type School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { randomSchool } from '../../testing/arbitrary-school';
import { solveNow } from '../../testing/in-process';
import { at, lesson, schoolOf } from '../../testing/schools';
import { dataPath, SHOAL_DATA } from '../../testing/shared-data';
import { judge } from '../../testing/xhstt-judge';
import { readProject } from '../project/read';
import { writeProject } from '../project/write';
import { readXhstt } from './read';
import { writeXhstt } from './write';

const SMALL = readFileSync(new URL('fixtures/small.xml', import.meta.url), 'utf8');

const written = (project: Project) => writeXhstt(project, project.timetables);
const anew = (school: School, placements: readonly Placement[]) =>
  written({ school, timetables: [{ id: 't', name: 't', placements }] });
const costOf = ({ school, timetables }: Project) => {
  const { hard, soft } = review(school, timetables.at(-1)!.placements);
  return [hard, soft];
};

describe('a school that came from XHSTT', () => {
  const project = readProject(writeProject(readXhstt(SMALL)));

  it('is written as its own instance, also after a project file', () => {
    const { text, ...about } = written(project);
    expect(about).toEqual({ edited: false, leftOut: [], scale: 1 });
    expect(readXhstt(text)).toMatchObject({ school: project.school, timetables: project.timetables });
  });

  it('keeps its ids under the paper’s wishes, which it cannot say', () => {
    const { text, leftOut } = written({ ...project, school: withPaperWishes(project.school) });
    expect(readXhstt(text).school).toEqual(project.school);
    expect(leftOut).toEqual(PAPER_WISHES.map(({ id }) => id));
  });

  it('is written anew once edited, so that the edit is not lost', () => {
    const teachers = project.school.teachers.map((teacher) => ({ ...teacher, unwanted: [0] }));
    const { text, edited, scale } = written({ ...project, school: { ...project.school, teachers } });
    expect([edited, scale]).toEqual([true, 10]);
    expect(costOf(readXhstt(text))).toEqual([0, 170]);
  });
});

describe('any other school', () => {
  it('opens again with the same people and hours, and says that the paper’s growth was left out', () => {
    const school = exampleSchool('small');
    const { text, leftOut } = anew(school, []);
    const size = (each: School) => [each.teachers.length, each.classes.length, totalHours(each.lessons)];
    expect(size(readXhstt(text).school)).toEqual(size(school));
    expect(leftOut).toEqual(expect.arrayContaining(PAPER_WISHES.map(({ id }) => id)));
  });

  it('has no clash where co-taught lessons share a class, and keeps odd names as text', () => {
    const lessons = [lesson('a', '<T&1>', 'A', 1), lesson('b', '"T2"', 'A', 1)];
    const school = schoolOf(lessons, { coTeachings: [{ id: 'co', lessons: ['a', 'b'] }] });
    const again = readXhstt(anew(school, [at('a', 0, 0), at('b', 0, 0)]).text);
    expect(costOf(again)).toEqual([0, 0]);
    expect(again.school.teachers.map(({ name }) => name)).toEqual(['<T&1>', '"T2"']);
  });
});

describe.skipIf(!SHOAL_DATA)('under the independent judge', () => {
  it('real schools cost the same, as the input’s instance and as a new one', () => {
    const texts = ['greece-4', 'italy-1', 'czech', 'finland-high', 'spain'].map((name) =>
      readFileSync(dataPath('xhstt', `${name}.xml`), 'utf8'),
    );
    const projects = texts
      .map(readXhstt)
      .map((project) => ({ ...project, timetables: project.timetables.slice(-1) }));
    const expected = projects.map((project) => [costOf(project)]);
    expect(judge(projects.map((project, index) => [texts[index], written(project).text]))).toEqual(expected);
    expect(judge(projects.map((project) => [written({ ...project, origin: undefined }).text]))).toEqual(
      expected,
    );
  });

  it('no random rule is written stricter than it is, and those not reported cost the same', () => {
    const cases = range(20).flatMap((seed) => {
      const whole = randomSchool(seed);
      const bare = { ...whole, rules: [] };
      const { placements, hard } = solveNow({
        school: bare,
        method: 'anneal',
        seed,
        generations: 3,
        until: 'valid',
      });
      const schools = whole.rules.flatMap((rule) =>
        [true, false].map((must) => ({ ...whole, rules: [{ ...rule, must }] })),
      );
      return hard > 0
        ? []
        : schools.map((school) => ({
            seed,
            rule: school.rules[0],
            ...review(school, placements),
            ...anew(school, placements),
          }));
    });
    const scores = judge(cases.map(({ text }) => [text]));
    for (const [index, { seed, rule, hard, soft, leftOut, scale }] of cases.entries()) {
      const [[judgedHard, judgedSoft]] = scores[index];
      const about = JSON.stringify({ seed, rule });
      if (hard === 0) expect(judgedHard, about).toBe(0);
      else if (!leftOut.includes(rule.id)) expect(judgedHard, about).toBeGreaterThan(0);
      if (leftOut.length === 0) expect(judgedSoft, about).toBeCloseTo(soft * scale);
    }
    expect(cases.filter(({ leftOut, soft }) => leftOut.length === 0 && soft > 0).length).toBeGreaterThan(5);
  });
});
