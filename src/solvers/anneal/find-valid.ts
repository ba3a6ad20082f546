import { Board } from '../../engine/board';
import { openingOf, placeCarefully, waitingPieces } from '../place';
import type { Search, Steps } from '../search';
import { K } from './tune';
import { MOVES_PER_GENERATION, Walker } from './walker';

/** Looks for a valid timetable with the wishes out of sight. `scored` prices each new best in full. */
export function* findValid(search: Search, scored: Board): Steps {
  const { problem, random, best } = search;
  const board = new Board(problem, 'musts').load(openingOf(search));
  for (const piece of waitingPieces(board, problem.harmless, random)) placeCarefully(board, piece, random);
  best.offer(scored.load(board));
  if (best.hard === 0 || problem.pieceCount === 0) return;

  const walker = new Walker(board, random, { alone: K.inv0, classes: K.inv1 }, { musts: K.focus, wishes: 0 });
  walker.temperature = K.t1;
  search.stubborn = () => walker.musts.stubborn();
  const pressure = { rise: K.rise, fade: K.decay };
  while (best.hard > 0 && search.nextGeneration()) {
    for (let move = 1; move <= MOVES_PER_GENERATION && board.scores.hard > 0; move++) {
      walker.step();
      if (move % 500 === 0) walker.musts.press(pressure);
      if (board.scores.hard < Math.min(best.hard, FEW_BREACHES)) best.offer(scored.load(board));
    }
    if (board.scores.hard < best.hard) best.offer(scored.load(board));
    yield;
  }
}

/** With more breaches than this a new best comes every few moves, and once a generation is often enough. */
const FEW_BREACHES = 8;
