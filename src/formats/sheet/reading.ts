import { bodyOf } from './body';
import type { Doubts, Place, Remark } from './doubt';
import type { Entry } from './entries';
import { findLayout, isMatrix, missingFields, type Layout } from './layout';
import { listEntries } from './list';
import { matrixEntries } from './matrix';
import { lookAlikes, maybeSeveral, renamed, type Renaming } from './names';
import { rosterOf, type Roster } from './roster';
import { cellAt, columnLetter, type Table } from './table';
import { meaningOf, mentionsTotal, type Field } from './vocabulary';

/** What to do with one table of a file. */
export interface Choice {
  readonly table: Table;
  /** Absent when no headings were found. */
  readonly layout?: Layout;
  readonly included: boolean;
}

/** All that was made of a file. */
export interface Reading extends Doubts {
  readonly roster: Roster;
  /** The fields that the sheets have a column for. An update leaves the others as they are. */
  readonly fields: ReadonlySet<Field>;
}

export const headingPlace = ({ rows }: Table, layout: Layout, sheet?: string): Place => ({
  sheet,
  row: rows[layout.firstRow - 1]?.number ?? 1,
});

function entriesOf(table: Table, layout: Layout, sheet: string | undefined, doubts: Doubts): Entry[] {
  const body = bodyOf(table.rows, layout, sheet);
  return isMatrix(layout)
    ? matrixEntries(body, layout, headingPlace(table, layout, sheet), doubts)
    : listEntries(body, layout, doubts);
}

function coursesIn(table: Table, layout: Layout): string[] {
  return entriesOf(table, layout, undefined, { losses: [], remarks: [] }).flatMap((entry) =>
    entry.attendees.map(({ className }) => `${className}\n${entry.subject}`),
  );
}

/**
 * Takes each visible sheet of lessons, as with a sheet for each year, but not one that mostly gives the same
 * classes the same subjects again: that is last year's list, or the same list in another shape.
 */
export function chooseTables(tables: readonly Table[]): Choice[] {
  const taken = new Set<string>();
  return tables.map((table) => {
    const layout = findLayout(table);
    const usable = layout !== undefined && missingFields(layout).length === 0 && !table.hidden;
    if (!usable || tables.length === 1) return { table, layout, included: usable };
    const courses = coursesIn(table, layout);
    const included = courses.filter((course) => taken.has(course)).length * 2 <= courses.length;
    if (included) courses.forEach((course) => taken.add(course));
    return { table, layout, included };
  });
}

function unreadColumns({ rows }: Table, layout: Layout, sheet?: string): Remark[] {
  const body = rows.slice(layout.firstRow);
  const headings = layout.headings.flatMap((heading, column) => {
    const expected = meaningOf(heading)?.meaning === 'aside' || mentionsTotal(heading);
    const unread = layout.roles[column] === 'ignored' && !expected && body.some((row) => cellAt(row, column));
    return unread ? [heading || columnLetter(column)] : [];
  });
  return headings.length > 0 ? [{ code: 'unreadColumns', sheet, headings }] : [];
}

export function readChoices(choices: readonly Choice[], renamings: readonly Renaming[] = []): Reading {
  const doubts: Doubts = { losses: [], remarks: [] };
  const included = choices.flatMap(({ table, layout, included }) =>
    included && layout ? [{ table, layout, sheet: choices.length > 1 ? table.name : undefined }] : [],
  );
  const entries = renamed(
    included.flatMap(({ table, layout, sheet }) => entriesOf(table, layout, sheet, doubts)),
    renamings,
  );
  const roster = rosterOf(entries, doubts.remarks);
  const sheets = choices.flatMap(({ table, included }) => (included ? [] : (table.name ?? [])));
  const order = new Map(included.map(({ sheet }, index) => [sheet, index]));
  const byPlace = (a: Remark, b: Remark): number =>
    'place' in a && 'place' in b
      ? (order.get(a.place.sheet) ?? 0) - (order.get(b.place.sheet) ?? 0) || a.place.row - b.place.row
      : 0;
  return {
    roster,
    fields: new Set(
      included.flatMap(({ layout }) =>
        layout.roles.filter((role) => role !== 'ignored' && role !== 'classHours'),
      ),
    ),
    losses: doubts.losses,
    remarks: [
      ...lookAlikes(entries),
      ...(sheets.length > 0 ? [{ code: 'unreadSheets', sheets } as const] : []),
      ...included.flatMap(({ table, layout, sheet }) => unreadColumns(table, layout, sheet)),
      ...[...doubts.remarks, ...maybeSeveral(entries)].sort(byPlace),
    ],
  };
}
