/** PSO and AFS with the paper's parameters on its three schools: one thread, ten seeds, the judge's costs. */
import { isChosen, mean, printHead, printRow, seeds } from './figures';
import { solveAndJudge } from './programs';

printHead('School', 'Method', 'Best', 'Mean', 'Worst', 'Mean, s', 'Longest, s', 'Memory, MB');
for (const method of ['pso', 'afs']) {
  for (const name of ['greece-3', 'greece-4', 'greece-5'].filter((each) => isChosen(`${method}-${each}`))) {
    const runs = seeds(10).map((seed) => solveAndJudge(name, { method, seed, threads: 1 }));
    const costs = runs.map(({ cost }) => cost);
    const times = runs.map(({ seconds }) => seconds);
    const memory = Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0);
    const took = [mean(times), Math.max(...times)].map((seconds) => seconds.toFixed(1));
    printRow(
      name,
      method.toUpperCase(),
      Math.min(...costs),
      mean(costs),
      Math.max(...costs),
      ...took,
      memory,
    );
  }
}
