import { covers, lowestBit, NONE, startDay } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { findingOfTerm, findingsOfClash, type Finding } from '../../engine/findings';
import type { Lists } from '../../engine/lists';
import type { Random } from '../../engine/random';
import { termPieces } from '../../engine/term-pieces';

/** How the weight of a broken rule grows at each press, and the share of it that fades. */
export interface Pressure {
  readonly rise: number;
  readonly fade: number;
}

export const RELEASE: Pressure = { rise: 0, fade: 1 };

const NEGLIGIBLE_STRESS = 0.001;
/** Draws in which to find a piece on the very day that has too many blocks. */
const DRAWS_FOR_A_FULL_DAY = 6;

/** The place of a clash as it is, or the tally of a term as its complement, which is negative. */
type Breach = number;

/** Keeps a list of the musts, or the wishes, that a board breaks, and weighs those more that stay broken. */
export class Trouble {
  /** The day of the breach that `anyPiece` last drew, if it has one. */
  day = NONE;
  private readonly broken: Breach[] = [];
  private readonly stressed: Breach[] = [];
  private readonly timesBroken = new Map<Breach, number>();
  private readonly terms: Int32Array;
  private readonly piecesOf: Lists;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
    private readonly of: 'musts' | 'wishes',
  ) {
    const { tallies } = board.problem.ledger;
    const isWatched = (tally: number): boolean =>
      tallies[tally].parent === NONE && tallies[tally].term.must === (of === 'musts');
    this.terms = Int32Array.from(tallies.keys()).filter(isWatched);
    this.piecesOf = termPieces(board.problem);
  }

  get count(): number {
    return this.broken.length;
  }

  survey(): void {
    const { broken, terms } = this;
    const { scores, occupancy, problem } = this.board;
    broken.length = 0;
    if (this.of === 'musts') {
      if (scores.hard === 0) return;
      const crowded = occupancy.crowded.values;
      for (let cell = 0; cell < crowded.length; cell++) {
        if (crowded[cell] === 0 || problem.prices.owners[cell % problem.trackCount] === 0) continue;
        for (let rest = crowded[cell]; rest !== 0; rest &= rest - 1)
          broken.push(cell * problem.periods + lowestBit(rest));
      }
    }
    for (let index = 0; index < terms.length; index++)
      if (scores.amountOf(terms[index]) > 0) broken.push(~terms[index]);
  }

  /** Adds what the attempted move has broken, which is much quicker than a new survey. */
  notice(): void {
    const { broken } = this;
    const { scores, occupancy, problem } = this.board;
    const { surplus } = occupancy;
    for (let write = 0; write < surplus.writes; write++) {
      const place = surplus.written(write);
      const isClash =
        surplus.values[place] > 0 &&
        problem.prices.owners[((place / problem.periods) | 0) % problem.trackCount] > 0;
      if (isClash && !broken.includes(place)) broken.push(place);
    }
    for (let write = 0; write < scores.tallies.writes; write++) {
      const tally = scores.tallies.written(write);
      if (scores.isMust(tally) && scores.amountOf(tally) > 0 && !broken.includes(~tally)) broken.push(~tally);
    }
  }

  /** A piece that has a part in some breach, or NONE if the one drawn has been mended since. */
  anyPiece(): number {
    const { broken, board } = this;
    const index = this.random.below(broken.length);
    const breach = broken[index];
    if (breach >= 0 ? board.occupancy.surplus.values[breach] === 0 : board.scores.amountOf(~breach) === 0) {
      broken[index] = broken[broken.length - 1];
      broken.pop();
      return NONE;
    }
    this.day = breach >= 0 ? NONE : board.problem.ledger.tallies[~breach].day;
    return breach >= 0 ? this.pieceInClash(breach) : this.pieceInTerm(~breach);
  }

  /** Surveys the board, lets all earlier stress fade a little, and adds to that of what is broken now. */
  press({ rise, fade }: Pressure): void {
    const { stressed } = this;
    this.survey();
    let kept = 0;
    for (const breach of stressed) {
      const stress = this.stressOf(breach) * (1 - fade);
      this.setStress(breach, stress < NEGLIGIBLE_STRESS ? 0 : stress);
      if (stress >= NEGLIGIBLE_STRESS) stressed[kept++] = breach;
    }
    stressed.length = kept;
    for (const breach of rise > 0 ? this.broken : []) {
      if (this.stressOf(breach) === 0) stressed.push(breach);
      this.setStress(breach, this.stressOf(breach) + rise);
      if (this.of === 'musts') this.timesBroken.set(breach, (this.timesBroken.get(breach) ?? 0) + 1);
    }
    this.board.scores.keep();
  }

  /** Each must that was found broken, with the number of times as its amount. */
  stubborn(): Finding[] {
    const { problem } = this.board;
    return [...this.timesBroken].flatMap(([breach, times]) =>
      breach >= 0 ? findingsOfClash(problem, breach, times) : findingOfTerm(problem, ~breach, times),
    );
  }

  private stressOf(breach: Breach): number {
    return breach >= 0 ? this.board.occupancy.stress[breach] : this.board.scores.stress[~breach];
  }

  private setStress(breach: Breach, stress: number): void {
    if (breach >= 0) this.board.occupancy.setStress(breach, stress);
    else this.board.scores.setStress(~breach, stress);
  }

  private pieceInTerm(tally: number): number {
    const { from, items } = this.piecesOf;
    const { starts, scores, problem } = this.board;
    const count = from[tally + 1] - from[tally];
    if (count === 0) return NONE;
    const { max = 0 } = problem.ledger.tallies[tally].bounds;
    const isDayTooFull = max > 0 && scores.tallies.values[tally] > max;
    for (let draws = isDayTooFull ? DRAWS_FOR_A_FULL_DAY : 1; ; draws--) {
      const piece = items[from[tally] + this.random.below(count)];
      if (draws === 0 || this.day === NONE || startDay(starts[piece]) === this.day) return piece;
    }
  }

  private pieceInClash(place: number): number {
    const { problem, starts, rooms, occupants } = this.board;
    if (this.random.chance(0.5)) return occupants.pieces[place];
    const period = place % problem.periods;
    const cell = (place - period) / problem.periods;
    const track = cell % problem.trackCount;
    const day = (cell - track) / problem.trackCount;
    const { uses, guests } = problem.tracks.all[track];
    const count = uses.length + guests.length;
    for (
      let seen = 0, index = this.random.below(count);
      seen < count;
      seen++, index = index + 1 === count ? 0 : index + 1
    ) {
      const need = index < uses.length ? NONE : guests[index - uses.length];
      if (need !== NONE && rooms[need] !== track) continue;
      const { piece, length } = need === NONE ? uses[index] : problem.tracks.needs[need];
      if (covers(starts[piece], length, day, period) && piece !== occupants.pieces[place]) return piece;
    }
    return occupants.pieces[place];
  }
}
