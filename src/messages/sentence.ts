/** The things in a rule's sentence that a user can change. */
export type BlankName =
  'who' | 'except' | 'min' | 'max' | 'within' | 'outside' | 'lessons' | 'rooms' | 'days';

export interface Blank {
  readonly blank: BlankName;
  readonly text: string;
}

/** Words and blanks in reading order, so each language places the blanks where its grammar wants them. */
export type Sentence = readonly (string | Blank)[];

/** A template tag that keeps the blanks of what it is given. */
export function say(words: TemplateStringsArray, ...pieces: (Sentence | Blank | string)[]): Sentence {
  return words.flatMap((word, index) => [word, pieces[index] ?? ''].flat()).filter((part) => part !== '');
}

export const textOf = (sentence: Sentence): string =>
  sentence.map((part) => (typeof part === 'string' ? part : part.text)).join('');
