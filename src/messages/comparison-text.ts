import type { Verdict } from '../runs/many/verdict';
import type { Entrant, Setup } from '../school/comparison';
import type { Messages } from './messages';

// The page and the command line word a comparison alike, in any language, from these.

/** A method that enters more than once is numbered. */
export function entrantNames(entrants: readonly Entrant[], { build }: Messages): string[] {
  return entrants.map(({ method }, index) => {
    const same = (others: readonly Entrant[]): number =>
      others.filter((other) => other.method === method).length;
    const { name } = build.methods.kinds[method];
    return same(entrants) > 1 ? `${name} ${same(entrants.slice(0, index + 1))}` : name;
  });
}

/** How an entrant differs from the paper's settings; empty when it does not. */
export function describeSettings({ parameters, refine }: Entrant, { build, number }: Messages): string {
  const { methods } = build;
  const changed = Object.entries(methods.parameters)
    .filter(([key]) => Object.hasOwn(parameters, key))
    .map(([key, { name }]) => `${name}: ${number(parameters[key], 4)}`);
  const refinement = refine === 'week' ? [] : [`${methods.refinement}: ${methods.refinements[refine]}`];
  return [...changed, ...refinement].join(' · ');
}

/** The entrants whose settings are not the paper's, each with how they differ. */
export function describeEntrants(entrants: readonly Entrant[], messages: Messages): string[] {
  return entrantNames(entrants, messages).flatMap((name, index) => {
    const settings = describeSettings(entrants[index], messages);
    return settings ? `${name} (${settings})` : [];
  });
}

export function describeSetup({ budget, firstSeed, seeds, fitness }: Setup, { compare }: Messages): string {
  const wishes = fitness === 'paper' ? [compare.paperWishes] : [];
  return [compare.budget(budget), compare.seeds(firstSeed, seeds), ...wishes].join(' · ');
}

/** One sentence, for a verdict that has at least one duel. */
export function describeVerdict(
  { duels, winner }: Verdict,
  names: readonly string[],
  { compare }: Messages,
): string {
  const words = compare.verdict;
  const beaten = (entrant: number): string[] =>
    duels.filter((duel) => duel.significant && duel.ahead === entrant).map((duel) => names[duel.behind]);
  if (winner !== undefined) return words.winner(names[winner], beaten(winner));
  const wins = names.flatMap((name, entrant) =>
    beaten(entrant).length > 0 ? words.beats(name, beaten(entrant)) : [],
  );
  if (wins.length > 0) return words.partial(wins);
  return words.none(
    names.filter((_, entrant) => duels.some((duel) => [duel.ahead, duel.behind].includes(entrant))),
  );
}

export function describeDuels({ duels }: Verdict, names: readonly string[], { compare }: Messages): string[] {
  return duels.map(({ ahead, behind, winShare, u, p }) =>
    compare.verdict.duel(names[ahead], names[behind], winShare, u, p),
  );
}

/** The names of the columns that `numbersOf` fills, under the name of each group of them. */
export function tableColumns({ compare }: Messages): { group: string; columns: string[] }[] {
  const { best, worst, mean, deviation, time } = compare.table;
  return [
    { group: compare.measures.count, columns: [best, worst, mean, deviation] },
    { group: compare.measures.soft, columns: [best, worst, mean, deviation] },
    { group: time, columns: [mean, deviation] },
  ];
}
