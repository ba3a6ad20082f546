import { checkLimit } from './limits';
import { openDocument, type Opened } from './open-document';
import type { SheetOptions } from './sheet/read';
import { isSheet } from './sheet/recognise';

/** Opens a file of any kind that Shoal reads, recognised by its content. Throws a FileError. */
export async function openFile(bytes: Uint8Array, options: SheetOptions): Promise<Opened> {
  if (!isSheet(bytes)) return openDocument(bytes);
  checkLimit('fileBytes', bytes.length);
  const { readSheet } = await import('./sheet/read');
  return { format: 'sheet', ...(await readSheet(bytes, options)) };
}
