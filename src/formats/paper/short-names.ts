import { sum } from '../../school/collections';
import { runsRightToLeft } from './direction';
import { lettersOf } from './fit-text';

const head = (word: string, letters: number): string => lettersOf(word).slice(0, letters).join('');

/** Cuts each long word to its first letters and a full stop. Numbers stay: they tell namesakes apart. */
export function abbreviate(text: string, letters: number): string {
  return text.replace(/([\p{L}\p{M}]+)\.?/gu, (whole, word: string) =>
    lettersOf(word).length > letters + 1 ? `${head(word, letters)}.` : whole,
  );
}

/** "A, B +3" */
export function someOf(names: readonly string[], most: number): string {
  const named = names.slice(0, most).join(', ');
  return names.length > most ? `${named}\u00A0+${names.length - most}` : named;
}

const capital = (word: string): string => word.replace(/^./u, (letter) => letter.toUpperCase());

const isNumber = (part: string): boolean => /^\p{N}/u.test(part);

/** `Mathematics` as `Math`, `Modern Greek` as `MoGr`, `Teacher 12` as `Te12`, `1º Bach A` as `1BaA`. */
function codeOf(name: string, letters: number): string {
  const parts = name.replace(/[ºª]/g, '').match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [name];
  // Articles and the like say nothing, but the `a` of `7a` does.
  const isFiller = (part: string, index: number): boolean =>
    index > 0 && index < parts.length - 1 && !isNumber(parts[index - 1]) && /^\p{Ll}{1,3}$/u.test(part);
  const words = parts.filter((part, index) => !isFiller(part, index)).slice(0, letters);
  const taken = words.map((word) => (isNumber(word) ? Math.min(letters, word.length) : 1));
  // The letters left over go to the words in turn.
  for (let round = 1; round < letters; round++) {
    for (const [index, word] of words.entries()) {
      if (sum(taken) < letters && taken[index] < lettersOf(word).length) taken[index]++;
    }
  }
  return words.map((word, index) => capital(head(word, taken[index]))).join('');
}

interface Coded {
  readonly name: string;
  /** The school's own short name, which is used if it is short enough. */
  readonly short?: string;
}

/** A different code of about `letters` letters for each name. A name that is short already is its own. */
export function codesFor(named: readonly Coded[], letters: number): Map<string, string> {
  const isShort = (text: string): boolean => lettersOf(text).length <= letters + 1;
  const codes = new Map(named.filter(({ name }) => isShort(name)).map(({ name }) => [name, name]));
  const taken = new Set(codes.values());
  for (const { name, short } of named) {
    if (codes.has(name)) continue;
    const own = short || name;
    // Arabic and Hebrew are compact as they are, and their words read as other words when cut.
    const first = isShort(own) || runsRightToLeft(own) ? own : codeOf(own, letters);
    let code = first;
    for (let n = 2; taken.has(code); n++) code = `${head(first, letters - 1)}·${n}`;
    codes.set(name, code);
    taken.add(code);
  }
  return codes;
}
