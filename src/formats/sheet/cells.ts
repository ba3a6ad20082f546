import { sum } from '../../school/collections';
import { LIMITS } from '../../school/limits';
import { isRange, type Blocks } from '../../school/school';
import { numbersBehindDate } from './dates';
import { foldCase } from './fold';

/** Stands for "nobody" where a blank would repeat the cell above. */
export const NONE = '—';

export const isNone = (text: string): boolean => /^[-–—]+$/.test(text);

/** `#REF!`, `#N/A`, `#ΤΙΜΗ!` and their like. */
export const isError = (text: string): boolean => /^#([\p{Lu}/\d]{3,}[!?;]|N\/A|Δ\/Υ)$/u.test(text);

const isReserved = (name: string): boolean =>
  isNone(name) || isError(name) || numbersBehindDate(name) !== undefined;

const isGuarded = (text: string): boolean =>
  /^'+[=+\-@]/.test(text) || (text.startsWith("'") && isReserved(text.replace(/^'+/, '')));

/** An apostrophe keeps a name from being read as a date, an error or "nobody". CSV puts one before a formula too. */
export const guard = (name: string): string => (isReserved(name) || isGuarded(name) ? `'${name}` : name);

export const unguard = (text: string): string => (isGuarded(text) ? text.slice(1) : text);

/** A name for a cell in which `+` and `|` separate names. */
export const escapeName = (name: string): string => guard(name).replace(/[+|]|\\(?=[+|\\]|$)/g, '\\$&');

export const unescapeName = (text: string): string => unguard(text.replace(/\\([+|\\])/g, '$1'));

/** The parts of a cell, still escaped. */
export function splitAt(cell: string, separator: '+' | '|'): string[] {
  const parts = cell.match(separator === '+' ? /(?:\\.|[^+])+/g : /(?:\\.|[^|])+/g) ?? [];
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The names in a cell such as `7A + 7B`. */
export const splitNames = (cell: string): string[] =>
  splitAt(cell, '+')
    .filter((part) => !isNone(part))
    .map(unescapeName);

/** Any number as people write it: `3`, `3,0`, `2.5`, `3E+00`, `3 ώρες`. */
export function parseNumber(cell: string): number | undefined {
  const match = /^(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?) ?(?:h|hrs?|hours?|periods?|ω|ωρ|ωρα|ωρεσ)?\.?$/.exec(
    foldCase(cell),
  );
  return match ? Number(match[1].replace(',', '.')) : undefined;
}

const lengthsIn = (cell: string, separator: RegExp): number[] =>
  cell.split(separator).map((part) => parseNumber(part.trim()) ?? NaN);

/** Whole hours, which may be written as their blocks: `4`, `4,0`, `2+1+1`. */
export function parseHours(cell: string): number | undefined {
  const parts = lengthsIn(cell, /(?<!e)\+/i);
  return parts.every(Number.isInteger) ? sum(parts) : undefined;
}

/**
 * `2+1+1` gives each length, and hours left over are single periods. `2` gives as many doubles as fit.
 * `1–2` leaves the lengths to the solver. Undefined when the cell is none of these or exceeds the hours.
 */
export function parseBlocks(cell: string, hours: number): Blocks | undefined {
  const fits = (length: number): boolean =>
    Number.isInteger(length) && length >= 1 && length <= LIMITS.periods;
  const range = /^(\d+) ?(?:[-–]|\.\.) ?(\d+)$/.exec(cell)?.slice(1).map(Number) ?? numbersBehindDate(cell);
  if (range) {
    const [min, max] = range.toSorted((a, b) => a - b);
    return fits(min) && fits(max) && Math.ceil(hours / max) * min <= hours ? { min, max } : undefined;
  }
  const only = parseNumber(cell);
  const repeated = only !== undefined && fits(only) && only <= hours;
  const lengths = repeated
    ? Array<number>(Math.floor(hours / only)).fill(only)
    : lengthsIn(cell, / ?(?<!e)[-+,;] ?| /i);
  if (!lengths.every(fits) || sum(lengths) > hours) return undefined;
  return [...lengths, ...Array<number>(hours - sum(lengths)).fill(1)];
}

export const writeBlocks = (blocks: Blocks): string =>
  isRange(blocks) ? `${blocks.min}–${blocks.max}` : blocks.join('+');
