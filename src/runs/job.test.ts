import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openDocument } from '../formats/open-document';
import { review } from '../review/review';
import { compareCosts } from '../school/cost';
import { update } from '../school/edits/records';
import { exampleSchool } from '../school/examples';
import { lookup } from '../school/lookup';
import { PAPER_WISHES } from '../school/paper';
import { startOf } from '../school/timetable';
import { movedBlocks } from '../school/timetables/difference';
import { slotAt } from '../school/week';
import { arbitrarySchool } from '../testing/arbitrary-school';
import { solveNow } from '../testing/in-process';
import { at, lesson, schoolOf, weekOf } from '../testing/schools';
import { readData, SHOAL_DATA } from '../testing/shared-data';
import { METHODS } from './methods';

const school = exampleSchool('small');
const solved = solveNow({ school, method: 'anneal', seed: 1, generations: 100 });

describe.each(METHODS.filter((method) => method !== 'auto'))('%s', (method) => {
  const request = { school, method, seed: 5, generations: 30, refine: 'day' } as const;

  it('repeats from its seed, and reports what the reviewer finds', () => {
    const result = solveNow(request);
    expect(solveNow(request).placements).toEqual(result.placements);
    expect(solveNow({ ...request, seed: 6 }).placements).not.toEqual(result.placements);
    expect(review(school, result.placements).hard).toBe(result.hard);
    expect(review(school, result.placements).fitness).toBeCloseTo(result.fitness, 4);
  });

  it('repeats a run that had a time limit from its pace', () => {
    const timed = { ...request, generations: undefined, seconds: 0.15 };
    const { pace, placements } = solveNow(timed);
    expect(solveNow({ ...timed, pace }).placements).toEqual(placements);
  });

  it('leaves locked blocks where they are', () => {
    const from = solved.placements.map((block) => (block.day === 2 ? { ...block, locked: true } : block));
    const { placements } = solveNow({ ...request, from });
    expect(placements).toEqual(expect.arrayContaining(from.filter((block) => block.locked)));
  });

  it('puts lessons that a must pins at their times from the start', () => {
    const within = [slotAt(1, 2), slotAt(3, 0)];
    const pinned = schoolOf([lesson('art', 'T', '7A', 2), lesson('music', 'U', '7A', 3)], {
      week: weekOf(5, 7),
      rules: [
        {
          id: 'pin',
          form: 'limit',
          must: true,
          weight: 1,
          who: { kind: 'lessons', ids: ['art'] },
          measure: 'blocks',
          per: 'week',
          max: 0,
          outside: within,
        },
      ],
    });
    const { placements } = solveNow({ ...request, school: pinned, generations: 1, refine: 'none' });
    expect(
      placements
        .filter((block) => block.lesson === 'art')
        .map(startOf)
        .sort(),
    ).toEqual(within);
  });

  it('never improves a timetable into a worse one', () => {
    const { placements } = solveNow({ ...request, goal: 'improve', from: solved.placements });
    expect(compareCosts(review(school, placements), solved)).toBeLessThanOrEqual(0);
  });

  it('ends, with a true cost, on any school', () => {
    const check = (any: typeof school) => {
      const result = solveNow({
        ...request,
        school: any,
        generations: 3,
        parameters: { particles: 3, numberOfFish: 4 },
      });
      expect(review(any, result.placements).fitness).toBeCloseTo(result.fitness, 4);
    };
    check(schoolOf([]));
    check(schoolOf([lesson('art', 'T', '7A', 3, { blocks: [2, 1] })], { week: weekOf(1, 1) }));
    fc.assert(fc.property(arbitrarySchool, check), { seed: 3, numRuns: 30, endOnFailure: true });
  });
});

