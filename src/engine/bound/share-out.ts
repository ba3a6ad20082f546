/**
 * The least cost of sharing out between `least` and `most` units over the days, where `costs[day][n]`
 * is what n units cost on that day. Zero where it cannot be done: that is for diagnosis to report.
 */
export function cheapestShareOut(costs: readonly (readonly number[])[], least: number, most: number): number {
  let cheapest = [0];
  for (const day of costs) {
    const next = Array<number>(Math.min(most, cheapest.length + day.length - 2) + 1).fill(Infinity);
    cheapest.forEach((cost, before) => {
      for (let units = 0; units < day.length && before + units <= most; units++) {
        next[before + units] = Math.min(next[before + units], cost + day[units]);
      }
    });
    cheapest = next;
  }
  const cost = Math.min(...cheapest.slice(least));
  return Number.isFinite(cost) ? cost : 0;
}
