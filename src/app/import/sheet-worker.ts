import { expose } from 'comlink';
import { FileError, type FileProblem } from '../../formats/file-error';
import { checkLimit } from '../../formats/limits';
import type { CodePage } from '../../formats/sheet/code-page';
import { chooseTables, type Choice } from '../../formats/sheet/reading';
import { readTables, type Tables } from '../../formats/sheet/tables';

export interface Loaded extends Omit<Tables, 'tables'> {
  readonly choices: readonly Choice[];
}

/** A problem is returned, since an error loses its fields on the way out of a worker. */
async function load(file: File, codePage?: CodePage): Promise<Loaded | { problem: FileProblem }> {
  try {
    checkLimit('fileBytes', file.size);
    const { tables, ...decoding } = await readTables(new Uint8Array(await file.arrayBuffer()), codePage);
    return { ...decoding, choices: chooseTables(tables) };
  } catch (error) {
    if (error instanceof FileError) return { problem: error.problem };
    throw error;
  }
}

export type LoadSheet = typeof load;

expose(load);
