import type { Rows } from '../export-words';
import { listSheet } from './list-sheet';
import { packWorkbook } from './workbook';

/** A lesson list to type over. Its columns hold text, so Excel leaves a class called 7-1 alone. */
export const writeTemplate = (name: string, rows: Rows): Uint8Array =>
  packWorkbook([{ ...listSheet(name, rows), forTyping: true }]);
