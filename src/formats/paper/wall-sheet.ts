import { namesOf } from '../../school/names';
import { dayOf, openSlots, periodOf, slotAt } from '../../school/week';
import { fit, fitOrSqueeze, place, type Paragraph } from './fit-text';
import { bodyOf, frame, label } from './frame';
import type { Press } from './job';
import {
  clamp,
  edgesOf,
  inset,
  line,
  printableArea,
  type Mark,
  type Page,
  type Rect,
  type Size,
} from './page';
import { someOf } from './short-names';
import {
  KEY_GAP,
  leastHeightOf,
  namesIn,
  NARROWEST_COLUMN,
  planWall,
  type Tile,
  type WallPlan,
} from './wall-plan';
import type { Cell, Owner } from './week-cells';

const DAY_ROW = 15;
const PERIOD_ROW = 12;
const TIME_ROW = 12;
const NAME_SIZE = 8.5;
const MOST_FOR_NAMES = 0.11;
/** Rows grow to fill the sheet, up to this many times their least height. */
const MOST_STRETCH = 4;
const SMALLEST_IN_CELL = 4.5;
const CLASS_NAME_SCALE = 1.35;

/** What the tiles of one wall sheet share. */
interface Wall extends WallPlan {
  readonly press: Press;
  readonly body: Rect;
  /** The body without the names down its side and the days and periods above. */
  readonly cells: Rect;
}

const showsTimes = ({ options, school }: Press): boolean =>
  options.clockTimes && school.week.periods.some((period) => period.start);

function lessonMarks({ press, codes, columnWidth }: Wall, owner: Owner, cell: Cell, rect: Rect): Mark[] {
  const { inks, measure } = press;
  const room = inset(rect, 1.1, 0.1);
  const largest = clamp(columnWidth * 0.29, 6, 10);
  const sizes = { largest, smallest: SMALLEST_IN_CELL };
  const coded = (names: readonly string[], most = Infinity): string =>
    someOf(
      names.map((name) => codes.get(name) ?? name),
      most,
    ).replace('\u00A0+', ' +');
  const lines = (first: string, second = '', scale = 1): Paragraph[] => [
    [{ text: first, colour: inks.ink, bold: true, scale }],
    [{ text: second, colour: inks.ink, scale: 0.88 }],
  ];
  const [lead = [], detail = []] = namesIn(press, cell, owner);
  // Classes have short names, which can stand out where the rows are high enough.
  const leadScale = owner.kind === 'class' ? 1 : CLASS_NAME_SCALE;
  const fitted =
    fit(lines(lead.join(', '), coded(detail), leadScale), room, { largest, smallest: largest }, measure) ??
    fit(lines(lead.join(', '), coded(detail)), room, { largest, smallest: largest * 0.9 }, measure) ??
    fit(lines(coded(lead), coded(detail)), room, { largest, smallest: largest * 0.8 }, measure) ??
    fit(lines(coded(lead), coded(detail, 1)), room, sizes, measure) ??
    fit(lines(coded(lead)), room, sizes, measure) ??
    fitOrSqueeze(lines(coded(lead, 1)), room, sizes, measure);
  return [{ kind: 'box', ...rect, ...inks.wallLesson(cell.lesson.subject) }, ...place(fitted, room)];
}

function headMarks(
  { press, body, cells, columnWidth }: Wall,
  tile: Tile,
  dayEdges: readonly number[],
): Mark[] {
  const { school, inks } = press;
  const bold = (text: string): Paragraph[] => [[{ text, colour: inks.ink, bold: true }]];
  return tile.days.flatMap((slots, index) => {
    const day = { x: dayEdges[index], y: body.y, width: slots.length * columnWidth, height: DAY_ROW };
    const periods = slots.flatMap((slot, column) => {
      const period = school.week.periods[periodOf(slot)];
      const rect = {
        x: day.x + column * columnWidth,
        y: body.y + DAY_ROW,
        width: columnWidth,
        height: PERIOD_ROW,
      };
      // A name too long for so narrow a column gives way to the period's number.
      const name = fit(bold(period.name), inset(rect, 0.8, 0), { largest: 7.5, smallest: 5 }, press.measure);
      const times = [period.start, period.end].map((text = '') => [{ text, colour: inks.quiet }]);
      const timeRect = { ...rect, y: rect.y + PERIOD_ROW - 1, height: cells.y - rect.y - PERIOD_ROW };
      return [
        ...(name ? place(name, rect) : label(press, bold(String(periodOf(slot) + 1)), rect, 7.5)),
        ...(showsTimes(press) ? label(press, times, inset(timeRect, 0.8, 0), 5.5) : []),
      ];
    });
    return [...label(press, bold(school.week.days[dayOf(slots[0])]), inset(day, 2, 1), 10), ...periods];
  });
}

