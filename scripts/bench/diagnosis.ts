/** How long a diagnosis takes on each school of SHOAL_DATA, and on large invented ones. */
import { openFile } from '../../src/formats/open';
import { MESSAGES } from '../../src/messages/messages';
import { diagnose } from '../../src/review/diagnosis/diagnose';
import { namesOf } from '../../src/school/names';
import { totalHours, type School } from '../../src/school/school';
import type { Placement } from '../../src/school/timetable';
import { fullSchool } from '../../src/testing/full-school';
import { dataFiles, readData } from '../../src/testing/shared-data';

function report(name: string, school: School, locks?: readonly Placement[]): void {
  const started = performance.now();
  const { proofs } = diagnose(school, locks);
  const ms = Math.round(performance.now() - started);
  const said = proofs.map((proof) => MESSAGES.en.diagnosis.describe(proof, school, namesOf(school)).problem);
  console.log(`| ${name} | ${totalHours(school.lessons)} | ${ms} | ${said.join(' ')} |`);
}

console.log('| school | hours | ms | proofs |\n|---|---|---|---|');
for (const [folder, extension] of Object.entries({ sheets: '.csv', xhstt: '.xml', fet: '.fet' })) {
  for (const name of dataFiles(folder, extension)) {
    const { project } = await openFile(readData(folder, name), { name, words: MESSAGES.en.sheets.words });
    const locks = project.timetables.at(0)?.placements.filter(({ locked }) => locked);
    report(name, project.school, locks);
  }
}
for (const classes of [12, 120, 600]) report(`${classes} full classes`, fullSchool(classes));
