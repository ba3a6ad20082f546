/** Importing and exporting at 12 and at 120 full classes: `npx tsx scripts/bench/sheets.ts`. */
import { writeCsv } from '../../src/formats/csv/write';
import { writeHtml } from '../../src/formats/html/write';
import { writeIcs } from '../../src/formats/ics/write';
import { readSheet } from '../../src/formats/sheet/read';
import { writeXlsx } from '../../src/formats/xlsx/write';
import { exports } from '../../src/messages/en/exports';
import { sheets } from '../../src/messages/en/sheets';
import { ensure } from '../../src/school/collections';
import { fullSchool, fullTimetable } from '../../src/testing/full-school';

const RUNS = 5;
const SIZES = [12, 120];
const LISTS = new Map<number, Uint8Array[]>();
const { words } = exports;

/** Each job on a new school, so that no run profits from what the last one derived. */
function jobsFor(classes: number): Record<string, () => unknown> {
  const timetable = { id: 'full', name: 'Full', placements: fullTimetable(classes) };
  const project = { school: fullSchool(classes), timetables: [timetable] };
  const [csv, xlsx] = ensure(LISTS, classes, () =>
    [writeCsv, writeXlsx].map((write) =>
      write({ school: fullSchool(classes), timetables: [] }, undefined, words),
    ),
  );
  return {
    'import CSV': () => readSheet(csv, { name: 'school', words: sheets.words }),
    'import xlsx': () => readSheet(xlsx, { name: 'school', words: sheets.words }),
    'export CSV': () => writeCsv(project, timetable, words),
    'export xlsx': () => writeXlsx(project, timetable, words),
    'export calendar': () => writeIcs(project, timetable, words, { now: new Date() }),
    'export web page': () => writeHtml(project, timetable, words),
  };
}

async function median(job: string, classes: number): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const work = jobsFor(classes)[job];
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]);
}

console.log(
  `| ms, median of ${RUNS} | ${SIZES.map((size) => `${size} classes`).join(' | ')} |\n|---|---|---|`,
);
for (const job of Object.keys(jobsFor(1))) {
  const times: number[] = [];
  for (const classes of SIZES) times.push(await median(job, classes));
  console.log(`| ${job} | ${times.join(' | ')} |`);
}
console.log(`\nThe process's peak: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
