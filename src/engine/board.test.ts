import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { review } from '../review/review';
import { arbitrarySchool } from '../testing/arbitrary-school';
import { UNPLACED } from './bits';
import { Board } from './board';
import { Chain, Reach } from './chain';
import { findingsOn } from './findings';
import { givenSnapshot, placementsOf } from './placements';
import { compile } from './problem';
import { Random } from './random';

const RUNS = { endOnFailure: true, seed: 2015, numRuns: Number(process.env.SHOAL_PROPERTY_RUNS ?? 300) };

/** Attempts a move of any sort: a chain, a change of room, or a piece to or from the tray. */
function attemptAny(board: Board, random: Random) {
  const { problem } = board;
  const piece = random.below(problem.pieceCount);
  if (problem.fitting.size(piece) === 0) return false;
  if (random.chance(0.03)) board.move.clear().add(piece, UNPLACED);
  else if (random.chance(0.2) && problem.tracks.needs.length > 0) {
    const need = random.below(problem.tracks.needs.length);
    const { piece: housed, choices } = problem.tracks.needs[need];
    if (choices.length === 0) return false;
    board.move.clear().add(housed, board.starts[housed]).withRoom(need, random.pick(choices));
  } else {
    const chain = new Chain(board, problem.fitting);
    chain.keepsBlocks = random.chance(0.5);
    if (!chain.build(piece, problem.fitting.any(piece, random), random.below(3) as Reach)) return false;
  }
  return board.attempt();
}

function wander(board: Board, random: Random, moves: number) {
  for (let move = 0; move < moves; move++) {
    if (!attemptAny(board, random)) continue;
    if (random.chance(0.7)) board.keep();
    else board.undo();
  }
}

function byRule(
  faults: readonly { code: string; rule?: string; must: boolean; amount: number; cost: number }[],
) {
  const sums = new Map<string, number>();
  for (const { code, rule, must, amount, cost } of faults) {
    sums.set(rule ?? code, (sums.get(rule ?? code) ?? 0) + amount + (must ? 0 : 1000 * cost));
  }
  return new Map([...sums].map(([key, total]) => [key, total.toFixed(4)]));
}

const costOf = ({ scores }: Board) => [scores.hard, scores.soft, scores.fitness];

describe('a board', () => {
  it('agrees with the reviewer, rule by rule, after any moves', () => {
    fc.assert(
      fc.property(arbitrarySchool, fc.nat(), (school, seed) => {
        const board = new Board(compile(school));
        const random = new Random(seed);
        for (const moves of [0, 10, 60, 60]) {
          wander(board, random, moves);
          const reviewed = review(school, placementsOf(board.problem, board));
          expect(byRule(findingsOn(board))).toEqual(byRule(reviewed.faults));
          expect(board.scores.hard).toBe(reviewed.hard);
          expect(board.scores.soft).toBeCloseTo(reviewed.soft, 6);
          expect(board.scores.fitness).toBeCloseTo(reviewed.fitness, 5);
        }
      }),
      RUNS,
    );
  });

  it('is as it was after a move is undone', () => {
    fc.assert(
      fc.property(arbitrarySchool, fc.nat(), (school, seed) => {
        const board = new Board(compile(school));
        const random = new Random(seed);
        wander(board, random, 80);
        const before = [costOf(board), placementsOf(board.problem, board), findingsOn(board)];
        for (let move = 0; move < 20; move++) if (attemptAny(board, random)) board.undo();
        expect([costOf(board), placementsOf(board.problem, board), findingsOn(board)]).toEqual(before);
      }),
      RUNS,
    );
  });

  it('reads back the timetables that it writes, and counts the same musts without the wishes', () => {
    fc.assert(
      fc.property(arbitrarySchool, fc.nat(), fc.boolean(), (school, seed, keepBlocks) => {
        const board = new Board(compile(school));
        wander(board, new Random(seed), 400);
        fc.pre(findingsOn(board).every(({ code }) => code !== 'unplaced' && code !== 'blocks'));
        const from = placementsOf(board.problem, board);
        const problem = compile(school, { from, keepBlocks });
        const again = new Board(problem, 'musts').load(givenSnapshot(problem));
        const asSet = (blocks: object[]) => blocks.map((block) => JSON.stringify(block)).sort();
        const isPlain =
          school.coTeachings.length === 0 && school.rules.every((rule) => rule.form !== 'relation');
        fc.pre(isPlain || !keepBlocks);
        expect(asSet(placementsOf(problem, again))).toEqual(asSet(from));
        expect(again.scores.hard).toBe(board.scores.hard);
      }),
      RUNS,
    );
  });
});
