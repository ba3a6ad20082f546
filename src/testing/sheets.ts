import { readFileSync } from 'node:fs';
import writeExcelFile, { type SheetData } from 'write-excel-file/node';
import { readSheet } from '../formats/sheet/read';
import { sheets } from '../messages/en/sheets';
import type { School } from '../school/school';

export const sheetFixture = (name: string): string =>
  readFileSync(new URL(`../formats/sheet/fixtures/${name}`, import.meta.url), 'utf8');

export async function openSheet(content: string | Uint8Array): Promise<{ school: School; notes: string[] }> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const { project, notes } = await readSheet(bytes, { name: 'school.csv', words: sheets.words });
  return { school: project.school, notes };
}

/** A workbook from another writer than Shoal's own. */
export function workbookOf(...tables: SheetData[]): Promise<Uint8Array> {
  return writeExcelFile(tables.map((data, index) => ({ data, sheet: `Sheet${index + 1}` }))).toBuffer();
}

export function inCodePage(text: string, codePage: string): Uint8Array {
  const letters = new TextDecoder(codePage).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}
