/** Whole-process time and memory as a school grows: reading it as XHSTT, and a first valid timetable. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeXhstt } from '../../src/formats/xhstt/write';
import { writeProject } from '../../src/formats/project/write';
import { totalHours } from '../../src/school/school';
import { fullSchool } from '../../src/testing/full-school';
import { printHead, printRow } from './figures';
import { scratch, shoal, solve, type Measured } from './programs';

const shown = ({ seconds, megabytes }: Measured): string =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

printHead('Classes', 'Hours', 'Import XHSTT', 'First valid timetable');
for (const classes of [12, 120, 600]) {
  const project = { school: fullSchool(classes), timetables: [] };
  const [xml, json] = ['school.xml', 'school.json'].map((name) => join(scratch, name));
  writeFileSync(xml, writeXhstt(project, []).text);
  const imported = shoal('convert', xml, json);
  writeFileSync(json, writeProject(project));
  const solved = solve(json, { until: 'valid', threads: 1, seed: 1, seconds: 60 });
  printRow(
    classes,
    totalHours(project.school.lessons),
    shown(imported),
    solved.hard === 0 ? shown(solved) : 'none',
  );
}
