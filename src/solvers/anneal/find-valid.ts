import { Board } from '../../engine/board';
import { openingOf, placeCarefully, waitingPieces } from '../place';
import type { Search, Steps } from '../search';
import type { Gait } from './proposer';
import type { Pressure } from './trouble';
import { MOVES_PER_GENERATION, Walker, type Focus } from './walker';

/** A fresh breach weighs 1, so the walk hardly ever takes one on for nothing. The pressure does the escaping. */
const TEMPERATURE = 0.11;
const PRESSURE: Pressure = { rise: 0.45, fade: 0.002 };
const MOVES_BETWEEN_PRESSES = 500;
/** A piece that moves alone ejects what it lands on, which is then a breach and moves next: an ejection chain. */
const GAIT: Gait = { alone: 0.08, classes: 0.4 };
const FOCUS: Focus = { musts: 0.45, wishes: 0 };
/** With more breaches than this a new best comes every few moves, and once a generation is often enough. */
const FEW_BREACHES = 8;

/** Looks for a valid timetable with the wishes out of sight. `scored` prices each new best in full. */
export function* findValid(search: Search, scored: Board): Steps {
  const { problem, random, best } = search;
  const board = new Board(problem, 'musts').load(openingOf(search));
  for (const piece of waitingPieces(board, problem.harmless, random)) placeCarefully(board, piece, random);
  best.offer(scored.load(board));
  if (best.hard === 0 || problem.pieceCount === 0) return;

  const walker = new Walker(board, random, GAIT, FOCUS);
  walker.temperature = TEMPERATURE;
  search.stubborn = () => walker.musts.stubborn();
  while (best.hard > 0 && search.nextGeneration()) {
    for (let move = 1; move <= MOVES_PER_GENERATION && best.hard > 0; move++) {
      walker.step();
      if (move % MOVES_BETWEEN_PRESSES === 0) walker.musts.press(PRESSURE);
      if (board.scores.hard < Math.min(best.hard, FEW_BREACHES)) best.offer(scored.load(board));
    }
    if (board.scores.hard < best.hard) best.offer(scored.load(board));
    yield;
  }
}
