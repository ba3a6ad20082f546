import { COST_TOLERANCE, type Cost } from '../school/cost';
import { Journaled } from './journal';
import { DAY_SHIFT, ONE_DAY } from './ledger';
import { Role, TALLY, type Prices } from './prices';

export { compareCosts, COST_TOLERANCE, type Cost } from '../school/cost';

/** `value` if above zero, else zero, without a branch that the processor would often guess wrong. */
const positive = (value: number): number => value & ~(value >> 31);

function outside(value: number, least: number, min: number, max: number): number {
  return positive(value - max) + (positive(min - value) & ~((value - least) >> 31));
}

/** A board's tallies and the totals that they add up to. */
export class Scores implements Cost {
  hard = 0;
  soft = 0;
  /** The paper's price for the broken musts. */
  penalty = 0;
  /** The broken musts, each weighing 1 plus its `stress`, which a search raises while it stays broken. */
  strain = 0;
  /** What the wishes' stress adds to their cost. Only its changes mean anything. */
  tension = 0;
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
    if (excess > 0) this.settle(tally, this.records[tally * TALLY.size + TALLY.role], 0, excess);
  }

  add(tally: number, change: number): void {
    const { records, tallies } = this;
    const value = tallies.values[tally];
    tallies.set(tally, value + change);
    const record = tally * TALLY.size;
    const max = records[record + TALLY.max];
    const min = records[record + TALLY.min];
    const least = records[record + TALLY.least];
    const before = outside(value, least, min, max);
    const after = outside(value + change, least, min, max);
    if (before === after) return;
    const role = records[record + TALLY.role];
    if (role === Role.linear) this.chargeWish(tally, (after - before) * this.priceOf[tally]);
    else this.settle(tally, role, before, after);
  }

  excess(tally: number, value: number): number {
    const { records } = this;
    const record = tally * TALLY.size;
    return outside(
      value,
      records[record + TALLY.least],
      records[record + TALLY.min],
      records[record + TALLY.max],
    );
  }

  isMust(tally: number): boolean {
    return this.records[tally * TALLY.size + TALLY.role] === Role.must;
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
    if (this.isMust(tally)) this.strain += (stress - this.stress[tally]) * this.amountOf(tally);
    this.stress[tally] = stress;
  }

  keep(): void {
    // Rounding errors would pile up over millions of moves; zero is a chance to shed them.
    if (this.hard === 0) this.penalty = this.strain = 0;
    if (this.soft < COST_TOLERANCE) this.soft = 0;
    this.tension = 0;
    this.keptHard = this.hard;
    this.keptSoft = this.soft;
    this.keptPenalty = this.penalty;
    this.keptStrain = this.strain;
    this.tallies.keep();
  }

  undo(): void {
    this.tension = 0;
    this.hard = this.keptHard;
    this.soft = this.keptSoft;
    this.penalty = this.keptPenalty;
    this.strain = this.keptStrain;
    this.tallies.undo();
  }

  private chargeWish(tally: number, cost: number): void {
    this.soft += cost;
    this.tension += cost * this.stress[tally];
  }

  /** Passes on, or prices, a change in a tally's excess. */
  private settle(tally: number, role: number, before: number, after: number): void {
    const change = after - before;
    if (role === Role.must) {
      this.hard += change;
      this.penalty += change * this.priceOf[tally];
      this.strain += change * (1 + this.stress[tally]);
    } else if (role === Role.passedOn) {
      const record = tally * TALLY.size;
      const days = Number(before === 0) - Number(after === 0);
      this.add(this.records[record + TALLY.parent], change + days * this.records[record + TALLY.dayMark]);
    } else {
      this.chargeWish(tally, this.costOf(tally, after) - this.costOf(tally, before));
    }
  }
}
