import { describe, expect, it } from 'vitest';
import { range } from '../../school/collections';
import { holm, mannWhitney } from './mann-whitney';

const test = (a: number[], b: number[]) => mannWhitney(a, b, (x, y) => x - y);

// The expected values are SciPy 1.17's: mannwhitneyu, and permutation_test where small samples tie.
describe('mannWhitney', () => {
  it.each([
    ['no ties', [19, 22, 16, 29, 24], [20, 11, 17, 12], 17, 0.1111111111],
    ['ties', [5, 5, 6, 7, 5, 6], [7, 8, 6, 9, 7, 7, 10], 3.5, 0.0099067599],
    ['almost all tied', [0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 1, 2], 12, 0.1282051282],
  ])('is exact for small samples: %s', (_, a, b, u, p) => {
    expect(test(a, b)).toEqual({ u, p: expect.closeTo(p, 9) });
    expect(test(b, a)).toEqual({ u: a.length * b.length - u, p: expect.closeTo(p, 9) });
  });

  it('corrects large samples for ties and continuity', () => {
    const a = range(40).map((i) => i % 7);
    const b = range(35).map((i) => 1 + (i % 8));
    expect(test(a, b)).toEqual({ u: 467, p: expect.closeTo(0.0128092118, 6) });
  });

  it.each([1, 10, 100])('finds no difference between %i equal values each', (size) => {
    const same = Array<number>(size).fill(4);
    expect(test(same, same)).toEqual({ u: (size * size) / 2, p: 1 });
  });

  it('cannot tell three runs from three, however far apart', () => {
    expect(test([1, 2, 3], [70, 80, 90]).p).toBeCloseTo(0.1, 12);
  });
});

describe('holm', () => {
  it('scales the smallest most, and keeps their order', () => {
    expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02]);
  });

  it('never exceeds 1', () => {
    expect(holm([0.6, 0.9])).toEqual([1, 1]);
  });
});
