import { groupBy, range } from '../../school/collections';
import { namesOf } from '../../school/names';
import { cautionFor } from './caution';
import { changesPages } from './changes-list';
import { mirror, readsRightToLeft } from './direction';
import type { Measure } from './fit-text';
import { inksFor } from './inks';
import type { PaperWords, PerPage, Press, PrintJob } from './job';
import {
  divide,
  landscape,
  MARGIN,
  PAPERS,
  printableArea,
  type Page,
  type Printout,
  type Size,
} from './page';
import { inPrintOrder } from './owners';
import { wallPages, weekFitsAcross } from './wall-sheet';
import type { Owner } from './week-cells';
import { weekGrid } from './week-grid';

/** Classes and teachers never share a page, as their sheets go to different walls. */
function weekPages(press: Press, owners: readonly Owner[], perPage: PerPage, size: Size): Page[] {
  const areas = divide(printableArea(size), perPage === 4 ? 2 : 1, perPage === 1 ? 1 : 2, MARGIN * 0.8);
  return range(Math.ceil(owners.length / perPage)).map((page) => {
    const shown = owners.slice(page * perPage, (page + 1) * perPage);
    return {
      title: shown.map(({ id }) => namesOf(press.school).of(id)).join(', '),
      marks: () => shown.flatMap((owner, index) => weekGrid(press, owner, areas[index])),
    };
  });
}

function pagesOf(press: Press, size: Size): Page[] {
  const { school, content, words } = press;
  const owners = inPrintOrder(school, content.owners, words);
  if (content.kind === 'changes') return changesPages(press, owners, content.since, size);
  return [...groupBy(owners, (owner) => owner.kind).values()].flatMap((alike) =>
    content.kind === 'wall' ? wallPages(press, alike, size) : weekPages(press, alike, content.perPage, size),
  );
}

/** A wall sheet stands upright only where that saves paper and still shows the whole week. */
function orient(press: Press): Pick<Printout, 'size' | 'pages'> {
  const { content, options } = press;
  const on = (size: Size): Pick<Printout, 'size' | 'pages'> => ({ size, pages: pagesOf(press, size) });
  const upright = PAPERS[options.paper];
  if (content.kind === 'changes' || (content.kind === 'weeks' && content.perPage === 2)) return on(upright);
  const wide = on(landscape(upright));
  if (content.kind === 'weeks' || !weekFitsAcross(press, upright)) return wide;
  const tall = on(upright);
  return tall.pages.length < wide.pages.length ? tall : wide;
}

/** The one description of the printed pages, from which the browser and the PDF writer both draw. */
export function layOut(job: PrintJob, words: PaperWords, measure: Measure): Printout {
  const { school, content, options } = job;
  const title = options.title?.trim() || (content.kind === 'changes' ? words.changes : words.timetable);
  const inks = inksFor(school, options.colour);
  const { size, pages } = orient({ ...job, title, words, measure, inks, caution: cautionFor(job, words) });
  const mirrored = (page: Page): Page => ({
    ...page,
    marks: () => page.marks().map((mark) => mirror(mark, size.width)),
  });
  return {
    title: [school.name, title].filter(Boolean).join(' – '),
    size,
    pages: readsRightToLeft(school) ? pages.map(mirrored) : pages,
  };
}
