import type { CodePage } from './code-page';
import type { Field } from './vocabulary';

/** Where in the file. Only a workbook with several sheets names the sheet. */
export interface Place {
  readonly sheet?: string;
  readonly row: number;
}

export type NameKind = 'class' | 'group' | 'subject' | 'teacher' | 'room' | 'together';

/** Something that a row asks for and the school does not have. */
export type Loss = { readonly place: Place } & (
  | { readonly code: 'blank'; readonly field: Field }
  | { readonly code: 'errorCell'; readonly field: Field; readonly value: string }
  /** `heading` is the class, in a table of teachers against classes. */
  | { readonly code: 'badHours' | 'partHours'; readonly value: string; readonly heading?: string }
  | { readonly code: 'badBlocks'; readonly value: string; readonly hours: number }
);

/** Something that was read in one way, and could have been meant in another. */
export type Remark =
  | ({ readonly place: Place } & (
      | { readonly code: 'repeated'; readonly field: Field; readonly value: string }
      | { readonly code: 'noHours' }
      | { readonly code: 'wrongTotal'; readonly stated: number; readonly found: number }
      | { readonly code: 'textRow'; readonly value: string }
      | { readonly code: 'date'; readonly value: string; readonly name: string }
      | { readonly code: 'duplicate'; readonly first: Place }
      | { readonly code: 'aloneTogether'; readonly value: string }
      | { readonly code: 'maybeSeveral'; readonly field: 'class' | 'teacher'; readonly value: string }
      | { readonly code: 'guessedDivision'; readonly className: string; readonly groups: readonly string[] }
    ))
  | { readonly code: 'lookAlikes'; readonly kind: NameKind; readonly spellings: readonly Spelling[] }
  | { readonly code: 'unreadColumns'; readonly sheet?: string; readonly headings: readonly string[] }
  | { readonly code: 'unreadSheets'; readonly sheets: readonly string[] }
  | { readonly code: 'unsureCodePage'; readonly codePage: CodePage }
  | { readonly code: 'strayBytes'; readonly line: number };

/** One way in which a name is written, the first row that has it, and how many do. */
export interface Spelling {
  readonly name: string;
  readonly place: Place;
  readonly uses: number;
}

/** What is collected while a file is read. */
export interface Doubts {
  readonly losses: Loss[];
  readonly remarks: Remark[];
}

export interface SheetWords {
  /** The names of so many days, from Monday. */
  days(count: number): string[];
  loss(loss: Loss): string;
  remark(remark: Remark): string;
}

/** Why a spreadsheet gives no school at all. */
export type SheetProblem =
  /** An xls, an ods, or a workbook with a password. */
  | { readonly code: 'otherWorkbook' }
  | { readonly code: 'unclosedQuote'; readonly row: number }
  | { readonly code: 'longRow'; readonly row: number; readonly most: number }
  | { readonly code: 'manyRows'; readonly most: number }
  | { readonly code: 'noHeadings' }
  | { readonly code: 'missingColumns'; readonly place: Place; readonly fields: readonly Field[] }
  | { readonly code: 'noLessons'; readonly loss?: Loss };
