import Papa from 'papaparse';
import type { Rows } from '../export-words';

/** Without it, Excel reads the file in the computer's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Papa Parse's own pattern misses a formula that has a line break in it. */
const FORMULA = /^[=+\-@\t\r]/;

/** A CSV file that Excel opens in any alphabet, and in which text never runs as a formula. */
export function csvBytes(rows: Rows, separator: string): Uint8Array {
  const text = Papa.unparse([...rows], {
    delimiter: separator,
    escapeFormulae: FORMULA,
    // A computer with the other separator must not find the start of a cell inside a name.
    quotes: (value: unknown) => /[,;\t]/.test(String(value)),
  });
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`);
}
