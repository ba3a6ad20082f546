import type { Blocks } from '../../school/school';
import {
  isError,
  isNone,
  parseBlocks,
  parseHours,
  parseNumber,
  splitAt,
  splitNames,
  unescapeName,
  unguard,
} from './cells';
import type { Doubts, Place } from './doubt';
import type { Field } from './vocabulary';

/** One lesson as the sheet names it. With no hours, it only says that these people and rooms exist. */
export interface Entry {
  readonly place: Place;
  readonly attendees: readonly Attendee[];
  readonly subject: string;
  readonly teachers: readonly string[];
  readonly hours: number;
  readonly blocks?: Blocks;
  readonly rooms: readonly { readonly choices: readonly string[]; readonly optional: boolean }[];
  readonly together?: string;
}

export interface Attendee {
  readonly className: string;
  readonly group?: string;
  readonly division?: string;
}

/** A lesson's cells, with blanks filled in from above. */
export type Cells = Readonly<Record<Field, string>>;

export interface EntryContext {
  readonly place: Place;
  /** The class's heading, in a table of teachers against classes. */
  readonly heading?: string;
  /** Class names that a spreadsheet turned into dates. */
  readonly dates: ReadonlyMap<string, string>;
  readonly doubts: Doubts;
}

const NAMING_FIELDS = ['class', 'subject', 'teacher'] as const;
const OTHER_FIELDS = ['group', 'room', 'together'] as const;

const partsOf = (cell: string): (string | undefined)[] =>
  splitAt(cell, '+').map((part) => (isNone(part) ? undefined : unescapeName(part)));

/** As many groups as classes pair off in order. Otherwise each class sends each of the groups. */
function attendeesOf(cells: Cells, dates: EntryContext['dates']): Attendee[] {
  const classNames = splitAt(cells.class, '+')
    .filter((part) => !isNone(part))
    .map((part) => dates.get(part) ?? unescapeName(part));
  const divisions = partsOf(cells.division);
  const groups = partsOf(cells.group).map((group, at) => ({
    group,
    division: divisions[divisions.length > 1 ? at : 0],
  }));
  return classNames.flatMap((className, at) => {
    const own = groups.length === classNames.length ? [groups[at]] : groups;
    return own.length > 0 ? own.map((group) => ({ className, ...group })) : [{ className }];
  });
}

/** `Lab + Hall` takes both rooms. `Lab 1 | Lab 2` takes either. */
function roomsOf(cell: string): Entry['rooms'] {
  return splitAt(cell, '+')
    .map((need) => splitAt(need, '|'))
    .map((parts) => ({
      choices: parts.filter((part) => !isNone(part)).map(unescapeName),
      optional: parts.some(isNone),
    }))
    .filter((need) => need.choices.length > 0);
}

function blocksOf(cells: Cells, hours: number, { place, doubts }: EntryContext): Blocks | undefined {
  const unset = cells.blocks === '' || isNone(cells.blocks) || parseNumber(cells.blocks) === 0;
  const inHours = parseNumber(cells.hours) === undefined;
  if (hours === 0 || (unset && !inHours)) return undefined;
  const value = unset ? cells.hours : cells.blocks;
  const blocks = parseBlocks(value, hours);
  if (!blocks) doubts.losses.push({ code: 'badBlocks', place, value, hours });
  return blocks;
}

/** The lesson in these cells, or nothing, with the reason among the losses. */
export function entryOf(cells: Cells, context: EntryContext): Entry[] {
  const { place, heading, dates, doubts } = context;
  const hours = parseHours(cells.hours);
  const blank = [...NAMING_FIELDS, 'hours' as const].find((field) => cells[field] === '');
  const spoilt = [...NAMING_FIELDS, ...OTHER_FIELDS].find((field) => isError(cells[field]));
  if (blank) doubts.losses.push({ code: 'blank', place, field: blank });
  else if (spoilt) doubts.losses.push({ code: 'errorCell', place, field: spoilt, value: cells[spoilt] });
  else if (hours === undefined) {
    const code = parseNumber(cells.hours) === undefined ? 'badHours' : 'partHours';
    doubts.losses.push({ code, place, value: cells.hours, heading });
  }
  if (blank || spoilt || hours === undefined) return [];

  if (hours === 0 && !isNone(cells.subject)) doubts.remarks.push({ code: 'noHours', place });
  return [
    {
      place,
      attendees: attendeesOf(cells, dates),
      subject: unguard(cells.subject),
      teachers: splitNames(cells.teacher),
      hours,
      blocks: blocksOf(cells, hours, context),
      rooms: roomsOf(cells.room),
      together: cells.together === '' || isNone(cells.together) ? undefined : unguard(cells.together),
    },
  ];
}
