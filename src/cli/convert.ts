import { EXIT } from './failure';
import { openPath } from './input';
import type { InputOptions, OutputOptions } from './options';
import { prepareOutput } from './output';
import type { Terminal } from './terminal';

export interface ConvertOptions extends InputOptions, OutputOptions {
  readonly timetable: boolean;
}

export async function convert(
  from: string,
  to: string,
  options: ConvertOptions,
  terminal: Terminal,
): Promise<number> {
  const { project } = await openPath(from, options, terminal);
  const save = await prepareOutput(to, project, options, terminal);
  const kept = options.timetable
    ? project
    : { ...project, timetables: [], current: undefined, published: undefined };
  await save(kept, kept.timetables);
  terminal.print(terminal.messages.cli.wrote(to));
  return EXIT.fine;
}
