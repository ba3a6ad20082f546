import { createReadStream, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FileError } from '../formats/file-error';
import { checkLimit } from '../formats/limits';
import { openFile } from '../formats/open';
import type { Opened } from '../formats/open-document';
import type { Messages } from '../messages/messages';
import { LIMITS } from '../school/limits';
import { Failure, systemCode } from './failure';
import type { InputOptions } from './options';
import type { Terminal } from './terminal';

/** Does some work on a file, and words what can go wrong with one. */
export async function onFile<T>(
  path: string,
  { cli, files }: Messages,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileError) throw new Failure(`${path}: ${files.problem(error.problem)}`);
    const code = systemCode(error);
    throw code ? new Failure(`${path}: ${cli.systemError(code)}`) : error;
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  const stats = statSync(path);
  checkLimit('fileBytes', stats.size);
  if (stats.isFile()) return readFileSync(path);
  // A pipe does not tell its size, so it is read only to just past the limit.
  return Buffer.concat(await createReadStream(path, { end: LIMITS.fileBytes }).toArray());
}

/** Opens a file, and notes what its reader guessed or could not carry over. */
export async function openPath(path: string, options: InputOptions, terminal: Terminal): Promise<Opened> {
  const { messages } = terminal;
  const { days, periods } = options;
  const opened = await onFile(path, messages, async () =>
    openFile(await readBytes(path), { name: basename(path), days, periods, words: messages.sheets.words }),
  );
  if (opened.format !== 'sheet' && (days ?? periods)) terminal.note(messages.cli.hasOwnWeek);
  for (const note of opened.notes) terminal.note(note);
  for (const each of opened.project.school.skipped)
    terminal.note(messages.cli.notCarried(messages.cli.skipped(each)));
  return opened;
}
