import { FileError } from '../file-error';
import { checkLimit } from '../limits';
import type { CodePage } from './code-page';
import { readDelimited } from './delimited';
import type { Remark } from './doubt';
import { refusal, type Table } from './table';
import { decodeSheet } from './text';

/** A spreadsheet as cells of text, before any of it is understood. */
export interface Tables {
  readonly tables: readonly Table[];
  /** The code page of a text file that is not in Unicode. */
  readonly codePage?: CodePage;
  readonly remarks: readonly Remark[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

async function readAny(bytes: Uint8Array, codePage?: CodePage): Promise<Tables> {
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(COMPOUND_FILE)) throw refusal({ code: 'otherWorkbook' });
  if (startsWith(ZIP)) {
    const { readWorkbook } = await import('./workbook/workbook');
    return { tables: readWorkbook(bytes), remarks: [] };
  }
  const { text, ...decoding } = decodeSheet(bytes, codePage);
  return { tables: [readDelimited(text)], ...decoding };
}

/** The sheets that have anything in them. `codePage` overrules the guess. */
export async function readTables(bytes: Uint8Array, codePage?: CodePage): Promise<Tables> {
  checkLimit('fileBytes', bytes.length);
  const read = await readAny(bytes, codePage);
  const tables = read.tables.filter((table) => table.rows.length > 0);
  if (tables.length === 0) throw new FileError({ code: 'empty' });
  return { ...read, tables };
}
