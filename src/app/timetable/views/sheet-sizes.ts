import type { Owner } from '../../../formats/paper/week-cells';
import { namesOf } from '../../../school/names';
import type { School } from '../../../school/school';

export const ROW_PIXELS = 36;
export const HEAD_PIXELS = 44;

export interface SheetWidths {
  readonly name: number;
  /** The least that a period gets. Where the screen has more, periods share it. */
  readonly period: number;
}

const between = (least: number, value: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** A few long names should not widen every column. */
function usualLength(names: readonly string[]): number {
  const lengths = names.map((name) => name.length).sort((a, b) => a - b);
  return lengths.at(Math.floor(lengths.length * 0.8)) ?? 0;
}

/** As narrow as the names allow, so that as much of the week as possible is in sight. */
export function sheetWidths(school: School, owners: readonly Owner[]): SheetWidths {
  const rowNames = owners.map(({ id }) => namesOf(school).of(id));
  // A teacher's or room's cell names the class. A class's names the subject, which its colour helps to tell.
  const cellNames = owners[0].kind === 'class' ? [] : school.classes.map(({ name }) => name);
  return {
    name: between(76, usualLength(rowNames) * 7 + 44, 136),
    period: between(32, usualLength(cellNames) * 6 + 4, 56),
  };
}

const LONGEST_HEADING = 4;

/** A narrow column has room for the number or time in "Period 3" or "08:15 - 09:00", and no more. */
export const periodHeading = (name: string): string =>
  name.length > LONGEST_HEADING ? (/\d+([:.]\d\d)?/.exec(name)?.[0] ?? name) : name;
