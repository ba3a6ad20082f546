import { unique } from '../school/collections';
import { compareCosts } from '../school/cost';
import type { Id, School } from '../school/school';
import type { Placement } from '../school/timetable';
import { dayOf, periodOf, slotAt, type Slot } from '../school/week';
import { covers, startAt, startDay, startPeriod, UNPLACED, type Start } from './bits';
import { Board } from './board';
import { Chain, Reach } from './chain';
import { findingsOfMove, type Finding } from './findings';
import { blocksOfPiece, givenSnapshot } from './placements';
import { compile, type Problem } from './problem';

/** One block's move. `from` is the very placement that was given, or absent for a block out of the tray. */
export interface Shift {
  readonly from?: Placement;
  readonly to: Placement;
}

/** A move and what it would change. Costs and amounts are differences: below zero is better. */
export interface Outcome {
  /** The block that was picked up comes first. */
  readonly shifts: readonly Shift[];
  readonly hard: number;
  readonly soft: number;
  readonly findings: readonly Finding[];
}

export interface Drop {
  /** Where the block would start. */
  readonly slot: Slot;
  /** The plain swap: the lessons that its classes have there take its old place. Absent if they cannot. */
  readonly swap?: Outcome;
  /** The block alone, whatever it lands on. */
  readonly alone: Outcome;
  /** The chain of swaps that adds no clash, where the plain swap breaks more musts than it does. */
  readonly chain?: Outcome;
}

/** A placement of the timetable, or a block in the tray. */
export type Pickup = Placement | Pick<Placement, 'lesson' | 'length'>;

/** Past this many, a fault's pieces are too many to try everywhere while the user waits. */
const MOST_PIECES_TRIED = 40;

export function applyOutcome(placements: readonly Placement[], { shifts }: Outcome): Placement[] {
  const left = new Set(shifts.map((shift) => shift.from));
  return [...placements.filter((placement) => !left.has(placement)), ...shifts.map((shift) => shift.to)];
}

export const breaksMust = (outcome: Outcome): boolean =>
  outcome.findings.some(({ must, amount }) => must && amount > 0);

/** Answers "what if?" about one timetable, for moving by hand. Make a new one when the timetable changes. */
export class Adviser {
  private readonly problem: Problem;
  private readonly board: Board;
  private readonly chain: Chain;

  constructor(school: School, placements: readonly Placement[]) {
    this.problem = compile(school, { from: placements, keepBlocks: true });
    this.board = new Board(this.problem).load(givenSnapshot(this.problem));
    this.chain = new Chain(this.board, this.problem.fitting);
  }

  /** What dropping would do, for each other slot where the block fits. None for a locked block. */
  drops(pickup: Pickup): Drop[] {
    const piece = this.pieceOf(pickup);
    if (piece === undefined) return [];
    return this.startsOf(piece).flatMap((start) => {
      const [alone, swap, chain] = [Reach.nobody, Reach.classes, Reach.everyone].map((reach) =>
        this.outcomeOf(piece, start, reach),
      );
      if (!alone) return [];
      const helps = chain && !breaksMust(chain) && breaksMust(swap ?? alone);
      return {
        slot: slotAt(startDay(start), startPeriod(start)),
        alone,
        swap,
        chain: helps ? chain : undefined,
      };
    });
  }

