/** Time, size and memory of the PDF at 12 and at 120 full classes: `npx tsx scripts/bench/pdf.ts`. */
import { DEFAULT_PAGE_OPTIONS, type Content } from '../../src/formats/paper/job';
import { ownersOf } from '../../src/formats/paper/owners';
import { drawPdf } from '../../src/formats/pdf/draw';
import { print } from '../../src/messages/en/print';
import { fullSchool, fullTimetable } from '../../src/testing/full-school';
import { PAPER_FONT_FILES } from '../../src/testing/paper-fonts';

const RUNS = 3;

async function row(classes: number, kind: 'weeks' | 'wall'): Promise<string> {
  const seconds: number[] = [];
  let pages = 0;
  let bytes = 0;
  for (let run = 0; run < RUNS; run++) {
    // A new school each time, so that no run profits from what the last one derived.
    const school = fullSchool(classes);
    const owners = [...ownersOf(school, 'class'), ...ownersOf(school, 'teacher')];
    const content: Content = { kind, owners, perPage: 1 };
    const job = { school, placements: fullTimetable(classes), content, options: DEFAULT_PAGE_OPTIONS };
    const start = performance.now();
    const pdf = await drawPdf(job, print.paper, PAPER_FONT_FILES, (done) => (pages = done));
    seconds.push((performance.now() - start) / 1000);
    bytes = pdf.bytes.length;
  }
  const median = seconds.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  return `| ${classes} | ${kind} | ${pages} | ${median.toFixed(2)} | ${Math.round(bytes / 1024)} | ${peak} |`;
}

console.log(`| classes | layout | pages | seconds, median of ${RUNS} | kB | the process's peak so far, MB |`);
console.log('|---|---|---|---|---|---|');
for (const classes of [12, 120]) {
  for (const kind of ['weeks', 'wall'] as const) console.log(await row(classes, kind));
}
