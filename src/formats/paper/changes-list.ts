import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import { roomsOf, type Baseline, type Placement } from '../../school/timetable';
import { changesByParty, changesSince, type Change } from '../../school/timetables/difference';
import { fitOrSqueeze, place, type Fitted, type Paragraph } from './fit-text';
import { bodyOf, frame, label } from './frame';
import type { Press } from './job';
import { edgesOf, inset, line, printableArea, type Mark, type Page, type Rect, type Size } from './page';
import { cellText, type Owner } from './week-cells';

/** Shares of the width: the lesson, where it was, where it is now. */
const COLUMNS = [0.46, 0.27, 0.27];
const SECTION_GAP = 12;
const HEADING = 19;
const PADDING = 3;
const TEXT_SIZES = { largest: 10, smallest: 6.5 };
const TALLEST_TEXT = 48;

function whereText({ school }: Press, { day, period, length }: Placement, rooms: readonly string[]): string {
  const names = namesOf(school);
  const periods =
    length > 1 ? `${names.period(period)}–${names.period(period + length - 1)}` : names.period(period);
  return [`${names.day(day)} ${periods}`, ...rooms].join(', ');
}

function rowText(press: Press, owner: Owner, change: Change): Paragraph[] {
  const { school, words, inks } = press;
  const { lessons, rooms } = lookup(school);
  const { from, to } = change;
  const [lesson, placement] = [lessons.get(change.lesson), to ?? from];
  const text = lesson && placement && !change.cast ? cellText(school, placement, lesson, owner) : undefined;
  const where = (at: Placement): string =>
    whereText(
      press,
      at,
      roomsOf(at).flatMap((id) => rooms.get(id)?.name ?? []),
    );
  return [
    [
      { text: change.cast?.name ?? text?.subject ?? '', colour: inks.ink, bold: true },
      { text: text ? [...text.attendees, ...text.teachers].join(', ') : '', colour: inks.quiet },
    ],
    [{ text: from ? where(from) : words.added, colour: inks.quiet }],
    [{ text: to ? where(to) : words.removed, colour: inks.ink, bold: true }],
  ];
}

/** Fills pages from the top, and never leaves a heading without a row below it. */
function listMarks(press: Press, sections: readonly [Owner, readonly Change[]][], body: Rect): Mark[][] {
  const { school, words, inks, measure } = press;
  const edges = edgesOf(
    body.x,
    COLUMNS.map((share) => share * body.width),
  );
  const [right, bottom] = [body.x + body.width, body.y + body.height];
  const pages: Mark[][] = [[]];
  let y = body.y;
  const add = (...marks: Mark[]): number => pages[pages.length - 1].push(...marks);
  const cell = (column: number, height: number): Rect => ({
    x: edges[column],
    y,
    width: edges[column + 1] - edges[column] - 8,
    height,
  });

  function addHeading(name: string, kind: string): void {
    y += SECTION_GAP;
    const headings: Paragraph[] = [
      [
        { text: name, colour: inks.ink, bold: true },
        { text: kind, colour: inks.quiet, scale: 0.7 },
      ],
      ...[words.was, words.now].map((text) => [{ text, colour: inks.quiet, scale: 0.7 }]),
    ];
    add(
      ...headings.flatMap((text, column) =>
        label(press, [text], inset(cell(column, HEADING), 0, 2), 12.5, 'start', 'end'),
      ),
    );
    y += HEADING;
    add(line(body.x, y, right, y, inks.border));
  }

  for (const [owner, changes] of sections) {
    const name = namesOf(school).of(owner.id);
    for (const [index, change] of changes.entries()) {
      const texts: Fitted[] = rowText(press, owner, change).map((text, column) =>
        fitOrSqueeze([text], cell(column, TALLEST_TEXT), TEXT_SIZES, measure),
      );
      const height = Math.max(...texts.map((text) => text.height)) + 2 * PADDING;
      const turns = y + height + (index === 0 ? SECTION_GAP + HEADING : 0) > bottom;
      if (turns) {
        pages.push([]);
        y = body.y;
      }
      if (index === 0 || turns) addHeading(index === 0 ? name : words.continued(name), words.one[owner.kind]);
      add(...texts.flatMap((text, column) => place(text, cell(column, height), 'start')));
      y += height;
      add(line(body.x, y, right, y, inks.rule));
    }
  }
  if (sections.length === 0)
    add(
      ...label(press, [[{ text: words.noChanges, colour: inks.ink }]], { ...body, height: 48 }, 12, 'start'),
    );
  return pages;
}

/** What has changed since an earlier timetable, for each of these teachers and classes whom it concerns. */
export function changesPages(press: Press, owners: readonly Owner[], since: Baseline, size: Size): Page[] {
  const { school, placements, words, title } = press;
  const changes = changesSince(school, since, placements);
  const changesOf = new Map(
    (['class', 'teacher'] as const).flatMap((kind) =>
      changesByParty(school, changes, kind).map((party) => [party.id, party.changes] as const),
    ),
  );
  const sections = owners.flatMap((owner): [Owner, readonly Change[]][] => {
    const own = changesOf.get(owner.id);
    return own ? [[owner, own]] : [];
  });
  const area = printableArea(size);
  return listMarks(press, sections, bodyOf(press, area)).map((marks, index, { length }) => {
    const part = length > 1 ? words.part(index + 1, length) : '';
    return {
      title: [title, part].filter(Boolean).join(' · '),
      marks: () => [...frame(press, area, title, part), ...marks],
    };
  });
}
