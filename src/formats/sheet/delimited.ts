import Papa from 'papaparse';
import { sum } from '../../school/collections';
import { FileError } from '../file-error';
import { refusal, rowCounter, tidy, type Row, type Table } from './table';
import { roleOf } from './vocabulary';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 50_000;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;

/** A little over the rows of an Excel sheet, all of which it may write out as bare separators. */
const MOST_LINES = 1_100_000;
const LONGEST_LINE = 1_000_000;

/** Turns away at once what would keep the parser busy, though it might hold no cell at all. */
function checkLines(text: string): void {
  for (let start = 0, row = 1; start < text.length; row++) {
    const next = text.indexOf('\n', start) + 1 || text.length;
    if (next - start > LONGEST_LINE) throw refusal({ code: 'longRow', row, most: LONGEST_LINE });
    if (row > MOST_LINES) throw refusal({ code: 'manyRows', most: MOST_LINES });
    start = next;
  }
}

/** The separator that shows most column names, else the one that cuts the most cells. */
function guessSeparator(text: string): string {
  const [best] = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), { delimiter, preview: 100 }).data;
    const headings = rows.map((cells) => new Set(cells.flatMap((cell) => roleOf(cell) ?? [])).size);
    return { delimiter, headings: Math.max(1, ...headings), cells: sum(rows.map((cells) => cells.length)) };
  }).sort((a, b) => b.headings - a.headings || b.cells - a.cells);
  return best.delimiter;
}

/** Papa Parse takes a quotation mark for text when a space comes before it. */
const closeUpQuotes = (text: string, delimiter: string): string =>
  ',;'.includes(delimiter)
    ? text.replace(new RegExp(`(^|${delimiter}) *((?:"[^"]*"){1,999})`, 'gm'), '$1$2')
    : text;

/** `broken` is the first row whose quotation marks do not pair up, which would swallow the rows after it. */
function parseRows(text: string, delimiter: string, quoted: boolean): { rows: Row[]; broken?: number } {
  const rows: Row[] = [];
  const count = rowCounter();
  let number = 0;
  let broken: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: !quoted,
    step({ data, errors }, parser) {
      number++;
      if (errors.length > 0) {
        broken = number;
        return parser.abort();
      }
      const cells = data.map(tidy);
      const width = cells.findLastIndex(Boolean) + 1;
      if (width === 0) return;
      count(width);
      rows.push({ number, cells: cells.slice(0, width) });
    },
  });
  return { rows, broken };
}

/** Reads CSV, TSV or pasted cells. */
export function readDelimited(source: string): Table {
  const lines = source.replace(/\r\n?/g, '\n');
  checkLines(lines);
  const delimiter = SEPARATOR_LINE.exec(lines)?.[1] ?? guessSeparator(lines);
  const text = closeUpQuotes(lines.replace(SEPARATOR_LINE, ''), delimiter);
  const { rows, broken } = parseRows(text, delimiter, true);
  if (broken === undefined) return { rows };
  // Cells copied from a spreadsheet keep their own quotation marks as they are.
  if (delimiter === '\t') return { rows: parseRows(text, delimiter, false).rows };
  const headed = rows.some((row) => row.cells.some(roleOf));
  throw headed ? refusal({ code: 'unclosedQuote', row: broken }) : new FileError({ code: 'unknownKind' });
}
