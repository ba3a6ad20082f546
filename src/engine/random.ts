const TWO_TO_THE_32 = 2 ** 32;
const WARM_UP_DRAWS = 12;

/** A seeded generator (sfc32): 32-bit integer arithmetic only, so every JavaScript engine draws alike. */
export class Random {
  // A typed array keeps the words unboxed; as fields they would be allocated on every draw.
  private readonly words = new Int32Array(4);

  constructor(seed: number) {
    this.words.set([0x9e3779b9, seed, seed / TWO_TO_THE_32, 1]);
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { words } = this;
    const result = (((words[0] + words[1]) | 0) + words[3]) | 0;
    words[3]++;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return (result >>> 0) / TWO_TO_THE_32;
  }

  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick(values: ArrayLike<number>): number {
    return values[this.below(values.length)];
  }

  shuffled<T>(values: readonly T[]): T[] {
    const result = [...values];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}
