import { NONE, startAt, startDay } from '../engine/bits';
import { Board } from '../engine/board';
import { compareCosts } from '../engine/scores';
import { Proposer, type Gait } from './anneal/proposer';
import { Trouble } from './anneal/trouble';

import { openingOf, scatter } from './place';
import type { Search, Steps } from './search';

const EXCHANGES_PER_STEP = 1_000;
/** Refinement ends when this many exchanges for each piece and slot have brought nothing, or at the cap. */
const PATIENCE = { day: 5, week: 100 } as const;
const MOST_FRUITLESS_EXCHANGES = 1_000_000;

const REFINING: Gait = { alone: 0, classes: 0, surelyFollowed: 1 };
/** A chain through teachers keeps their clashes as they are, so while there are any, some follow the classes alone. */
const MENDING: Gait = { ...REFINING, classes: 0.5 };
/** The shares of exchanges that begin at a broken rule, and that stay within a day when they need not. */
const FOCUS = 0.5;
const SAME_DAY_SHARE = 0.15;

/** Accepts Kempe exchanges that are no worse, and nothing else. */
function* exchange(search: Search, board: Board, scope: 'day' | 'week'): Steps {
  const { problem, random, best } = search;
  const { scores } = board;

  const mending = new Proposer(board, random, MENDING);
  const refining = new Proposer(board, random, REFINING);
  const musts = new Trouble(board, random, 'musts');
  const wishes = new Trouble(board, random, 'wishes');
  const present = { hard: scores.hard, soft: scores.soft };

  function propose(): boolean {
    const proposer = present.hard > 0 ? mending : refining;
    const trouble = present.hard > 0 ? musts : wishes;
    const piece =
      trouble.count > 0 && random.chance(FOCUS) ? trouble.anyPiece() : random.below(problem.pieceCount);
    if (piece === NONE) return false;
    if (scope === 'week' && !random.chance(SAME_DAY_SHARE)) return proposer.anyMove(piece);
    return proposer.moveTo(piece, startAt(startDay(board.starts[piece]), random.below(problem.periods)));
  }

  function tryExchange(): void {
    if (!propose() || !board.attempt()) return;
    if (compareCosts(scores, present) > 0) return board.undo();
    board.keep();
    present.hard = scores.hard;
    present.soft = scores.soft;
  }

  const patience = Math.min(
    MOST_FRUITLESS_EXCHANGES,
    PATIENCE[scope] * problem.pieceCount * problem.days * problem.periods,
  );
  for (let fruitless = 0; fruitless < patience && scores.fitness > 0;) {
    musts.survey();
    wishes.survey();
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
