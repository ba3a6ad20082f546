import type { PaperWords } from './paper/job';
import type { Field } from './sheet/vocabulary';

/** The words that the exported files need, beside those of the printed pages. */
export interface ExportWords {
  readonly paper: PaperWords;
  /** What Excel takes for the separator of a CSV file where this language is spoken. */
  readonly separator: ',' | ';';
  /** The headings of a lesson list, which the reader of spreadsheets must know. */
  readonly fields: Readonly<Record<Field, string>>;
  readonly when: Readonly<Record<'day' | 'period' | 'start' | 'end' | 'length', string>>;
  readonly sheetNames: Readonly<Record<'overview' | 'placements' | 'lessons', string>>;
  readonly everyone: string;
  readonly freeDay: string;
}

/** Rows of a table to write, under one row of headings. */
export type Rows = readonly (readonly (string | number)[])[];