describe('annealing', () => {
  it('finds a valid timetable and stops there when asked to', () => {
    expect(solveNow({ school, method: 'auto', seed: 2, generations: 2000, until: 'valid' })).toMatchObject({
      hard: 0,
      ending: 'target',
    });
  });

  it.skipIf(!SHOAL_DATA)('leaves a hopeless start', async () => {
    const { project } = await openDocument(readData('fet', 'fet7-a.fet'));
    const request = { school: project.school, method: 'anneal', until: 'valid', generations: 2_000 } as const;
    for (const seed of [1, 2, 3, 4, 5, 6]) expect(solveNow({ ...request, seed }).hard).toBe(0);
  });

  it('says when a timetable cannot be improved', () => {
    const sixHours = schoolOf([lesson('maths', 'T', '7A', 6)], { rules: PAPER_WISHES });
    const result = solveNow({ school: sixHours, method: 'auto', seed: 1, generations: 2000 });
    expect(result.ending).toBe('optimal');
    expect(result.soft).toBeCloseTo(0.95 * 1.3);
  });

  it('chooses rooms for locked blocks that have none', () => {
    const inLabs = { rooms: [{ choices: ['lab 1', 'lab 2'] }] };
    const labs = schoolOf([lesson('a', 'T', '7A', 1, inLabs), lesson('b', 'U', '7B', 1, inLabs)]);
    const from = ['a', 'b'].map((id) => at(id, 0, 0, { locked: true }));
    const { placements } = solveNow({ school: labs, method: 'auto', seed: 1, generations: 5, from });
    expect(placements.flatMap((block) => block.rooms).sort()).toEqual(['lab 1', 'lab 2']);
  });

  it('names who stayed in conflict', () => {
    const overworked = schoolOf([lesson('a', 'T', '7A', 2), lesson('b', 'T', '7B', 2)], {
      week: weekOf(1, 3),
    });
    const { conflicts } = solveNow({ school: overworked, method: 'auto', seed: 1, generations: 20 });
    expect(conflicts[0]).toMatchObject({ code: 'clash', party: { id: 'T' } });
  });
});

describe('repair', () => {
  it('leaves a valid timetable alone', () => {
    const { placements } = solveNow({
      school,
      method: 'auto',
      seed: 1,
      goal: 'repair',
      from: solved.placements,
    });
    expect(placements).toEqual(expect.arrayContaining([...solved.placements]));
  });

  it('moves the fewest lessons, and among those ways takes the best', () => {
    const teachers = [
      { id: 'T', name: 'T', unavailable: [0], unwanted: [2, 3] },
      { id: 'U', name: 'U' },
    ];
    const changed = schoolOf([lesson('art', 'T', '7A', 1), lesson('music', 'U', '7A', 1)], {
      teachers,
      week: weekOf(1, 5),
    });
    const from = [at('art', 0, 0), at('music', 0, 1)];
    const { placements } = solveNow({
      school: changed,
      method: 'auto',
      seed: 1,
      goal: 'repair',
      from,
      generations: 20,
    });
    expect(placements.map(startOf)).toEqual([4, 1]);
  });

  it.skipIf(!SHOAL_DATA)('mends a school so tight that no few moves will do', async () => {
    const tight = (await openDocument(readData('fet', 'brazil-day.fet'))).project.school;
    const request = { method: 'auto', seed: 1 } as const;
    const from = solveNow({ ...request, school: tight, until: 'valid', generations: 5_000 }).placements;
    const lost = from[120];
    const [id] = lookup(tight).lessons.get(lost.lesson)!.teachers;
    const unavailable = [...(lookup(tight).teachers.get(id)!.unavailable ?? []), startOf(lost)];
    const changed = update(tight, 'teachers', id, { unavailable });
    const { hard, placements } = solveNow({
      ...request,
      school: changed,
      goal: 'repair',
      from,
      generations: 600,
    });
    expect(hard).toBe(0);
    expect(movedBlocks(from, placements)).toBeLessThan(from.length / 10);
  });

  it('places a new lesson without moving the others', () => {
    const grown = schoolOf([lesson('art', 'T', '7A', 1), lesson('music', 'U', '7A', 1)], {
      week: weekOf(1, 2),
    });
    const { placements } = solveNow({
      school: grown,
      method: 'auto',
      seed: 1,
      goal: 'repair',
      from: [at('art', 0, 1)],
      generations: 20,
    });
    expect(placements.map(startOf)).toEqual([1, 0]);
  });
});
