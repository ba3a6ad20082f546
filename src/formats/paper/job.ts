import type { School } from '../../school/school';
import type { Baseline, Placement } from '../../school/timetable';
import type { Measure } from './fit-text';
import type { Inks } from './inks';
import type { Paper } from './page';
import type { Owner, OwnerKind } from './week-cells';

export type PerPage = 1 | 2 | 4;

export type Content =
  | { readonly kind: 'weeks'; readonly owners: readonly Owner[]; readonly perPage: PerPage }
  | { readonly kind: 'wall'; readonly owners: readonly Owner[] }
  | { readonly kind: 'changes'; readonly owners: readonly Owner[]; readonly since: Baseline };

export interface PageOptions {
  readonly paper: Paper;
  readonly colour: boolean;
  readonly schoolName: boolean;
  readonly clockTimes: boolean;
  /** The usual title for the content when empty. */
  readonly title?: string;
  /** `YYYY-MM-DD` */
  readonly validFrom?: string;
}

export const DEFAULT_PAGE_OPTIONS: PageOptions = {
  paper: 'A4',
  colour: true,
  schoolName: true,
  clockTimes: true,
};

/** Plain data, so that it can be sent to a worker. */
export interface PrintJob {
  readonly school: School;
  readonly placements: readonly Placement[];
  readonly content: Content;
  readonly options: PageOptions;
}

export interface PaperWords {
  readonly language: string;
  collate(a: string, b: string): number;
  readonly timetable: string;
  readonly changes: string;
  readonly one: Readonly<Record<OwnerKind, string>>;
  readonly many: Readonly<Record<OwnerKind, string>>;
  hours(hours: number): string;
  validFrom(date: Date): string;
  part(part: number, parts: number): string;
  readonly draft: string;
  readonly notValid: string;
  readonly unchecked: string;
  uncheckedRules(count: number): string;
  readonly was: string;
  readonly now: string;
  readonly added: string;
  readonly removed: string;
  readonly noChanges: string;
  continued(name: string): string;
  readonly lettersMissing: string;
}

/** Why a sheet must not be taken as final: a badge at its head, and a sentence at its foot. */
export interface Caution {
  readonly badge: string;
  readonly reason: string;
}

/** What every part of the layout works with. */
export interface Press extends PrintJob {
  readonly title: string;
  readonly words: PaperWords;
  readonly measure: Measure;
  readonly inks: Inks;
  readonly caution?: Caution;
}
