import { COST_TOLERANCE, type Cost } from '../school/cost';
import { Journaled } from './journal';
import { DAY_SHIFT, ONE_DAY } from './ledger';
import { Role, TALLY, type Prices } from './prices';

export { compareCosts, COST_TOLERANCE, type Cost } from '../school/cost';

/** A board's tallies and the totals that they add up to. */
export class Scores implements Cost {
  hard = 0;
  soft = 0;
  /** The paper's price for the broken musts. */
  penalty = 0;
  /** The broken musts, each weighing 1 plus its `stress`, which a search raises while it stays broken. */
  strain = 0;
  readonly stress: Float64Array;
  readonly tallies: Journaled;
  private readonly records: Int32Array;
  private readonly priceOf: Float64Array;
  private readonly growthByDays: Float64Array;
  private keptHard = 0;
  private keptSoft = 0;
  private keptPenalty = 0;
  private keptStrain = 0;

  constructor(prices: Prices) {
    this.records = prices.tallies;
    this.priceOf = prices.priceOf;
    this.growthByDays = prices.growthByDays;
    this.tallies = new Journaled(prices.priceOf.length);
    this.stress = new Float64Array(prices.priceOf.length);
  }

  get fitness(): number {
    return this.soft + this.penalty;
  }

  /** Counts what a tally's bounds cost while it is still empty. */
  open(tally: number): void {
    const excess = this.excess(tally, 0);
    if (excess === 0) return;
    const record = tally * TALLY.size;
    if (this.records[record + TALLY.role] !== Role.passedOn) this.charge(tally, 0, excess);
    else this.add(this.records[record + TALLY.parent], excess + this.records[record + TALLY.dayMark]);
  }

  add(first: number, amount: number): void {
    const { records, tallies } = this;
    for (let tally = first, change = amount; ;) {
      const value = tallies.values[tally];
      tallies.set(tally, value + change);
      const before = this.excess(tally, value);
      const after = this.excess(tally, value + change);
      if (before === after) return;
      const record = tally * TALLY.size;
      if (records[record + TALLY.role] !== Role.passedOn) return this.charge(tally, before, after);
      change = after - before;
      if (before === 0) change += records[record + TALLY.dayMark];
      if (after === 0) change -= records[record + TALLY.dayMark];
      tally = records[record + TALLY.parent];
    }
  }

  excess(tally: number, value: number): number {
    const { records } = this;
    const record = tally * TALLY.size;
    const over = value - records[record + TALLY.max];
    const under = value < records[record + TALLY.least] ? 0 : records[record + TALLY.min] - value;
    return (over > 0 ? over : 0) + (under > 0 ? under : 0);
  }

  /** How far a tally is outside its bounds now. */
  amountOf(tally: number): number {
    return this.excess(tally, this.tallies.values[tally]);
  }

  /** What a wish costs when missed by `amount`. */
  costOf(tally: number, amount: number): number {
    const price = this.priceOf[tally];
    switch (this.records[tally * TALLY.size + TALLY.role]) {
      case Role.square:
        return price * amount * amount;
      case Role.step:
        return amount > 0 ? price : 0;
      case Role.paper:
        return price * (amount & (ONE_DAY - 1)) * this.growthByDays[amount >> DAY_SHIFT];
      default:
        return price * amount;
    }
  }

  setStress(tally: number, stress: number): void {
    this.strain += (stress - this.stress[tally]) * this.amountOf(tally);
    this.stress[tally] = stress;
  }

  keep(): void {
    // Rounding errors would pile up over millions of moves; zero is a chance to shed them.
    if (this.hard === 0) this.penalty = this.strain = 0;
    if (this.soft < COST_TOLERANCE) this.soft = 0;
    this.keptHard = this.hard;
    this.keptSoft = this.soft;
    this.keptPenalty = this.penalty;
    this.keptStrain = this.strain;
    this.tallies.keep();
  }

  undo(): void {
    this.hard = this.keptHard;
    this.soft = this.keptSoft;
    this.penalty = this.keptPenalty;
    this.strain = this.keptStrain;
    this.tallies.undo();
  }

  private charge(tally: number, before: number, after: number): void {
    const role = this.records[tally * TALLY.size + TALLY.role];
    if (role === Role.linear) this.soft += (after - before) * this.priceOf[tally];
    else if (role !== Role.must) this.soft += this.costOf(tally, after) - this.costOf(tally, before);
    else {
      this.hard += after - before;
      this.penalty += (after - before) * this.priceOf[tally];
      this.strain += (after - before) * (1 + this.stress[tally]);
    }
  }
}