  /** The best few moves that lessen a fault, break no must and leave the timetable better. */
  fixes(
    fault: Pick<Finding, 'rule' | 'party'> & { code: string; lessons: readonly Id[]; slots: readonly Slot[] },
    most = 3,
  ): Outcome[] {
    const { problem, board } = this;
    const isAtFault = (finding: Finding): boolean =>
      finding.code === fault.code &&
      finding.rule === fault.rule &&
      (finding.party.kind === 'lessons' || finding.party.id === fault.party.id);
    const isThere = (piece: number): boolean =>
      fault.slots.length === 0
        ? board.starts[piece] === UNPLACED
        : fault.slots.some((slot) =>
            covers(board.starts[piece], problem.lengthOf[piece], dayOf(slot), periodOf(slot)),
          );
    const named = fault.lessons
      .flatMap((id) => problem.pieces.sharesOf(id))
      .map((share) => share.piece)
      .filter(isThere);
    // A gap or a short day is as often mended by bringing one of the party's other lessons.
    const theirs = problem.tracks.all
      .filter(({ owners }) => fault.code === 'rule' && owners.some(({ id }) => id === fault.party.id))
      .flatMap(({ uses }) => uses.map((use) => use.piece));

    const found = new Map<string, Outcome>();
    for (const piece of unique([...named, ...theirs]).slice(0, MOST_PIECES_TRIED)) {
      for (const outcome of this.improvements(piece)) {
        if (
          breaksMust(outcome) ||
          !outcome.findings.some((finding) => isAtFault(finding) && finding.amount < 0)
        )
          continue;
        found.set(
          outcome.shifts
            .map(({ to }) => JSON.stringify(to))
            .sort()
            .join(),
          outcome,
        );
      }
    }
    return [...found.values()]
      .sort((a, b) => compareCosts(a, b) || a.shifts.length - b.shifts.length)
      .slice(0, most);
  }

  private improvements(piece: number): Outcome[] {
    const { board, problem } = this;
    const moves = this.startsOf(piece).flatMap((start) =>
      [Reach.classes, Reach.everyone].flatMap((reach) => this.outcomeOf(piece, start, reach, true) ?? []),
    );
    for (let need = problem.firstNeed[piece]; need < problem.firstNeed[piece + 1]; need++) {
      const { choices, locked } = problem.tracks.needs[need];
      for (const room of locked ? [] : choices) {
        board.move.clear().add(piece, board.starts[piece]).withRoom(need, room);
        moves.push(...[this.outcomeOfMove(true)].filter((outcome) => outcome !== undefined));
      }
    }
    return moves;
  }

  private pieceOf(pickup: Pickup): number | undefined {
    const { pieces } = this.problem;
    const shares = pieces.sharesOf(pickup.lesson).filter(({ part }) => part.length === pickup.length);
    const start = 'day' in pickup ? startAt(pickup.day, pickup.period) : UNPLACED;
    const startsAt = (wanted: Start): number | undefined =>
      shares.find(({ piece }) => pieces.all[piece].given === wanted)?.piece;
    // A block that no longer fits where it lies is, to the engine, in the tray.
    return startsAt(start) ?? startsAt(UNPLACED) ?? shares.at(0)?.piece;
  }

  private startsOf(piece: number): Start[] {
    const { fitting } = this.problem;
    return Array.from({ length: fitting.size(piece) }, (_, index) => fitting.at(piece, index));
  }

  private outcomeOf(piece: number, start: Start, reach: Reach, onlyIfBetter = false): Outcome | undefined {
    return this.chain.build(piece, start, reach) ? this.outcomeOfMove(onlyIfBetter) : undefined;
  }

  private outcomeOfMove(onlyIfBetter: boolean): Outcome | undefined {
    const { board } = this;
    const { scores, move } = board;
    const before = { hard: scores.hard, soft: scores.soft };
    if (!board.attempt()) return undefined;
    const outcome =
      onlyIfBetter && compareCosts(scores, before) >= 0
        ? undefined
        : {
            shifts: [...move.pieces.subarray(0, move.size)].flatMap((piece) => this.shiftsOf(piece)),
            hard: scores.hard - before.hard,
            soft: Number((scores.soft - before.soft).toFixed(9)),
            findings: findingsOfMove(board),
          };
    board.undo();
    return outcome;
  }

  private shiftsOf(piece: number): Shift[] {
    const { sources } = this.problem.pieces.all[piece];
    if (this.board.starts[piece] === UNPLACED) return [];
    return blocksOfPiece(this.problem, this.board, piece).map((to, part) => ({ from: sources[part], to }));
  }
}
