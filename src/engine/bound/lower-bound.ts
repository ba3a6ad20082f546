import type { Problem } from '../problem';
import { Scores } from '../scores';
import { blockBounds } from './blocks';
import { TrackBounds } from './tracks';

/** No valid timetable of the problem costs less: the sum of what each teacher, class or lesson cannot avoid. */
export function lowerBound(problem: Problem): number {
  const scores = new Scores(problem.prices);
  return new TrackBounds(problem, scores).total() + blockBounds(problem, scores);
}
