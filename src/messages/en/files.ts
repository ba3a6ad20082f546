import type { FileProblem } from '../../formats/file-error';
import type { Xhstt } from '../../formats/xhstt/write';
import type { LimitName } from '../../school/limits';
import { excerpt } from '../excerpt';
import { sheets } from './sheets';
import { count, number } from './wording';

const LIMIT_UNITS: Record<LimitName, string> = {
  days: 'days',
  periods: 'periods a day',
  teachers: 'teachers',
  classes: 'classes',
  rooms: 'rooms',
  hours: 'lesson hours a week',
  rules: 'rules',
  cohortsPerClass: 'combinations of groups in one class',
  fileBytes: 'MB a file',
  unpackedBytes: 'MB in an unpacked workbook',
  elements: 'elements a file',
  nesting: 'levels of nesting',
};

function overLimit(limit: LimitName, most: number, found?: number): string {
  const shown = (amount: number): string => number(limit.endsWith('Bytes') ? amount / 2 ** 20 : amount);
  const has = found === undefined ? 'has more' : `has ${shown(found)}`;
  return `Shoal’s limit is ${shown(most)} ${LIMIT_UNITS[limit]}, and this ${has}.`;
}

function problem(cause: FileProblem): string {
  switch (cause.code) {
    case 'empty':
      return 'The file is empty.';
    case 'unknownKind':
      return 'This is not a kind of file that Shoal knows. It opens its own project files, spreadsheets of lessons (xlsx, CSV), and FET and XHSTT files.';
    case 'cutShort':
      return 'The file is cut short: it ends in the middle. Copy or download it again.';
    case 'notUnicode':
      return `Line ${cause.line} has letters that are not in the UTF-8 encoding, and the file names no other. Save it as UTF-8.`;
    case 'overLimit':
      return overLimit(cause.limit, cause.most, cause.found);
    case 'malformed':
      return `The file is damaged${cause.line ? ` at line ${cause.line}` : ''} (${excerpt(cause.detail)}).`;
    case 'missing':
      return `${excerpt(cause.place)}: ${cause.field} is missing.`;
    case 'badValue':
      return `${excerpt(cause.place)}: ${cause.field} cannot be “${excerpt(cause.value)}”.`;
    case 'unknownReference':
      return `${excerpt(cause.place)} refers to “${excerpt(cause.name)}”, which the file does not define.`;
    case 'duplicate':
      return `${excerpt(cause.place)}: “${excerpt(cause.name)}” is there twice.`;
    case 'newerVersion':
      return `A newer version of Shoal saved this (format ${cause.version}). Update Shoal to open it.`;
    case 'sheet':
      return sheets.problem(cause.problem);
    case 'noTimetable':
      return 'This kind of file shows a timetable, and the school has none yet. Build one first.';
    case 'notFromFet':
      return 'Only a school that was opened from a FET file can be saved as one.';
    case 'changedSinceFet':
      return `${cause.name ? `“${excerpt(cause.name)}”` : 'The week'} has changed since the FET file was opened, so the timetable no longer fits that file. Save it in another format.`;
  }
}

/** What a reader of an exported XHSTT file should know. */
function xhsttNotes({ leftOut, scale, edited }: Omit<Xhstt, 'text'>): string[] {
  return [
    edited && 'The school has changed since its XHSTT file was opened, so it is written as a new instance.',
    leftOut.length > 0 &&
      `XHSTT cannot say ${count(leftOut.length, 'rule', 'rules')} of this school exactly, so the file may score differently.`,
    scale > 1 && `XHSTT has only whole weights, so those of the wishes are multiplied by ${number(scale)}.`,
  ].filter((note) => note !== false);
}

export const files = { problem, xhsttNotes };
