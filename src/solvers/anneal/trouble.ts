import { covers, lowestBit, NONE, startDay } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { findingOfTerm, findingsOfClash, type Finding } from '../../engine/findings';
import { termPieces } from '../../engine/term-pieces';
import type { Lists } from '../../engine/lists';
import type { Random } from '../../engine/random';

/** Keeps a list of the musts that a board breaks, and weighs those more that stay broken. */
export class Trouble {
 /** The day of the must that `anyPiece` last drew, if it has one. */
 day = NONE;
  /** Places of clashes as they are, and the tallies of broken terms as their complement. */
  private readonly broken: number[] = [];
  /** The same, for all whose stress is raised. */
  private readonly stressed = new Set<number>();
  private readonly timesBroken = new Map<number, number>();
  private readonly musts: Int32Array;
  private readonly piecesOf: Lists;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    const { tallies } = board.problem.ledger;
    this.musts = Int32Array.from(tallies.keys()).filter(
      (tally) => tallies[tally].parent === NONE && tallies[tally].term.must,
    );
    this.piecesOf = termPieces(board.problem);
  }

  get count(): number {
    return this.broken.length;
  }

  survey(): void {
    const { broken, musts } = this;
    const { scores, occupancy, problem } = this.board;
    broken.length = 0;
    if (scores.hard === 0) return;
    const crowded = occupancy.crowded.values;
    for (let cell = 0; cell < crowded.length; cell++) {
      if (crowded[cell] === 0 || problem.prices.owners[cell % problem.trackCount] === 0) continue;
      for (let rest = crowded[cell]; rest !== 0; rest &= rest - 1)
        broken.push(cell * problem.periods + lowestBit(rest));
    }
    for (let index = 0; index < musts.length; index++)
      if (scores.amountOf(musts[index]) > 0) broken.push(~musts[index]);
  }

  /** A piece that has a part in some broken must, or NONE if the one drawn has been mended since the survey. */
  anyPiece(): number {
    const { broken, random, piecesOf } = this;
    const index = random.below(broken.length);
    const fault = broken[index];
    if (
      fault >= 0 ? this.board.occupancy.surplus.values[fault] === 0 : this.board.scores.amountOf(~fault) === 0
    ) {
      broken[index] = broken[broken.length - 1];
      broken.pop();
      return NONE;
    }
    this.day = fault >= 0 ? NONE : this.board.problem.ledger.tallies[~fault].day;
 if (fault >= 0) return this.pieceInClash(fault);
    const count = piecesOf.from[~fault + 1] - piecesOf.from[~fault];
    if (count === 0) return NONE;
    const { starts, scores, problem } = this.board;
    const tooMany = this.day !== NONE && scores.tallies.values[~fault] > (problem.ledger.tallies[~fault].bounds.max || Infinity);
    for (let tries = tooMany ? 6 : 1; ; tries--) {
      const piece = piecesOf.items[piecesOf.from[~fault] + random.below(count)];
      if (tries === 0 || this.day === NONE || startDay(starts[piece]) === this.day) return piece;
    }
  }

  /** Adds `rise` to the weight of each broken must, and keeps only the share `kept` of all earlier rises. */
  press(rise: number, kept: number): void {
    for (const fault of this.stressed) {
      const stress = this.stressOf(fault) * kept;
      this.setStress(fault, stress < 0.02 ? 0 : stress);
      if (stress < 0.02) this.stressed.delete(fault);
    }
    for (const fault of this.broken) {
      this.setStress(fault, this.stressOf(fault) + rise);
      this.stressed.add(fault);
      this.timesBroken.set(fault, (this.timesBroken.get(fault) ?? 0) + 1);
    }
    this.board.scores.keep();
  }

  /** Each must that was found broken, with the number of times as its amount. */
  stubborn(): Finding[] {
    const { problem } = this.board;
    return [...this.timesBroken].flatMap(([fault, times]) =>
      fault >= 0 ? findingsOfClash(problem, fault, times) : findingOfTerm(problem, ~fault, times),
    );
  }

  private stressOf(fault: number): number {
    return fault >= 0 ? this.board.occupancy.stress[fault] : this.board.scores.stress[~fault];
  }

  private setStress(fault: number, stress: number): void {
    if (fault >= 0) this.board.occupancy.setStress(fault, stress);
    else this.board.scores.setStress(~fault, stress);
  }

  private pieceInClash(place: number): number {
    const { problem, starts, rooms } = this.board;
    const period = place % problem.periods;
    const cell = (place - period) / problem.periods;
    const track = cell % problem.trackCount;
    const day = (cell - track) / problem.trackCount;
    const { uses, guests } = problem.tracks.all[track];
    const count = uses.length + guests.length;
    // Each of the clashing pieces gets its turn, though not evenly.
    const step = this.random.chance(0.5) ? 1 : count - 1;
    for (
      let seen = 0, index = this.random.below(count);
      seen < count;
      seen++, index = (index + step) % count
    ) {
      const need = index < uses.length ? NONE : guests[index - uses.length];
      if (need !== NONE && rooms[need] !== track) continue;
      const { piece, length } = need === NONE ? uses[index] : problem.tracks.needs[need];
      if (covers(starts[piece], length, day, period)) return piece;
    }
    return NONE;
  }
}
