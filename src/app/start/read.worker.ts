import { expose } from 'comlink';
import { FileError, type FileProblem } from '../../formats/file-error';
import { checkLimit } from '../../formats/limits';
import { openDocument, type Opened } from '../../formats/open-document';
import { isSheet } from '../../formats/sheet/recognise';

export type Reading =
  | { readonly kind: 'school'; readonly opened: Opened }
  /** A spreadsheet goes to its own preview. */
  | { readonly kind: 'sheet' }
  | { readonly kind: 'refused'; readonly problem: FileProblem };

async function read(file: File, onProgress: (share: number) => void): Promise<Reading> {
  try {
    checkLimit('fileBytes', file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isSheet(bytes)) return { kind: 'sheet' };
    return { kind: 'school', opened: await openDocument(bytes, onProgress) };
  } catch (error) {
    // An error loses its class and fields on the way out of a worker.
    if (error instanceof FileError) return { kind: 'refused', problem: error.problem };
    throw error;
  }
}

export type Read = typeof read;

expose(read);
