import { FileError } from '../../file-error';
import { refusal, rowCounter, tidy, type Table } from '../table';
import { numberWriter } from './number-formats';
import { unpack, walk, type Parts } from './parts';
import { isStringText, readWorksheet } from './worksheet';

const WORKBOOK = 'xl/workbook.xml';

/** The paths of the workbook's other parts, by their ids and by the last word of their types. */
function pathsOf(parts: Parts): Map<string | undefined, string> {
  const paths = new Map<string | undefined, string>();
  walk(parts, 'xl/_rels/workbook.xml.rels', {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = (attribute('Target') ?? '').toLowerCase();
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      paths.set(attribute('Id'), path).set(attribute('Type')?.split('/').at(-1), path);
    },
  });
  return paths;
}

function sharedStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  let current = '';
  walk(parts, path, {
    text(text, ancestors) {
      if (isStringText(ancestors)) current += text;
    },
    close(name) {
      if (name !== 'si') return;
      strings.push(tidy(current));
      current = '';
    },
  });
  return strings;
}

/**
 * Reads an xlsx file. read-excel-file would do, but that it gives error cells as blanks, which here repeat
 * the cell above, and knows nothing of merged cells, hidden sheets or a bound on size.
 */
export function readWorkbook(bytes: Uint8Array): Table[] {
  const parts = unpack(bytes);
  if (!parts.has(WORKBOOK)) {
    throw parts.has('content.xml')
      ? refusal({ code: 'otherWorkbook' })
      : new FileError({ code: 'unknownKind' });
  }
  const paths = pathsOf(parts);
  const sheets = new Map<string, Omit<Table, 'rows'>>();
  let from1904 = false;
  walk(parts, WORKBOOK, {
    open(name, attribute) {
      if (name === 'workbookPr') from1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '');
      if (name !== 'sheet') return;
      const path = paths.get(attribute('id')) ?? '';
      if (!parts.has(path)) throw new FileError({ code: 'cutShort' });
      sheets.set(path, { name: attribute('name'), hidden: (attribute('state') ?? 'visible') !== 'visible' });
    },
  });
  const context = {
    strings: sharedStrings(parts, paths.get('sharedStrings') ?? 'xl/sharedstrings.xml'),
    writeNumber: numberWriter(parts, paths.get('styles') ?? 'xl/styles.xml', from1904),
    countRow: rowCounter(),
  };
  return [...sheets].map(([path, sheet]) => ({ ...sheet, rows: readWorksheet(parts, path, context) }));
}
