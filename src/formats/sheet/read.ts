import { range } from '../../school/collections';
import { newSchool } from '../../school/paper';
import type { Project } from '../../school/project';
import type { School, Skipped } from '../../school/school';
import { FileError } from '../file-error';
import { checkLimit } from '../limits';
import type { SheetWords } from './doubt';
import { missingFields } from './layout';
import { chooseTables, headingPlace, readChoices, type Choice, type Reading } from './reading';
import { refusal, widthOf } from './table';
import { readTables } from './tables';

/** A sheet has no week of its own. */
export const DEFAULT_WEEK = { days: 5, periods: 7 };

export interface SheetOptions {
  /** The file's name, which the school takes. */
  readonly name: string;
  readonly days?: number;
  readonly periods?: number;
  readonly words: SheetWords;
}

export const skippedOf = (reading: Reading, words: SheetWords): Skipped[] =>
  reading.losses.map((loss) => ({ name: words.loss(loss), count: 1 }));

export function schoolFrom(reading: Reading, options: SheetOptions): School {
  const { name, days = DEFAULT_WEEK.days, periods = DEFAULT_WEEK.periods, words } = options;
  checkLimit('days', days);
  checkLimit('periods', periods);
  const week = {
    days: words.days(days),
    periods: range(periods).map((index) => ({ name: String(index + 1) })),
    closed: [],
  };
  return { ...newSchool(name, week), ...reading.roster, skipped: skippedOf(reading, words) };
}

export const withoutExtension = (fileName: string): string => fileName.replace(/^.*[/\\]|\.\w{3,4}$/g, '');

function whyUnusable(choices: readonly Choice[]): FileError {
  for (const { table, layout } of choices) {
    const fields = layout ? missingFields(layout) : [];
    if (!layout || fields.length === 0) continue;
    const place = headingPlace(table, layout, choices.length > 1 ? table.name : undefined);
    return refusal({ code: 'missingColumns', place, fields });
  }
  const isTable = ({ table }: Choice): boolean =>
    table.name !== undefined || table.rows.filter((row) => widthOf([row]) > 2).length * 2 > table.rows.length;
  return choices.some(isTable) ? refusal({ code: 'noHeadings' }) : new FileError({ code: 'unknownKind' });
}

/** Reads a spreadsheet with nobody to ask. `notes` say what was guessed, and the school's `skipped` what was lost. */
export async function readSheet(
  bytes: Uint8Array,
  options: SheetOptions,
): Promise<{ project: Project; notes: string[] }> {
  const { tables, remarks } = await readTables(bytes);
  const choices = chooseTables(tables);
  if (!choices.some((choice) => choice.included)) throw whyUnusable(choices);
  const reading = readChoices(choices);
  if (reading.roster.lessons.length === 0) throw refusal({ code: 'noLessons', loss: reading.losses.at(0) });
  const school = schoolFrom(reading, { ...options, name: withoutExtension(options.name) });
  return {
    project: { school, timetables: [] },
    notes: [...remarks, ...reading.remarks].map(options.words.remark),
  };
}