function tileMarks(wall: Wall, tile: Tile): Mark[] {
  const { press, body, cells, columnWidth } = wall;
  const { school, inks } = press;
  const stretch = Math.min(
    MOST_STRETCH,
    (cells.height - KEY_GAP - tile.key.height) / leastHeightOf(tile.rows),
  );
  const rowEdges = edgesOf(
    cells.y,
    tile.rows.map((row) => row.leastHeight * stretch),
  );
  const dayEdges = edgesOf(
    cells.x,
    tile.days.map((slots) => slots.length * columnWidth),
  );
  const xOfSlot = new Map(tile.days.flat().map((slot, column) => [slot, cells.x + column * columnWidth]));
  const [right, bottom] = [dayEdges[dayEdges.length - 1], rowEdges[rowEdges.length - 1]];

  const rows = tile.rows.flatMap(({ owner, cells: lessons }, index) => {
    const [y, height] = [rowEdges[index], rowEdges[index + 1] - rowEdges[index]];
    const name = [[{ text: namesOf(school).of(owner.id), colour: inks.ink, bold: true }]];
    const nameRect = inset({ x: body.x, y, width: cells.x - body.x, height }, 3, 0.5);
    const boxes = lessons.flatMap((cell) => {
      const x = xOfSlot.get(slotAt(cell.day, cell.period));
      if (x === undefined) return [];
      const lane = height / cell.lanes;
      const rect = {
        x,
        y: y + cell.lane * lane,
        width: cell.length * columnWidth,
        height: cell.laneSpan * lane,
      };
      return lessonMarks(wall, owner, cell, rect);
    });
    return [...label(press, name, nameRect, NAME_SIZE, 'start'), ...boxes];
  });
  return [
    ...headMarks(wall, tile, dayEdges),
    ...[...xOfSlot.values()].map((x) => line(x, body.y + DAY_ROW, x, bottom, inks.faint)),
    ...rows,
    ...rowEdges.slice(0, -1).map((y, index) => line(body.x, y, right, y, index ? inks.rowRule : inks.border)),
    ...dayEdges.slice(0, -1).map((x) => line(x, body.y, x, bottom, inks.border)),
    { kind: 'box', ...body, width: right - body.x, height: bottom - body.y, stroke: inks.border },
    ...place(tile.key, { ...body, y: bottom + KEY_GAP }, 'start', 'start'),
  ];
}

export const weekFitsAcross = ({ school }: Press, size: Size): boolean =>
  openSlots(school.week).length * NARROWEST_COLUMN <= printableArea(size).width * (1 - MOST_FOR_NAMES);

/** Owners of one kind down and the whole week across, on as few pages as can still be read. */
export function wallPages(press: Press, owners: readonly Owner[], size: Size): Page[] {
  const { school, words, measure } = press;
  const area = printableArea(size);
  const body = bodyOf(press, area);
  const widest = Math.max(...owners.map(({ id }) => measure(namesOf(school).of(id), true)));
  const nameWidth = clamp(widest * NAME_SIZE + 8, 30, body.width * MOST_FOR_NAMES);
  const headHeight = DAY_ROW + PERIOD_ROW + (showsTimes(press) ? TIME_ROW : 0);
  const cells = {
    x: body.x + nameWidth,
    y: body.y + headHeight,
    width: body.width - nameWidth,
    height: body.height - headHeight,
  };
  const wall = { ...planWall(press, owners, cells, body.width), press, body, cells };
  const heading = words.many[owners[0].kind];
  return wall.tiles.map((tile, index) => {
    const part = wall.tiles.length > 1 ? words.part(index + 1, wall.tiles.length) : '';
    return {
      title: [heading, part].filter(Boolean).join(' · '),
      marks: () => [...frame(press, area, heading, part), ...tileMarks(wall, tile)],
    };
  });
}
