/** A run's time limit is cut into this many ticks, the only time that its solver sees. */
const TICKS = 200;

/** Times a run, pauses left out, and turns its time limit into the share that has passed. */
export class Stopwatch {
  /** The step at which each tick came. */
  readonly pace: number[] = [];
  private startedAt = performance.now();
  private pausedAt: number | undefined;

  /** With the `script` of an earlier run, ticks come at the same steps whatever the time. */
  constructor(
    private readonly limit: number | undefined,
    private readonly script?: readonly number[],
  ) {}

  get isLimited(): boolean {
    return this.limit !== undefined || this.script !== undefined;
  }

  seconds(): number {
    return ((this.pausedAt ?? performance.now()) - this.startedAt) / 1000;
  }

  pause(): void {
    this.pausedAt ??= performance.now();
  }

  resume(): void {
    this.startedAt += performance.now() - (this.pausedAt ?? performance.now());
    this.pausedAt = undefined;
  }

  shareAt(step: number, seconds: number): number {
    const { pace, script, limit = Infinity } = this;
    const isDue = (tick: number): boolean =>
      script ? step >= script[tick] : seconds >= ((tick + 1) / TICKS) * limit;
    while (pace.length < TICKS && isDue(pace.length)) pace.push(step);
    return pace.length / TICKS;
  }

  /** Makes a repeat end at this step too. */
  endAt(step: number): void {
    while (this.pace.length < TICKS) this.pace.push(step);
  }
}
