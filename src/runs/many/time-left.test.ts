import { expect, it } from 'vitest';
import { secondsLeft } from './time-left';

const waiting = (entrant: number) => ({ entrant, done: 0, seconds: 0 });

it('knows nothing before any run has a pace', () => {
  expect(secondsLeft([waiting(0), waiting(1)], 2)).toBeNull();
});

it('times each entrant by its own runs', () => {
  const begun = [
    { entrant: 0, done: 1, seconds: 1 },
    { entrant: 1, done: 0.5, seconds: 5 },
  ];
  expect(secondsLeft([...begun, waiting(0), waiting(1)], 1)).toBe(5 + 1 + 10);
  expect(secondsLeft([...begun, waiting(0), waiting(1)], 2)).toBe(1 + 10);
});

it('lets spare workers shorten no single run', () => {
  expect(secondsLeft([{ entrant: 0, done: 0.25, seconds: 2 }], 8)).toBe(6);
});
