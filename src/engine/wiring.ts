import { ensure } from '../school/collections';
import { firstBits, type Mask } from './bits';
import type { Draft } from './draft';
import { emptyLists, packLists, type Lists } from './lists';
import { isHeld, type Track } from './tracks';

/** What a board counts. The search for a first valid timetable is faster without the wishes. */
export type Sight = 'everything' | 'musts';

/** The fields of the records in a wiring's lists. */
export const USE = { track: 0, bits: 1, size: 2 } as const;
export const GAUGE = { table: 0, tally: 1, size: 2 } as const;
export const FEED = { seen: 0, tally: 1, daily: 2, amount: 3, size: 4 } as const;

/** What must be looked at when a piece moves, packed for the hot loop. */
export interface Wiring {
  readonly sight: Sight;
  /** By piece: its classes' tracks, then the others that it holds, then those that rules only watch. */
  readonly uses: Lists;
  readonly classUsesEnd: Int32Array;
  readonly heldUsesEnd: Int32Array;
  /** By cell, which is `day * tracks + track`. */
  readonly gauges: Lists;
  /** By piece. */
  readonly feeds: Lists;
  /** A mask for each day, from a feed's `seen` on. */
  readonly seenMasks: Int32Array;
  /** By piece: indexes into the ledger's watches. */
  readonly watches: Lists;
  counts(tally: number): boolean;
}

export function wire({ pieces, tracks, ledger, days }: Draft, sight: Sight): Wiring {
  const counts = (tally: number): boolean => sight === 'everything' || ledger.tallies[tally].term.must;

  const gauges = Array<number[] | undefined>(days * tracks.all.length).fill(undefined);
  const watched = new Set<number>();
  for (const { track, day, table, tally } of ledger.gauges) {
    if (!counts(tally)) continue;
    (gauges[day * tracks.all.length + track] ??= []).push(table, tally);
    watched.add(track);
  }

  const uses = emptyLists<number>(pieces.all.length);
  function addUses(wanted: (track: Track, index: number) => boolean): number[] {
    tracks.all.forEach((track, index) => {
      if (wanted(track, index))
        for (const use of track.uses) uses[use.piece].push(index, firstBits(use.length));
    });
    return uses.map((list) => list.length);
  }
  const isPupils = (track: Track): boolean => track.isRow || track.freelyCut;
  const classUses = addUses(isPupils);
  const heldUses = addUses((track) => isHeld(track) && !isPupils(track));
  addUses((track, index) => !isHeld(track) && watched.has(index));
  const packedUses = packLists(uses);

  const feeds = emptyLists<number>(pieces.all.length);
  const seenMasks: Mask[] = [];
  const seenOffsets = new Map<readonly Mask[], number>();
  for (const { piece, seen, tally, daily, amount } of ledger.feeds) {
    if (!counts(tally)) continue;
    feeds[piece].push(
      ensure(seenOffsets, seen, () => seenMasks.push(...seen) - days),
      tally,
      Number(daily),
      amount,
    );
  }

  const watches = emptyLists<number>(pieces.all.length);
  ledger.watches.forEach((watch, index) => {
    if (counts(watch.tally)) for (const piece of watch.pieces) watches[piece].push(index);
  });

  return {
    sight,
    uses: packedUses,
    classUsesEnd: Int32Array.from(classUses, (count, piece) => packedUses.from[piece] + count),
    heldUsesEnd: Int32Array.from(heldUses, (count, piece) => packedUses.from[piece] + count),
    gauges: packLists(gauges),
    feeds: packLists(feeds),
    seenMasks: Int32Array.from(seenMasks),
    watches: packLists(watches),
    counts,
  };
}
