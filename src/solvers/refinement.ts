import { startAt, startDay, UNPLACED } from '../engine/bits';
import { Board } from '../engine/board';
import { Chain, Reach } from '../engine/chain';
import { compareCosts } from '../engine/scores';
import { openingOf, scatter } from './place';
import type { Search, Steps } from './search';

import { K } from './anneal/tune';
const EXCHANGES_PER_STEP = 1_000;
/** Refinement ends when this many exchanges for each piece and slot have brought nothing, or at the cap. */
const PATIENCE = { day: 10, week: 150 } as const;
const MOST_FRUITLESS_EXCHANGES = 1_500_000;
/** A chain through teachers keeps their clashes as they are, so some follow the classes alone. */
const CLASS_CHAIN_SHARE = { valid: 0.1, invalid: 0.5 } as const;

/** Accepts Kempe exchanges that are no worse, and nothing else. */
function* exchange(search: Search, board: Board, scope: 'day' | 'week'): Steps {
  const { problem, random, best } = search;
  const { movable } = problem.fitting;
  const chain = new Chain(board, problem.fitting);
  const { scores } = board;
  const present = { hard: scores.hard, soft: scores.soft };
  const patience = Math.min(
    MOST_FRUITLESS_EXCHANGES,
    PATIENCE[scope] * K.rpat * movable.length * problem.days * problem.periods,
  );

  function tryExchange(): void {
    const piece = random.pick(movable);
    const from = board.starts[piece];
    const to =
      (scope === 'day' || random.chance(K.rday)) && from !== UNPLACED
        ? startAt(startDay(from), random.below(problem.periods))
        : problem.fitting.any(piece, random);
    const classesOnly = random.chance(present.hard > 0 ? CLASS_CHAIN_SHARE.invalid : K.rcls);
    chain.keepsBlocks = random.chance(0.5);
 chain.favourShort(K.rlong, random);
    if (!chain.build(piece, to, classesOnly ? Reach.classes : Reach.everyone) || !board.attempt()) return;
    if (compareCosts(scores, present) > 0) return board.undo();
    board.keep();
    present.hard = scores.hard;
    present.soft = scores.soft;
  }

  for (let fruitless = 0; fruitless < patience && scores.fitness > 0;) {
    for (let count = 0; count < EXCHANGES_PER_STEP; count++) tryExchange();
    fruitless = compareCosts(scores, best) < 0 ? 0 : fruitless + EXCHANGES_PER_STEP;
    best.offer(board);
    yield;
  }
}

/** The paper's "Local Search Procedure", as we read it: within each day, then across the week. */
export function* localSearch(search: Search): Steps {
  const { refine = 'week' } = search.options;
  if (refine === 'none') return;
  search.phase = 'refinement';
  // The driver notes here where the swarm ended.
  yield;
  const board = new Board(search.problem).load(search.best);
  yield* exchange(search, board, 'day');
  if (refine === 'week') yield* exchange(search, board, 'week');
}

/** The control: the same refinement from a random start, with no swarm before it. */
export function* refinementAlone(search: Search): Steps {
  search.phase = 'swarm';
  search.best.offer(scatter(new Board(search.problem).load(openingOf(search)), search.random));
  yield* localSearch(search);
}
