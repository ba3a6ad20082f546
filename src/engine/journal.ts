const FIRST_CAPACITY = 256;

/** An array whose writes can be taken back, up to the last `keep`. */
export class Journaled {
  readonly values: Int32Array;
  /** Pairs of an index and what it held. */
  private log = new Int32Array(FIRST_CAPACITY);
  private logged = 0;

  constructor(length: number) {
    this.values = new Int32Array(length);
  }

  set(index: number, value: number): void {
    if (this.logged === this.log.length) this.grow();
    this.log[this.logged++] = index;
    this.log[this.logged++] = this.values[index];
    this.values[index] = value;
  }

  get writes(): number {
    return this.logged >> 1;
  }

  /** The index that one of the writes since the last `keep` went to. */
  written(write: number): number {
    return this.log[write << 1];
  }

  keep(): void {
    this.logged = 0;
  }

  undo(): void {
    const { log, values } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) values[log[entry]] = log[entry + 1];
    this.logged = 0;
  }

  /** What each index that was written held at the last `keep`. Not for the hot loop. */
  before(): Map<number, number> {
    const held = new Map<number, number>();
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) held.set(this.log[entry], this.log[entry + 1]);
    return held;
  }

  private grow(): void {
    const log = new Int32Array(this.log.length * 2);
    log.set(this.log);
    this.log = log;
  }
}
