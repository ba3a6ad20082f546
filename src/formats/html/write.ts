import { groupBy } from '../../school/collections';
import { namesOf } from '../../school/names';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';
import type { Timetable } from '../../school/timetable';
import type { ExportWords } from '../export-words';
import { cautionFor } from '../paper/caution';
import { cellLines } from '../paper/cell-lines';
import { readsRightToLeft } from '../paper/direction';
import { inksFor } from '../paper/inks';
import { inPrintOrder, ownersOf } from '../paper/owners';
import { weekCells, type Cell, type Owner } from '../paper/week-cells';
import { markup, Markup } from './markup';
import { STYLE } from './style';

const KINDS = ['class', 'teacher'] as const;

function when({ week }: School, period: number, length: number): Markup {
  const [first, last] = [week.periods[period], week.periods[period + length - 1]];
  const clock = first.start && last.end && markup`<small dir="ltr">${first.start}–${last.end}</small>`;
  return markup`<span class="when"><b>${length > 1 ? `${first.name}–${last.name}` : first.name}</b> ${clock}</span>`;
}

function lessonItem(school: School, cell: Cell, owner: Owner, subjectClass: string): Markup {
  const { period, length, lane, laneSpan, lanes, text } = cell;
  const [lead, ...details] = cellLines(text, owner.kind);
  const share = (part: number): number => Number((part / lanes).toFixed(3));
  return markup`
    <li${laneSpan < lanes && markup` class="shared"`} style="--row:${period + 1};--rows:${length};--from:${share(lane)};--share:${share(laneSpan)}">
      ${when(school, period, length)}
      <div class="lesson ${subjectClass}"><b>${lead}</b> <small>${details.join(' · ')}</small></div>
    </li>`;
}

/** A page for the school's website that needs no other file and no script: a link shows one week. */
export function writeHtml({ school }: Project, { placements }: Timetable, words: ExportWords): Uint8Array {
  const { paper } = words;
  const { days, periods } = school.week;
  const names = namesOf(school);
  const caution = cautionFor({ school, placements }, paper);
  const inks = inksFor(school, true);
  const subjectClasses = new Map(school.subjects.map(({ id }, index) => [id, `s${index}`]));
  const colours = [...subjectClasses].map(([id, name]) => {
    const { fill, stroke } = inks.lesson(id);
    return `.${name}{--fill:${fill};--edge:${stroke?.colour}}`;
  });
  const lists = KINDS.map((kind) => ({ kind, owners: inPrintOrder(school, ownersOf(school, kind), paper) }));
  const anchor = ({ kind }: Owner, index: number): string => `${kind}-${index + 1}`;

  function week(owner: Owner, index: number): Markup {
    const cellsByDay = groupBy(weekCells(school, placements, owner), (cell) => cell.day);
    const columns = days.map((name, day) => {
      const items = cellsByDay
        .get(day)
        ?.map((cell) => lessonItem(school, cell, owner, subjectClasses.get(cell.lesson.subject) ?? ''));
      return markup`<div class="day"><h3>${name}</h3>${items ? markup`<ol>${items}</ol>` : markup`<p class="free">${words.freeDay}</p>`}</div>`;
    });
    return markup`
      <section class="week" id="${anchor(owner, index)}">
        <div class="top"><h2>${names.of(owner.id)}</h2><a class="back" href="#">${words.everyone}</a></div>
        <div class="days" style="--periods:${periods.length}">
          <div class="bells" aria-hidden="true">${periods.map((_, period) => when(school, period, 1))}</div>
          ${columns}
        </div>
      </section>`;
  }

  const index = lists.map(({ kind, owners }) => {
    const links = owners.map(
      (owner, at) => markup`<li><a href="#${anchor(owner, at)}">${names.of(owner.id)}</a></li>`,
    );
    return links.length > 0 && markup`<h2>${paper.many[kind]}</h2><ul>${links}</ul>`;
  });
  const page = markup`
    <!doctype html>
    <html lang="${paper.language}" dir="${readsRightToLeft(school) ? 'rtl' : 'ltr'}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${[school.name, paper.timetable].filter(Boolean).join(' – ')}</title>
        <style>${new Markup(STYLE + colours.join(''))}</style>
      </head>
      <body>
        <header>
          <h1>${paper.timetable}</h1>
          <p>${school.name}</p>
          ${caution && markup`<p class="caution"><b>${caution.badge}</b> ${caution.reason}</p>`}
        </header>
        <main><nav>${index}</nav>${lists.map(({ owners }) => owners.map(week))}</main>
      </body>
    </html>`;
  return new TextEncoder().encode(`${page.source}\n`);
}
