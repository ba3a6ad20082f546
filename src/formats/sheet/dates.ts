import { groupBy, unique } from '../../school/collections';
import { foldCase } from './fold';

const MONTHS = [
  'jan ιαν',
  'feb φεβ',
  'mar μαρ',
  'apr απρ',
  'may μαι',
  'jun ιουν',
  'jul ιουλ',
  'aug αυγ',
  'sep σεπ',
  'oct οκτ',
  'nov νοε',
  'dec δεκ',
].map((names) => names.split(' '));

const monthNamed = (name: string): number =>
  MONTHS.findIndex((names) => names.some((each) => name.startsWith(each) && name.length <= each.length + 1)) +
  1;

/** The two numbers that somebody typed before a spreadsheet took them for a date, in the order shown. */
export function numbersBehindDate(text: string): [number, number] | undefined {
  if (!/^\S{1,5}[-/. ]\S/.test(text) || !/\d/.test(text)) return undefined;
  const folded = foldCase(text).replace(/[ t]0?0:00(:00)?$/, '');
  const iso = /^\d{4}[-/](\d\d?)[-/](\d\d?)$/.exec(folded);
  if (iso) return [Number(iso[2]), Number(iso[1])];
  const numeric = /^(\d\d?)([-/.])(\d\d?)\2(?:20)?[2-9]\d$/.exec(folded);
  if (numeric) return [Number(numeric[1]), Number(numeric[3])];
  const dayFirst = /^(\d\d?)[-/. ]+(\p{L}+)\.?(?:[-/ ]\d{2,4})?$/u.exec(folded);
  if (dayFirst && monthNamed(dayFirst[2])) return [Number(dayFirst[1]), monthNamed(dayFirst[2])];
  const monthFirst = /^(\p{L}+)-(\d\d?)$/u.exec(folded);
  if (monthFirst && monthNamed(monthFirst[1])) return [monthNamed(monthFirst[1]), Number(monthFirst[2])];
  return undefined;
}

/** How much the pairs look like years with their classes numbered from 1: 7-1, 7-2, 8-1. */
function orderliness(pairs: readonly (readonly number[])[]): number {
  const years = groupBy(pairs, ([year]) => year);
  return pairs.filter(
    ([year, place]) => place === 1 || years.get(year)?.some(([, other]) => other === place - 1),
  ).length;
}

/**
 * The names of classes such as 7-1 that a spreadsheet turned into dates. Whether the day or the month was
 * typed first depends on the computer, so the order that numbers each year's classes from 1 is taken.
 */
export function namesBehindDates(classNames: readonly string[]): Map<string, string> {
  const names = unique(classNames);
  const dates = names.flatMap((name) => {
    const pair = numbersBehindDate(name);
    // A month and a year, as in Jan-13, can only have been typed that way round.
    return pair ? [{ name, pair, fixed: /^\p{L}/u.test(name) && pair[1] > 12 }] : [];
  });
  const intact = names.map((name) => /^(\d\d?)([-/.])(\d\d?)$/.exec(name)).filter((match) => match !== null);
  const known = intact.map((match) => [Number(match[1]), Number(match[3])]);
  const asShown = dates.map(({ pair }) => pair);
  const turned = dates.map(({ pair, fixed }) => (fixed ? pair : pair.toReversed()));
  const chosen = orderliness([...known, ...turned]) > orderliness([...known, ...asShown]) ? turned : asShown;
  return new Map(dates.map(({ name }, index) => [name, chosen[index].join(intact[0]?.[2] ?? '-')]));
}
