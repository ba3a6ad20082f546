/** How the time to open a project or XHSTT file grows with the school, and how fast one past a limit is refused. */
import { FileError } from '../../src/formats/file-error';
import { openDocument } from '../../src/formats/open-document';
import { writeProject } from '../../src/formats/project/write';
import { writeXhstt } from '../../src/formats/xhstt/write';
import { LIMITS } from '../../src/school/limits';
import { fullSchool, fullTimetable } from '../../src/testing/full-school';

async function measure(name: string, text: string): Promise<void> {
  const bytes = Buffer.from(text);
  const start = performance.now();
  const outcome = await openDocument(bytes).then(
    ({ project }) => `${project.school.classes.length} classes`,
    (error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      return error.problem.code === 'overLimit' ? `limit: ${error.problem.limit}` : error.problem.code;
    },
  );
  const milliseconds = Math.round(performance.now() - start);
  console.log(`| ${name} | ${(bytes.length / 2 ** 20).toFixed(1)} | ${outcome} | ${milliseconds} |`);
}

/** A file of nearly the largest size, made of one piece again and again. */
const filled = (head: string, piece: string, tail: string): string =>
  head + piece.repeat((LIMITS.fileBytes - 1000) / piece.length) + tail;

console.log('| file | MB | outcome | ms |\n|---|--:|---|--:|');
for (const classes of [12, 120, 600]) {
  const timetables = [{ id: 'full', name: 'Full', placements: fullTimetable(classes) }];
  const project = { school: fullSchool(classes), timetables };
  await measure('project', writeProject(project));
  await measure('XHSTT', writeXhstt(project, timetables).text);
}
const ARCHIVE = '<HighSchoolTimetableArchive>';
const PROJECT = '{"format": "shoal-project", "version": 1, "school": {"teachers": [';
await measure('XHSTT, nested', filled(ARCHIVE, '<a>', ''));
await measure('XHSTT, empty elements', filled(ARCHIVE, '<a/>', '</HighSchoolTimetableArchive>'));
await measure(
  'XHSTT, too many events',
  filled(
    `${ARCHIVE}<Instances><Instance Id="i"><Times><Time Id="t"/></Times><Events>`,
    '<Event Id="e"><Name>An event</Name><Duration>1</Duration></Event>\n',
    '</Events></Instance></Instances></HighSchoolTimetableArchive>',
  ),
);
await measure(
  'FET, too many activities',
  filled(
    '<fet><Activities_List>',
    '<Activity><Subject>A</Subject><Duration>1</Duration></Activity>\n',
    '</Activities_List></fet>',
  ),
);
await measure('project, nested', filled(PROJECT, '[', ''));
await measure(
  'project, too many teachers',
  filled(PROJECT, '{"id": "teacher", "name": "A teacher"},\n', '{}]}}'),
);
