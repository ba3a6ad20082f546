import { Board } from '../../engine/board';
import { openingOf, placeCarefully, waitingPieces } from '../place';
import type { Search, Steps } from '../search';
import { K } from './tune';
import { Walker } from './walker';

function* findValid(search: Search, full: Board): Steps {
  const { problem, random, best, options } = search;
  const board = new Board(problem, 'musts').load(openingOf(search));
  for (const piece of waitingPieces(board, problem.harmless, random)) placeCarefully(board, piece, random);
  best.offer(full.load(board));
  const walker = new Walker(board, random);
  search.stubborn = () => walker.trouble.stubborn();
  Object.assign(walker, { temperature: K.t1, focus: K.focus, aloneShare: K.inv0, classShare: K.inv1 });
  let moves = 0;
  walker.trouble.survey();
  while (best.hard > 0 && search.generation < (options.generations ?? Infinity)) {
    for (let i = 0; i < 1000 && best.hard > 0; i++) {
      const hard = board.scores.strain;
      if (walker.step()) {
        if (board.scores.hard < best.hard) best.offer(full.load(board));
        if (board.scores.strain !== hard || walker.trouble.count < board.scores.hard) walker.trouble.survey();
      }
      if (++moves % K.every === 0) {
        walker.trouble.survey();
        walker.trouble.press(K.rise, K.kept);
      }
    }
    search.generation++;
    yield;
  }
}

function* improve(search: Search, board: Board): Steps {
  const { problem, random, best, options } = search;
  search.phase = 'improving';
  const prices = problem.ledger.tallies
    .filter((t) => !t.term.must && t.term.price > 0)
    .map((t) => t.term.price)
    .sort((a, b) => a - b);
  if (prices.length === 0) return;
  const hot = K.hot * prices[prices.length - 1],
    cold = K.cold * prices[0];
  const walker = new Walker(board, random);
  Object.assign(walker, { focus: K.focus2, aloneShare: K.val0, classShare: K.val1 });
  const spent = (): number => (options.generations ? search.generation / options.generations : search.clock);
  const from = spent();
  while (spent() < 1 && best.soft > search.lowerBound) {
    walker.temperature = hot * (cold / hot) ** ((spent() - from) / (1 - from));
    walker.mustWeight = K.lam * walker.temperature;
    for (let i = 0; i < 1000; i++) if (walker.step() && board.scores.hard === 0) best.offer(board);
    walker.trouble.survey();
    walker.trouble.press(K.rise2, K.kept2);
    search.generation++;
    yield;
  }
}

export function* anneal(search: Search): Steps {
  const board = new Board(search.problem);
  yield* findValid(search, board);
  yield;
  if (search.best.hard === 0) yield* improve(search, board);
}
