import type { Member } from './member';
import { distanceBetween } from './table';

/** The distance between every two fish, kept up to date from the cells that change. */
export class Distances {
  least = 0;
  greatest = 0;
  private readonly matrix: Int32Array;
  /** The cells as last counted, with all the fish's values for one cell side by side. */
  private readonly counted: Int32Array;
  private readonly count: number;

  constructor(private readonly fish: readonly Member[]) {
    this.count = fish.length;
    this.matrix = Int32Array.from(fish.flatMap((a) => fish.map((b) => distanceBetween(a.cells, b.cells))));
    this.counted = new Int32Array(fish[0].cells.length * this.count);
    fish.forEach(({ cells }, index) =>
      cells.forEach((value, cell) => (this.counted[cell * this.count + index] = value)),
    );
    this.findExtremes();
  }

  between(a: number, b: number): number {
    return this.matrix[a * this.count + b];
  }

  update(moved: number): void {
    const { matrix, counted, count } = this;
    const { cells } = this.fish[moved];
    for (let cell = 0; cell < cells.length; cell++) {
      const before = counted[cell * count + moved];
      const after = cells[cell];
      if (before === after) continue;
      for (let other = 0; other < count; other++) {
        const theirs = counted[cell * count + other];
        matrix[moved * count + other] += Number(before === theirs) - Number(after === theirs);
      }
      counted[cell * count + moved] = after;
    }
    matrix[moved * count + moved] = 0;
    for (let other = 0; other < count; other++) matrix[other * count + moved] = matrix[moved * count + other];
    this.findExtremes();
  }

  private findExtremes(): void {
    const { matrix, count } = this;
    let least = matrix[1];
    let greatest = least;
    for (let a = 1; a < count; a++) {
      for (let pair = a * count; pair < a * count + a; pair++) {
        least = Math.min(least, matrix[pair]);
        greatest = Math.max(greatest, matrix[pair]);
      }
    }
    this.least = least;
    this.greatest = greatest;
  }
}
