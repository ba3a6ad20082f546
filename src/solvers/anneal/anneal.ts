import { Board } from '../../engine/board';
import type { Search, Steps } from '../search';
import { findValid } from './find-valid';
import { improve } from './improve';

/** First valid, as fast as possible; then better until the budget is spent or the lower bound is met. */
export function* anneal(search: Search): Steps {
  const board = new Board(search.problem);
  yield* findValid(search, board);
  // Whoever only wants a valid timetable leaves here, before the bound is worked out.
  yield;
  if (search.best.hard === 0) yield* improve(search, board);
}
