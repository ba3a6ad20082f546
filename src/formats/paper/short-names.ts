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

/** `Mathematics` as `Math`, `Modern Greek` as `MoGr`, `Teacher 12` as `Te12`. */
function codeOf(name: string, letters: number): string {
  const parts = name.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [name];
  const isMark = (part: string): boolean => /^\p{N}/u.test(part) || lettersOf(part).length === 1;
  const ending = parts.length > 1 && isMark(parts[parts.length - 1]) ? head(parts.pop() ?? '', letters) : '';
  const room = Math.max(1, letters - lettersOf(ending).length);
  // Articles and the like say nothing, unless there is nothing else.
  const telling = parts.filter((part) => lettersOf(part).length > 3 || !/^\p{Ll}/u.test(part));
  const words = (telling.length > 0 ? telling : parts)
    .slice(0, Math.max(2, Math.floor(room / 2)))
    .slice(0, room);
  let left = room;
  const heads = words.map((word, index) => {
    const taken = head(word, Math.ceil(left / (words.length - index)));
    left -= lettersOf(taken).length;
    return capital(taken);
  });
  return heads.join('') + ending;
}

export interface Coded {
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
    const first = short && isShort(short) ? short : codeOf(short || name, letters);
    let code = first;
    for (let n = 2; taken.has(code); n++) code = `${head(first, letters - 1)}·${n}`;
    codes.set(name, code);
    taken.add(code);
  }
  return codes;
}
