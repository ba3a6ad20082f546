import { range, sum, unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { slotAt, slotsOfDay, type Slot } from '../../school/week';
import { fitOrSqueeze, type Fitted } from './fit-text';
import type { Press } from './job';
import { clamp, type Rect } from './page';
import { codesFor } from './short-names';
import { weekCells, type Cell, type Owner } from './week-cells';

export const NARROWEST_COLUMN = 17;
const POINTS_A_LETTER = 4.6;
const LOWEST_ROW = 13;
const LOWEST_LANE = 6.5;
const MOST_LANES_GIVEN_ROOM = 16;
const KEY_SIZES = { largest: 6.5, smallest: 5 };
export const KEY_GAP = 5;

export interface Row {
  readonly owner: Owner;
  readonly cells: readonly Cell[];
  readonly leastHeight: number;
  /** All the names that its cells show. */
  readonly names: readonly string[];
}

/** The part of a wall sheet that goes on one page. */
export interface Tile {
  readonly rows: readonly Row[];
  /** The columns of each of its days. */
  readonly days: readonly (readonly Slot[])[];
  /** The tiles of one band get the same room for a key, so that their rows line up. */
  readonly key: Fitted;
}

export interface WallPlan {
  readonly columnWidth: number;
  readonly codes: ReadonlyMap<string, string>;
  readonly tiles: readonly Tile[];
}

function rowOf(press: Press, owner: Owner): Row {
  const cells = weekCells(press.school, press.placements, owner);
  const lanes = Math.min(MOST_LANES_GIVEN_ROOM, Math.max(1, ...cells.map((cell) => cell.lanes)));
  const names = unique(cells.flatMap((cell) => namesIn(press, cell, owner).flat()));
  return { owner, cells, names, leastHeight: Math.max(LOWEST_ROW, lanes * LOWEST_LANE) };
}

export const leastHeightOf = (rows: readonly Row[]): number => sum(rows.map((row) => row.leastHeight));

/** The names on a cell's lines: the subject over the teachers for a class, else the classes over the subject. */
export function namesIn({ school }: Press, { lesson, text }: Cell, { kind }: Owner): (readonly string[])[] {
  const classes = unique(lesson.attendees.flatMap((id) => lookup(school).classOf.get(id)?.name ?? []));
  const lines = kind === 'class' ? [[text.subject], text.teachers] : [classes, [text.subject]];
  return lines.filter((names) => names.length > 0);
}

/** Closed slots take no column, unless a lesson was put in one. */
function columnsByDay({ school }: Press, rows: readonly Row[]): Slot[][] {
  const hidden = new Set(school.week.closed);
  for (const { day, period, length } of rows.flatMap((row) => row.cells)) {
    for (const hour of range(length)) hidden.delete(slotAt(day, period + hour));
  }
  return school.week.days
    .map((_, day) => slotsOfDay(school.week, day).filter((slot) => !hidden.has(slot)))
    .filter((slots) => slots.length > 0);
}

/** Cuts a list into the fewest runs of about equal weight that all fit, single items if need be. */
function cutToFit<T>(
  items: readonly T[],
  weightOf: (item: T) => number,
  room: number,
  fits: (run: T[]) => boolean = () => true,
): T[][] {
  const total = sum(items.map(weightOf));
  for (
    let count = Math.max(1, Math.ceil(total / room));
    count < items.length;
    count += Math.ceil(count / 20)
  ) {
    const runs = range(count).map((): T[] => []);
    let before = 0;
    for (const item of items) {
      runs[Math.floor(((before + weightOf(item) / 2) * count) / total)].push(item);
      before += weightOf(item);
    }
    const filled = runs.filter((run) => run.length > 0);
    if (filled.every((run) => sum(run.map(weightOf)) <= room && fits(run))) return filled;
  }
  return items.map((item) => [item]);
}

/** Tiles never cut a day or a row. `cells` is the room for them, and `keyWidth` that for the key below. */
export function planWall(press: Press, owners: readonly Owner[], cells: Rect, keyWidth: number): WallPlan {
  const { school, words, inks, measure } = press;
  const rows = owners.map((owner) => rowOf(press, owner));
  const spans = cutToFit(columnsByDay(press, rows), (slots) => slots.length * NARROWEST_COLUMN, cells.width);
  const columnWidth = cells.width / Math.max(1, ...spans.map((days) => days.flat().length));

  const shorts = new Map(school.subjects.map(({ name, short }) => [name, short]));
  const named = unique(rows.flatMap((row) => row.names))
    .sort(words.collate)
    .map((name) => ({ name, short: shorts.get(name) }));
  const codes = codesFor(named, Math.floor(clamp(columnWidth / POINTS_A_LETTER, 4, 16)));

  const explained = [...codes]
    .filter(([name, code]) => code !== name)
    .sort((a, b) => words.collate(a[1], b[1]));

  function keyOf(band: readonly Row[]): Fitted {
    const shown = new Set(band.flatMap((row) => row.names));
    const entries = explained
      .filter(([name]) => shown.has(name))
      .flatMap(([name, code]) => [
        { text: code, colour: inks.ink, bold: true, isTerm: true },
        { text: name, colour: inks.quiet },
      ]);
    return fitOrSqueeze([entries], { width: keyWidth, height: cells.height / 2 }, KEY_SIZES, measure);
  }
  const fitsWithKey = (band: Row[]): boolean =>
    leastHeightOf(band) + KEY_GAP + keyOf(band).height <= cells.height;
  const tiles = cutToFit(rows, (row) => row.leastHeight, cells.height, fitsWithKey).flatMap((band) => {
    const key = keyOf(band);
    return spans.map((days) => ({ rows: band, days, key }));
  });
  return { columnWidth, codes, tiles };
}
