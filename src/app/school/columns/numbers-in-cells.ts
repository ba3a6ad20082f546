import { parseBlocks, parseHours, parseNumber } from '../../../formats/sheet/cells';
import { Refusal } from '../../../school/edits/refusal';
import { clockTime } from '../../../school/edits/week';
import type { Blocks } from '../../../school/school';

export function readWhole(text: string, least: number, most: number): number {
  const number = parseNumber(text.trim()) ?? NaN;
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new Refusal({ code: 'notWholeNumber', text: text.trim(), least, most });
}

export const MOST_PEOPLE = 9_999;

export const readHeadCount = (text: string): number | undefined =>
  text.trim() === '' ? undefined : readWhole(text, 1, MOST_PEOPLE);

/** Blocks that need more than the lesson's hours are taken as they are, and raise the hours. */
export function readBlocks(cell: string, hours: number): Blocks | undefined {
  const text = cell.trim();
  if (text === '') return undefined;
  const blocks = parseBlocks(text, hours) ?? parseBlocks(text, parseHours(text) ?? 0);
  if (!blocks || (/[-–]/.test(text) && !parseBlocks(text, hours))) {
    throw new Refusal({ code: 'notBlocks', text, hours });
  }
  return blocks;
}

/** Minutes after midnight, from "8:15", "8.15", "815", "8", "08:15:00" or "1:15 pm". */
export function readMinutes(text: string): number {
  const match = /^(\d{1,2}?)(?:[:.,h ]?([0-5]\d)(?::\d\d)?)? ?(?:([aπ])|([pμ]))?\.?[mμ]?\.?$/i.exec(
    text.trim(),
  );
  const [, hour, minute = '0', morning, afternoon] = match ?? [];
  const hours = morning || afternoon ? (Number(hour) % 12) + (afternoon ? 12 : 0) : Number(hour);
  if (!match || Number(hour) > 23) throw new Refusal({ code: 'notClockTime', text: text.trim() });
  return hours * 60 + Number(minute);
}

export const readClock = (text: string): string | undefined =>
  text.trim() === '' ? undefined : clockTime(readMinutes(text));
