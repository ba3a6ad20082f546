import { review } from '../review/review';
import { totalHours } from '../school/school';
import { EXIT } from './failure';
import { openPath } from './input';
import type { InputOptions } from './options';
import { problemsOf } from './problems';
import type { Terminal } from './terminal';
import { figuresOf, verdictOf } from './verdict';

export interface CheckOptions extends InputOptions {
  readonly json?: boolean;
}

export async function check(path: string, options: CheckOptions, terminal: Terminal): Promise<number> {
  const { messages, print } = terminal;
  const { project, format, notes } = await openPath(path, options, terminal);
  const { school } = project;
  const reviewed = project.timetables.map(({ name, placements }) => ({
    name,
    ...review(school, placements),
  }));
  const { problems, warnings } = problemsOf(project, messages);
  const size = {
    teachers: school.teachers.length,
    classes: school.classes.length,
    rooms: school.rooms.length,
    lessons: school.lessons.length,
    hours: totalHours(school.lessons),
    days: school.week.days.length,
    periods: school.week.periods.length,
  };

  if (options.json) {
    const timetables = reviewed.map((each) => ({ name: each.name, ...figuresOf(school, each) }));
    const skipped = school.skipped.map(messages.cli.skipped);
    print(
      JSON.stringify({ name: school.name, format, ...size, timetables, problems, warnings, skipped, notes }),
    );
  } else {
    print(messages.cli.school(school.name, size));
    print(problems.length > 0 ? messages.cli.impossible(problems) : messages.cli.noProof);
    for (const warning of warnings) print(messages.cli.warning(warning));
    for (const each of reviewed) print(`${each.name}: ${verdictOf(school, each, messages)}`);
  }
  return problems.length > 0 || reviewed.some(({ hard }) => hard > 0) ? EXIT.broken : EXIT.fine;
}
