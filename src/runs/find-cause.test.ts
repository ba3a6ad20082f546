import { describe, expect, it } from 'vitest';
import { CLASS_IDLE } from '../school/paper';
import type { Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Placement } from '../school/timetable';
import { spawnInProcess } from '../testing/in-process';
import { oddRingSchool } from '../testing/odd-ring';
import { at, lesson, schoolOf, weekOf } from '../testing/schools';
import { findCause, type CauseProgress } from './find-cause';
import { withoutLessons } from './part-of-school';

function start(school: School, locks: Placement[] = [], spawn = spawnInProcess) {
  const reports: CauseProgress[] = [];
  const search = findCause(spawn, { school, locks, conflicts: [], threads: 2 }, (each) => reports.push(each));
  return { ...search, reports };
}

const ordered = (id: string, ...lessons: string[]): Rule => ({
  id,
  form: 'relation',
  relation: 'ordered',
  lessons,
  must: true,
  weight: 1,
});
const ids = (...names: string[]) => names.map((id) => ({ id }));

describe('findCause', { timeout: 60_000 }, () => {
  it('shrinks a school to the lessons that tie each other', async () => {
    const { outcome, reports } = start(oddRingSchool());
    const ring = ids('ring-0', 'ring-1', 'ring-2', 'ring-3', 'ring-4');
    expect(await outcome).toMatchObject({
      ending: 'found',
      cause: { lessons: ring, rules: [], unavailable: [] },
    });
    expect(reports.map(({ done }) => done)).toEqual(reports.map(({ done }) => done).toSorted());
    expect(reports.at(-1)?.lessonsLeft).toBe(5);
  });

  it('keeps only the rules, unavailable times and locks that are part of it', async () => {
    const plain = schoolOf([lesson('a', 'T', 'A', 1), lesson('b', 'U', 'B', 1), lesson('c', 'V', 'C', 1)], {
      week: weekOf(1, 4),
      rules: [ordered('harmless', 'c', 'b'), ordered('guilty', 'a', 'b')],
    });
    const teachers = plain.teachers.map((teacher) => ({ ...teacher, unavailable: [3] }));
    const locks = [at('a', 0, 2, { locked: true }), at('c', 0, 0, { locked: true })];
    expect(await start({ ...plain, teachers }, locks).outcome).toMatchObject({
      cause: { lessons: ids('a', 'b'), rules: ids('guilty'), unavailable: ids('U'), locks: [locks[0]] },
    });
  });

  it('hands over a timetable if there is one after all', async () => {
    const { outcome } = start(schoolOf([lesson('a', 'T', 'A', 1)]));
    expect(await outcome).toMatchObject({ ending: 'solved', placements: [{ lesson: 'a' }] });
  });

  it('ends when cancelled, or when a worker cannot start', async () => {
    const search = start(oddRingSchool());
    search.cancel();
    expect(await search.outcome).toEqual({ ending: 'cancelled' });
    const noWorker = (): never => {
      throw new Error('no worker');
    };
    expect(await start(oddRingSchool(), [], noWorker).outcome).toEqual({
      ending: 'crashed',
      error: 'no worker',
    });
  });
});

it('does not hold a class to having no gaps once one of its lessons is taken away', () => {
  const lessons = [lesson('a', 'T', 'A', 1), lesson('b', 'U', 'A', 1), lesson('c', 'U', 'B', 1)];
  const { rules } = withoutLessons(schoolOf(lessons, { rules: [CLASS_IDLE] }), ['a']);
  expect(rules).toMatchObject([{ who: { kind: 'classes', ids: ['B'] } }]);
});
