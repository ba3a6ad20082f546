import type { Random } from '../../engine/random';
import { COST_TOLERANCE } from '../../engine/scores';
import type { Choice, Member } from './member';
import { listDifferences, type Cells, type Table } from './table';

/** The ways in which a fish moves towards another. Each ends below (1 − step) of the first distance. */
export class Approaches {
  private readonly differing: Int32Array;

  constructor(
    private readonly table: Table,
    private readonly random: Random,
  ) {
    this.differing = new Int32Array(table.size);
  }

  /** Approach(): swaps at random. */
  approach(fish: Member, target: Cells, step: number): void {
    this.swimTowards(fish, target, step, 'any', -Infinity);
  }

  /** RandomApproach(): takes the fittest swap for each cell, and ends early once the fish is better off. */
  randomApproach(fish: Member, target: Cells, step: number): void {
    this.swimTowards(fish, target, step, 'fittest', fish.fitness - COST_TOLERANCE);
  }

  /** Approach() for the local centre. That fish is notional and never scored, so its cells swap freely. */
  approachNotionally(centre: Cells, target: Cells, step: number): void {
    const { columns } = this.table;
    let left = listDifferences(centre, target, this.differing);
    const enough = step * left;
    for (let gained = 0; left > 0 && gained <= enough;) {
      const cell = this.drawCell(left--);
      const wanted = target[cell];
      if (centre[cell] === wanted) continue;
      const rowStart = cell - (cell % columns);
      for (let other = rowStart; other < rowStart + columns; other++) {
        if (centre[other] !== wanted || target[other] === wanted) continue;
        centre[other] = centre[cell];
        centre[cell] = wanted;
        gained += centre[other] === target[other] ? 2 : 1;
        break;
      }
    }
  }

  private swimTowards(fish: Member, target: Cells, step: number, choice: Choice, goodEnough: number): void {
    let left = listDifferences(fish.cells, target, this.differing);
    const enough = step * left;
    fish.aimAt(target);
    while (left > 0 && fish.gained <= enough && fish.fitness >= goodEnough) {
      const cell = this.drawCell(left--);
      if (fish.cells[cell] !== target[cell]) fish.match(target, cell, choice);
    }
    fish.aimAt(undefined);
  }

  /** Takes one of the first `left` differing cells out of the list. */
  private drawCell(left: number): number {
    const index = this.random.below(left);
    const cell = this.differing[index];
    this.differing[index] = this.differing[left - 1];
    return cell;
  }
}
