import {
  countBits,
  lowestBit,
  startAt,
  startDay,
  startPeriod,
  startsWithin,
  UNPLACED,
  type Mask,
  type Start,
} from '../engine/bits';
import type { Board } from '../engine/board';
import type { Domain } from '../engine/domain';
import { givenSnapshot } from '../engine/placements';
import type { Random } from '../engine/random';
import type { Snapshot } from '../engine/snapshot';
import { USE } from '../engine/wiring';
import type { Search } from './search';

/** How many starts a careful placing compares. */
const STARTS_COMPARED = 8;

/** What a search begins from: the given timetable if it continues one, else only its locks. */
export function openingOf({ problem, options }: Search, whole = options.continues): Snapshot {
  const given = givenSnapshot(problem);
  if (!whole) problem.pieces.all.forEach(({ locked }, piece) => locked || (given.starts[piece] = UNPLACED));
  return given;
}

/** The pieces that have no place yet: those with least choice first, then the largest, otherwise by chance. */
export function waitingPieces(board: Board, domain: Domain, random: Random): number[] {
  const { problem, wiring } = board;
  const bulk = (piece: number): number =>
    problem.lengthOf[piece] * (wiring.heldUsesEnd[piece] - wiring.uses.from[piece]);
  const waiting = [...board.starts.keys()].filter(
    (piece) => board.starts[piece] === UNPLACED && domain.size(piece) > 0,
  );
  const ease = new Float64Array(problem.pieceCount);
  for (const piece of waiting) ease[piece] = (domain.size(piece) - 1) / (1 + bulk(piece));
  return random.shuffled(waiting).sort((a, b) => ease[a] - ease[b]);
}

/** For each day, the starts at which the piece's tracks, up to the use `end`, are all free. */
function freeStarts(board: Board, domain: Domain, piece: number, end: number): Mask[] {
  const { items, from } = board.wiring.uses;
  return board.problem.open.map((_, day) => {
    let starts = domain.on(piece, day);
    for (let use = from[piece]; use < end; use += USE.size) {
      starts &= startsWithin(~board.busyOn(items[use + USE.track], day), countBits(items[use + USE.bits]));
    }
    return starts;
  });
}

function anyStart(masks: readonly Mask[], random: Random): Start {
  let skip = random.below(masks.reduce((count, mask) => count + countBits(mask), 0));
  for (let day = 0; day < masks.length; day++) {
    for (let rest = masks[day]; rest !== 0; rest &= rest - 1)
      if (skip-- === 0) return startAt(day, lowestBit(rest));
  }
  return UNPLACED;
}

function attemptAt(board: Board, piece: number, start: Start): boolean {
  board.move.clear().add(piece, start);
  return start !== UNPLACED && board.attempt();
}

function placeAnywhere(board: Board, domain: Domain, piece: number, random: Random): void {
  const count = domain.size(piece);
  const first = random.below(count);
  for (let step = 0; step < count; step++) {
    if (attemptAt(board, piece, domain.at(piece, (first + step) % count))) return board.keep();
  }
}

/** The paper's "random structure": each class's lessons in random cells of its row, whatever the teachers do. */
export function scatter(board: Board, random: Random): Board {
  const { roaming } = board.problem;
  for (const piece of waitingPieces(board, roaming, random)) {
    const free = freeStarts(board, roaming, piece, board.wiring.classUsesEnd[piece]);
    if (attemptAt(board, piece, anyStart(free, random))) board.keep();
    else placeAnywhere(board, roaming, piece, random);
  }
  return board;
}

/** Puts a piece at the least strained of a few starts: where all are free if can be, else where its classes are. */
export function placeCarefully(board: Board, piece: number, random: Random): void {
  const { harmless, fitting } = board.problem;
  const { heldUsesEnd, classUsesEnd, uses } = board.wiring;
  for (const end of [heldUsesEnd[piece], classUsesEnd[piece], uses.from[piece]]) {
    const free = freeStarts(board, harmless, piece, end);
    let [chosen, leastStrain] = [UNPLACED, Infinity];
    for (let tried = 0; tried < STARTS_COMPARED; tried++) {
      const start = anyStart(free, random);
      if (!attemptAt(board, piece, start)) break;
      if (board.scores.strain < leastStrain) [chosen, leastStrain] = [start, board.scores.strain];
      board.undo();
      free[startDay(start)] &= ~(1 << startPeriod(start));
    }
    if (attemptAt(board, piece, chosen)) return board.keep();
  }
  placeAnywhere(board, fitting, piece, random);
}
