import type { Board } from '../../engine/board';
import { lowerBound } from '../../engine/bound/lower-bound';
import type { Search, Steps } from '../search';
import { Annealer } from './annealer';
import { cooling, glance, PATIENT, polish, RESTLESS, scaleOf, warming, type Temperament } from './schedule';

/** Shares of the budget. What is left goes to the temperament that did better in its trial. */
const GLANCE_SHARE = 0.04;
const TRIAL_SHARE = 0.11;
/** The last share of each anneal, which goes on from its best timetable by the true weights. */
const POLISH_SHARE = 0.1;

/** Anneals a valid timetable, finding its own temperatures and its own way of moving. */
export function* improve(search: Search, board: Board): Steps {
  search.phase = 'improving';
  search.lowerBound = lowerBound(search.problem);
  if (search.isOptimal || search.problem.pieceCount === 0) return;
  const annealer = new Annealer(search, board);
  const { continues } = search.options;
  const glanceShare = continues ? 0 : GLANCE_SHARE;
  yield* annealer.cool(glance(scaleOf(board)), RESTLESS, glanceShare);
  const scale = scaleOf(board.load(search.best));

  function* anneal(
    temperament: Temperament,
    share: number,
    stages = continues ? warming : cooling,
  ): Generator<void, number, void> {
    board.load(search.best);
    const cooled = yield* annealer.cool(stages(scale, temperament), temperament, share * (1 - POLISH_SHARE));
    board.load(cooled.hard === 0 ? cooled : search.best);
    const polished = yield* annealer.cool(polish(scale, temperament), PATIENT, share * POLISH_SHARE);
    return cooled.hard === 0 ? Math.min(cooled.soft, polished.soft) : Infinity;
  }

  const restless = yield* anneal(RESTLESS, TRIAL_SHARE);
  const patient = yield* anneal(PATIENT, TRIAL_SHARE);
  yield* anneal(patient < restless ? PATIENT : RESTLESS, 1 - glanceShare - 2 * TRIAL_SHARE, cooling);
}
