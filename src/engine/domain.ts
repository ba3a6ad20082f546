import { groupBy, sum } from '../school/collections';
import {
  countBits,
  firstBits,
  hasBit,
  lowestBit,
  startAt,
  startDay,
  startPeriod,
  startsWithin,
  type Mask,
  type Start,
} from './bits';
import type { Draft } from './draft';
import { emptyLists, packLists, type Lists } from './lists';
import type { Random } from './random';

/** Where each piece may start. */
export class Domain {
  /** The starts of each kind of piece. */
  private readonly starts: Lists;
  private readonly masks: Int32Array;
  /** Pieces that have more than one start. */
  readonly movable: Int32Array;

  constructor(
    private readonly kindOf: Int32Array,
    private readonly days: number,
    masksByKind: readonly (readonly Mask[])[],
  ) {
    this.masks = Int32Array.from(masksByKind.flat());
    this.starts = packLists(masksByKind.map(startsIn));
    this.movable = kindOf.map((_, piece) => piece).filter((piece) => this.size(piece) > 1);
  }

  has(piece: number, start: Start): boolean {
    const day = startDay(start);
    return day >= 0 && day < this.days && hasBit(this.on(piece, day), startPeriod(start));
  }

  on(piece: number, day: number): Mask {
    return this.masks[this.kindOf[piece] * this.days + day];
  }

  size(piece: number): number {
    const kind = this.kindOf[piece];
    return this.starts.from[kind + 1] - this.starts.from[kind];
  }

  at(piece: number, index: number): Start {
    return this.starts.items[this.starts.from[this.kindOf[piece]] + index];
  }

  any(piece: number, random: Random): Start {
    return this.at(piece, random.below(this.size(piece)));
  }
}

function startsIn(masks: readonly Mask[]): Start[] {
  const starts: Start[] = [];
  masks.forEach((mask, day) => {
    for (let rest = mask; rest !== 0; rest &= rest - 1) starts.push(startAt(day, lowestBit(rest)));
  });
  return starts;
}

/** Starts that keep each kind in open periods, and a locked piece where it is. */
export function fittingStarts({ pieces, open }: Draft): Mask[][] {
  const masks = emptyLists<Mask>(pieces.kinds);
  for (const { kind, length, locked, given } of pieces.all) {
    masks[kind] = open.map((mask, day) =>
      locked ? (day === startDay(given) ? 1 << startPeriod(given) : 0) : startsWithin(mask, length),
    );
  }
  return masks;
}

/** Fitting starts, less those that break a must wherever the movable pieces are. */
export function harmlessStarts(draft: Draft, fitting: readonly Mask[][]): Mask[][] {
  const { pieces, tracks, periods } = draft;
  let masks = fitting.map((days) => [...days]);
  function avoid(piece: number, length: number, taken: readonly Mask[]): void {
    const own = masks[pieces.all[piece].kind];
    taken.forEach((mask, day) => (own[day] &= startsWithin(~mask & firstBits(periods), length)));
  }
  // A kind with no harmless start must still go somewhere, and is priced there.
  const orElse = (wider: readonly Mask[][]): Mask[][] =>
    masks.map((days, kind) => [...(days.some((mask) => mask !== 0) ? days : wider[kind])]);

  for (const [piece, barred] of draft.barredStarts) avoid(piece, 1, barred);
  for (const [track, barred] of draft.barredPeriods) {
    for (const { piece, length } of tracks.all[track]?.uses ?? []) avoid(piece, length, barred);
  }
  for (const { piece, length, choices, optional } of tracks.needs) {
    const barredInAll = (day: number): Mask =>
      choices.reduce((mask, room) => mask & (draft.barredPeriods.get(room)?.[day] ?? 0), ~0);
    if (!optional && choices.length > 0)
      avoid(
        piece,
        length,
        draft.open.map((_, day) => barredInAll(day)),
      );
  }
  const alone = orElse(fitting);
  masks = orElse(fitting);

  const onlyStart = alone.map((days) => (isSingle(days) ? startsIn(days)[0] : undefined));
  for (const { uses } of tracks.all.filter((track) => track.owners.length > 0)) {
    const taken = draft.open.map(() => 0);
    for (const { piece, length } of uses) {
      const start = onlyStart[pieces.all[piece].kind];
      if (start !== undefined) taken[startDay(start)] |= firstBits(length) << startPeriod(start);
    }
    if (taken.every((mask) => mask === 0)) continue;
    for (const { piece, length } of uses)
      if (onlyStart[pieces.all[piece].kind] === undefined) avoid(piece, length, taken);
  }
  return orElse(alone);
}

/** Fitting starts, except for a kind that needs every harmless start it has, which is as good as locked. */
export function roamingStarts(
  { pieces }: Draft,
  fitting: readonly Mask[][],
  harmless: readonly Mask[][],
): Mask[][] {
  const byKind = groupBy(pieces.all, (piece) => piece.kind);
  return harmless.map((masks, kind) =>
    sum(masks.map(countBits)) === byKind.get(kind)?.length ? masks : fitting[kind],
  );
}

function isSingle(masks: readonly Mask[]): boolean {
  const used = masks.filter((mask) => mask !== 0);
  return used.length === 1 && (used[0] & (used[0] - 1)) === 0;
}
