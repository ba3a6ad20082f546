import { describe, expect, it } from 'vitest';
import { runsOf, setupOf } from '../testing/comparisons';
import { lesson, schoolOf } from '../testing/schools';
import { range } from './collections';
import type { Comparison } from './comparison';
import { fingerprintOf, MOST_COMPARISONS, withComparison } from './comparisons';
import type { Project } from './project';

const school = schoolOf([lesson('maths', 'T', 'A', 2)]);
const empty: Project = { school, timetables: [] };

const comparison = (id: string, kind: Comparison['kind']): Comparison => ({
  id,
  kind,
  date: '2026-01-01T00:00:00.000Z',
  setup: setupOf(['pso']),
  schoolFingerprint: '',
  locked: [],
  runs: [],
  best: [],
  crashes: [],
});

describe('withComparison', () => {
  it('lets races push out only older races', () => {
    const races = range(MOST_COMPARISONS + 1).map((index) => comparison(`race ${index}`, 'race'));
    const many = comparison('many', 'many');
    expect([many, ...races].reduce(withComparison, empty).comparisons).toEqual([many, ...races.slice(1)]);
  });

  it('replaces an earlier state of the same comparison', () => {
    const later = { ...comparison('many', 'many'), runs: runsOf(0, [3]) };
    expect([comparison('many', 'many'), later].reduce(withComparison, empty).comparisons).toEqual([later]);
  });
});

describe('fingerprintOf', () => {
  it('ignores names and the order of keys', () => {
    const reordered = Object.fromEntries(Object.entries(school).reverse()) as typeof school;
    expect(fingerprintOf({ ...reordered, name: 'Renamed' })).toBe(fingerprintOf(school));
  });

  it('changes with what a run depends on', () => {
    const busy = { ...school, teachers: [{ ...school.teachers[0], unavailable: [0] }] };
    expect(fingerprintOf(busy)).not.toBe(fingerprintOf(school));
  });
});
