/** Needs `amount` different ones of `options`, and shares none with another demand. */
export interface Demand<Option> {
  readonly amount: number;
  readonly options: readonly Option[];
}

export interface Bottleneck<D, Option> {
  readonly demands: D[];
  /** Fewer than the demands need between them. */
  readonly options: Option[];
}

/** Hall's theorem at work: either every demand can be met, or some have too few options between them. */
export function findBottleneck<D extends Demand<unknown>>(
  demands: readonly D[],
): Bottleneck<D, D['options'][number]> | undefined {
  const holders = new Map<unknown, D>();

  function takeOne(demand: D, asked: Set<D>): boolean {
    asked.add(demand);
    const taken =
      demand.options.find((option) => !holders.has(option)) ??
      demand.options.find((option) => {
        const holder = holders.get(option);
        return holder && !asked.has(holder) && takeOne(holder, asked);
      });
    if (taken !== undefined) holders.set(taken, demand);
    return taken !== undefined;
  }

  for (const demand of demands.toSorted((a, b) => a.options.length - b.options.length)) {
    for (let met = 0; met < demand.amount; met++) {
      const asked = new Set<D>();
      if (takeOne(demand, asked)) continue;
      const stuck = demands.filter((each) => asked.has(each));
      return { demands: stuck, options: [...new Set(stuck.flatMap(({ options }) => options))] };
    }
  }
  return undefined;
}
