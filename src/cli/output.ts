import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { FileError } from '../formats/file-error';
import type { Messages } from '../messages/messages';
import { currentTimetable, type Project } from '../school/project';
import type { School } from '../school/school';
import type { Timetable } from '../school/timetable';
import { Failure } from './failure';
import { onFile } from './input';
import type { OutputOptions } from './options';
import type { Terminal } from './terminal';
import { WRITERS, type Owner } from './writers';

export type Save = (project: Project, solutions: readonly Timetable[]) => Promise<void>;

function checkWritable(path: string, { cli }: Messages): void {
  const folder = dirname(resolve(path));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Failure(cli.noFolder(folder));
  accessSync(folder, constants.W_OK);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Failure(`${path}: ${cli.systemError('EISDIR')}`);
  if (existing) accessSync(path, constants.W_OK);
}

/** Goes by way of a second file, so that a full disk cannot destroy the one being replaced. */
function writeSafely(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFileSync(path, content);
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode: existing?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function ownerNamed(school: School, name: string, { cli }: Messages): Owner {
  const named = (kind: Owner['kind'], list: School['teachers' | 'classes']): Owner[] =>
    list.filter((each) => each.name === name).map(({ id }) => ({ kind, id }));
  const owners = [...named('teacher', school.teachers), ...named('class', school.classes)];
  if (owners.length !== 1) throw new Failure(cli.notOneOwner(name, owners.length));
  return owners[0];
}

function termOf({ term }: Project, options: OutputOptions, { cli }: Messages): Project['term'] {
  const { termStart: start = term?.start, termEnd: end = term?.end } = options;
  if (!options.termStart && !options.termEnd) return term;
  if (start && end && start > end) throw new Failure(cli.termBackwards(start, end));
  return { start, end };
}

/** Checks all that can be known of an output before any time is spent on solving, and returns how to save it. */
export async function prepareOutput(
  path: string,
  input: Project,
  options: OutputOptions,
  terminal: Terminal,
): Promise<Save> {
  const { messages } = terminal;
  const extension = extname(path).toLowerCase();
  const write = WRITERS.get(extension);
  if (!write) throw new Failure(messages.cli.unknownExtension(path, [...WRITERS.keys()]));
  if (options.for !== undefined && extension !== '.ics') throw new Failure(messages.cli.forCalendarsOnly);
  const owner = options.for === undefined ? undefined : ownerNamed(input.school, options.for, messages);
  const term = termOf(input, options, messages);
  await onFile(path, messages, () => {
    checkWritable(path, messages);
    if (extension === '.fet' && input.origin?.format !== 'fet') throw new FileError({ code: 'notFromFet' });
  });

  return (project, solutions) =>
    onFile(path, messages, async () => {
      const order = {
        project: { ...project, term },
        timetable: currentTimetable(project),
        solutions,
        owner,
        messages,
      };
      const { content, notes = [] } = await write(order);
      writeSafely(path, content);
      for (const note of notes) terminal.note(note);
    });
}
