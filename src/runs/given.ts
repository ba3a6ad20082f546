import { Board } from '../engine/board';
import { givenSnapshot, placementsOf } from '../engine/placements';
import { compile } from '../engine/problem';
import { compareCosts, type Cost } from '../school/cost';
import type { Placement } from '../school/timetable';
import type { RunRequest } from './request';

/**
 * The given timetable, unless the search has bettered it. A search joins neighbouring hours of a freely
 * cut lesson into one block, so even where it begins can differ from what the user had.
 */
export function noWorseThanGiven(
  { school, from }: RunRequest,
  found: Cost,
): (Cost & { placements: Placement[] }) | undefined {
  const problem = compile(school, { from, keepBlocks: true });
  const board = new Board(problem).load(givenSnapshot(problem));
  if (compareCosts(found, board.scores) < 0) return undefined;
  const { hard, soft, fitness } = board.scores;
  return { hard, soft, fitness, placements: placementsOf(problem, board) };
}
