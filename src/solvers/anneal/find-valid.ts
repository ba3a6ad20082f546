import { Board } from '../../engine/board';
import { openingOf, placeCarefully, waitingPieces } from '../place';
import type { Search, Steps } from '../search';
import type { Gait } from './proposer';
import { RELEASE, type Pressure } from './trouble';
import { MOVES_PER_GENERATION, Walker, type Focus } from './walker';

/** A fresh breach weighs 1, so the walk hardly ever takes one on for nothing. The pressure does the escaping. */
const TEMPERATURE = 0.14;
const PRESSURE: Pressure = { rise: 0.9, fade: 0.002 };
const MOVES_BETWEEN_PRESSES = 500;
/** A piece that moves alone ejects what it lands on, which is then a breach and moves next: an ejection chain. */
const GAIT: Gait = { alone: 0.04, classes: 0.4, sameDay: 0.15 };
const FOCUS: Focus = { musts: 0.8, wishes: 0 };
/** With more breaches than this a new best comes every few moves, and once a generation is often enough. */
const FEW_BREACHES = 8;

/**
 * A walk that is not soon valid has often settled on a wrong plan, such as a teacher's free days, and a new
 * beginning is quicker. This many generations without fewer breaches end it, and each walk is allowed more.
 */
const PATIENCE = { first: 250, growth: 1.2 };

function begin(search: Search, board: Board, scored: Board): void {
  const { problem, random } = search;
  board.load(openingOf(search));
  for (const piece of waitingPieces(board, problem.harmless, random)) placeCarefully(board, piece, random);
  search.best.offer(scored.load(board));
}

function* mend(search: Search, walker: Walker, scored: Board, patience: number): Steps {
  const { best } = search;
  const { board } = walker;
  const { scores } = board;
  let fewest = scores.hard;
  for (let idle = 0; idle < patience && best.hard > 0 && search.nextGeneration(); idle++) {
    for (let move = 1; move <= MOVES_PER_GENERATION && best.hard > 0; move++) {
      walker.step();
      if (move % MOVES_BETWEEN_PRESSES === 0) walker.musts.press(PRESSURE);
      if (scores.hard >= fewest) continue;
      fewest = scores.hard;
      idle = 0;
      if (fewest < Math.min(best.hard, FEW_BREACHES)) best.offer(scored.load(board));
    }
    if (scores.hard < best.hard) best.offer(scored.load(board));
    yield;
  }
}

/** Looks for a valid timetable with the wishes out of sight. `scored` prices each new best in full. */
export function* findValid(search: Search, scored: Board): Steps {
  const { problem, random, best } = search;
  const board = new Board(problem, 'musts');
  begin(search, board, scored);
  if (best.hard === 0 || problem.pieceCount === 0) return;

  const walker = new Walker(board, random, GAIT, FOCUS);
  walker.temperature = TEMPERATURE;
  search.stubborn = () => walker.musts.stubborn();
  for (let patience = PATIENCE.first; ; patience *= PATIENCE.growth) {
    yield* mend(search, walker, scored, patience);
    if (best.hard === 0 || search.spent >= 1) return;
    begin(search, board, scored);
    walker.musts.press(RELEASE);
  }
}
