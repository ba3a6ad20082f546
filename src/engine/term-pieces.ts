import { memoize } from '../school/collections';
import { emptyLists, packLists, type Lists } from './lists';
import type { Problem } from './problem';

/** By the tally of a must's term: the pieces whose moves can change it. */
export const termPieces = memoize(({ ledger, tracks, unplacedTally, days }: Problem): Lists => {
  const pieces = emptyLists<number>(ledger.tallies.length);
  const isMust = (tally: number): boolean => ledger.tallies[tally].term.must;
  const lastTrackOf = new Map<number, number>();
  for (const { track, tally } of ledger.gauges) {
    const term = ledger.termTally(tally);
    // A track's gauges for one term come together, one for each day.
    if (!isMust(term) || lastTrackOf.get(term) === track) continue;
    lastTrackOf.set(term, track);
    for (const use of tracks.all[track].uses) pieces[term].push(use.piece);
    for (const need of tracks.all[track].guests) pieces[term].push(tracks.needs[need].piece);
  }
  for (const { piece, tally, daily } of ledger.feeds) {
    if (!isMust(tally)) continue;
    for (let day = 0; day < (daily ? days : 1); day++) pieces[ledger.termTally(tally + day)].push(piece);
  }
  for (const watch of ledger.watches) if (isMust(watch.tally)) pieces[watch.tally] = [...watch.pieces];
  unplacedTally.forEach((tally, piece) => pieces[tally].push(piece));
  return packLists(pieces);
});
