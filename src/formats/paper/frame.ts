import { fitOrSqueeze, place, widthOf, type Align, type Paragraph } from './fit-text';
import type { Press } from './job';
import { clamp, inset, type Mark, type Rect, type TextMark } from './page';

/** Headings, names of days and the like shrink this far before they are cut. */
const SMALLEST_LABEL = 4.5;

export function label(
  press: Press,
  text: readonly Paragraph[],
  rect: Rect,
  largest: number,
  across?: Align,
  down?: Align,
): TextMark[] {
  const fitted = fitOrSqueeze(text, rect, { largest, smallest: SMALLEST_LABEL }, press.measure);
  return place(fitted, rect, across, down);
}

/** Type grows more slowly than the sheet: a quarter page must still be read. */
const scaleFor = (area: Rect): number =>
  clamp(Math.sqrt(Math.max(area.width, area.height * 1.4) / 786), 0.7, 1.2);

const headHeight = (area: Rect): number => 32 * scaleFor(area);

/** What is left of an area between its head and its foot. */
export function bodyOf(press: Press, area: Rect): Rect {
  const top = headHeight(area) + 6 * scaleFor(area);
  const foot = press.caution ? 14 * scaleFor(area) : 0;
  return { ...area, y: area.y + top, height: area.height - top - foot };
}

function validFrom({ options, words }: Press): string {
  const date = new Date(`${options.validFrom}T00:00`);
  return Number.isNaN(date.getTime()) ? '' : words.validFrom(date);
}

function badge(press: Press, text: string, head: Rect, scale: number): { marks: Mark[]; width: number } {
  const { ink } = press.inks;
  const room = { width: head.width / 5, height: 16 * scale };
  const sizes = { largest: 11 * scale, smallest: SMALLEST_LABEL };
  const fitted = fitOrSqueeze([[{ text, colour: ink, bold: true }]], room, sizes, press.measure);
  const width = widthOf(fitted) + 14 * scale;
  const height = 19 * scale;
  const box = { x: head.x + head.width - width, y: head.y + head.height - height - 2 * scale, width, height };
  const outline: Mark = { kind: 'box', ...box, radius: 3, stroke: { colour: ink, width: 1.4 * scale } };
  return { marks: [outline, ...place(fitted, box)], width: width + 10 * scale };
}

/** The head of a sheet, with whose it is on one side and the school on the other, and its foot. */
export function frame(press: Press, area: Rect, heading: string, detail: string): Mark[] {
  const { school, options, inks, caution, measure } = press;
  const scale = scaleFor(area);
  const head = { ...area, height: headHeight(area) };
  const warning = caution && badge(press, caution.badge, head, scale);
  const shared = head.width - (warning?.width ?? 0);

  const subtitle = [heading === press.title ? '' : press.title, validFrom(press)].filter(Boolean).join(' · ');
  const about = fitOrSqueeze(
    [
      [{ text: options.schoolName ? school.name : '', colour: inks.ink, bold: true }],
      [{ text: subtitle, colour: inks.quiet, scale: 0.9 }],
    ],
    { width: shared * 0.55, height: head.height - 4 * scale },
    { largest: 11 * scale, smallest: SMALLEST_LABEL },
    measure,
  );
  const name: Paragraph = [
    { text: heading, colour: inks.ink, bold: true },
    { text: detail, colour: inks.quiet, scale: 0.46 },
  ];
  const nameRoom = { ...head, width: shared - widthOf(about) - 12 * scale };
  const marks = [
    ...label(press, [name], nameRoom, 24 * scale, 'start', 'end'),
    ...place(about, inset({ ...head, width: shared }, 0, 2 * scale), 'end', 'end'),
  ];
  if (!warning) return marks;

  const foot = { ...area, y: area.y + area.height - 11 * scale, height: 11 * scale };
  const reason = label(
    press,
    [[{ text: caution.reason, colour: inks.ink }]],
    foot,
    8.5 * scale,
    'start',
    'end',
  );
  return [...marks, ...warning.marks, ...reason];
}
