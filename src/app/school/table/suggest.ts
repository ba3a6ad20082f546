import { nameKey } from '../../../school/edits/records';
import type { Choices } from './model';

export interface Suggestion {
  readonly label: string;
  /** The cell's whole text once this is taken. */
  readonly text: string;
  readonly isNew?: boolean;
}

const MOST_SUGGESTED = 7;

/**
 * Ways to finish the last name in a cell. The first is the one that Tab and Enter take: a known name when
 * the typing stops in the middle of one of its words, else a new one. So "Phy" is Physics, but "Art" is
 * not Art History and "A1" is not A10.
 */
export function suggest(text: string, choices: Choices): Suggestion[] {
  const start = Math.max(-1, ...[...(choices.separators ?? '')].map((each) => text.lastIndexOf(each))) + 1;
  const [before, typed] = [start > 0 ? `${text.slice(0, start)} ` : '', text.slice(start).trim()];
  const key = nameKey(typed);
  const known = choices.names().map((name) => ({ name, key: nameKey(name) }));
  if (known.some(({ name }) => start > 0 && text.trim().endsWith(name) && name.length > typed.length))
    return [];
  if (key === '') return [];

  const rank = (other: string): number => (other === key ? 0 : other.startsWith(key) ? 1 : 2);
  const matches = known
    .filter((each) => each.key.includes(key))
    .sort((a, b) => Number(b.name === typed) - Number(a.name === typed) || rank(a.key) - rank(b.key))
    .slice(0, MOST_SUGGESTED);
  const offers = matches.map(({ name }) => ({ label: name, text: before + name }));
  const best = matches.at(0)?.key ?? '';
  if (best === key) return offers;
  const asNew = { label: choices.describeNew(typed), text, isNew: true };
  const stopsMidWord = best.startsWith(key) && /^\p{L}{2}$/u.test(best.slice(key.length - 1, key.length + 1));
  return stopsMidWord ? [...offers, asNew] : [asNew, ...offers];
}
