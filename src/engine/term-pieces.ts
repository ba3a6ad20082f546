import { memoize } from '../school/collections';
import { NONE } from './bits';
import { emptyLists, packLists, type Lists } from './lists';
import type { Problem } from './problem';

/** By the tally of a term: the pieces whose moves can change it. */
export const termPieces = memoize(({ ledger, tracks, unplacedTally, days }: Problem): Lists => {
  const pieces = emptyLists<number>(ledger.tallies.length);
  const onTrack = tracks.all.map(({ uses, guests }) =>
    [...uses, ...guests.map((need) => tracks.needs[need])].map(({ piece }) => piece),
  );
  // A track's gauges for one term come together, one for each day.
  const lastTrackOf = new Int32Array(ledger.tallies.length).fill(NONE);
  for (const { track, tally } of ledger.gauges) {
    const term = ledger.termTally(tally);
    if (lastTrackOf[term] !== track) for (const piece of onTrack[track]) pieces[term].push(piece);
    lastTrackOf[term] = track;
  }
  for (const { piece, tally, daily } of ledger.feeds) {
    const terms = daily && ledger.tallies[tally].parent === NONE ? days : 1;
    for (let day = 0; day < terms; day++) pieces[ledger.termTally(tally + day)].push(piece);
  }
  for (const watch of ledger.watches) pieces[watch.tally] = [...watch.pieces];
  unplacedTally.forEach((tally, piece) => pieces[tally].push(piece));
  return packLists(pieces);
});
