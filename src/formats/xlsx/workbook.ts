import { strToU8, zipSync } from 'fflate';
import { ensure } from '../../school/collections';
import { columnLetter } from '../sheet/table';
import { tag, writeXml, type Tag } from '../xml/write';
import type { Sheet } from './sheet';
import { collectStyles } from './styles';
import { worksheetTags } from './worksheet';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = { xmlns: `${SCHEMAS}/spreadsheetml/2006/main` };
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_CELL = 32_767;

/** A file in the workbook's `xl` folder. */
interface Part {
  readonly path: string;
  readonly type: string;
  readonly root: Tag;
}

const relationships = (parts: readonly Omit<Part, 'root'>[]): Tag =>
  tag(
    'Relationships',
    parts.map(({ path, type }, index) =>
      tag('Relationship', [], { Id: `rId${index + 1}`, Type: `${RELATIONSHIP}/${type}`, Target: path }),
    ),
    { xmlns: `${SCHEMAS}/package/2006/relationships` },
  );

function contentTypes(parts: readonly Part[]): Tag {
  const overrides = [{ path: 'workbook.xml', type: 'sheet.main' }, ...parts].map(({ path, type }) =>
    tag('Override', [], { PartName: `/xl/${path}`, ContentType: `${CONTENT_TYPE}.${type}+xml` }),
  );
  const defaults = [
    tag('Default', [], {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    tag('Default', [], { Extension: 'xml', ContentType: 'application/xml' }),
  ];
  return tag('Types', [...defaults, ...overrides], { xmlns: `${SCHEMAS}/package/2006/content-types` });
}

function workbookTag(sheets: readonly Sheet[]): Tag {
  const entries = sheets.map(({ name }, index) =>
    tag('sheet', [], { name, sheetId: String(index + 1), 'r:id': `rId${index + 1}` }),
  );
  const printTitles = sheets.flatMap(({ name, headings }, index) => {
    if (!headings) return [];
    const columns = headings.columns > 0 ? `'${name}'!$A:$${columnLetter(headings.columns - 1)},` : '';
    return tag('definedName', `${columns}'${name}'!$1:$${headings.rows}`, {
      name: '_xlnm.Print_Titles',
      localSheetId: String(index),
    });
  });
  return tag(
    'workbook',
    [
      tag('bookViews', [tag('workbookView')]),
      tag('sheets', entries),
      printTitles.length > 0 && tag('definedNames', printTitles),
    ],
    { ...MAIN, 'xmlns:r': RELATIONSHIP },
  );
}

/** Workbooks read `_x0041_` as an escaped letter, so a name that has it needs its underscore escaped. */
const stringTag = (text: string): Tag =>
  tag('si', [
    tag('t', text.slice(0, LONGEST_CELL).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_'), {
      'xml:space': 'preserve',
    }),
  ]);

/**
 * Packs sheets as an xlsx file. write-excel-file has no page breaks, scaling or repeated headings, and zips
 * in workers made from blobs, which the page's content security policy forbids.
 */
export function packWorkbook(sheets: readonly Sheet[]): Uint8Array {
  const styles = collectStyles();
  const strings = new Map<string, number>();
  const indexes = {
    style: styles.indexOf,
    string: (text: string) => ensure(strings, text, () => strings.size),
  };
  const worksheets = sheets.map((sheet, index) => ({
    path: `worksheets/sheet${index + 1}.xml`,
    type: 'worksheet',
    root: tag('worksheet', worksheetTags(sheet, indexes), MAIN),
  }));
  const parts: Part[] = [
    ...worksheets,
    { path: 'styles.xml', type: 'styles', root: tag('styleSheet', styles.tags(), MAIN) },
    {
      path: 'sharedStrings.xml',
      type: 'sharedStrings',
      root: tag('sst', [...strings.keys()].map(stringTag), MAIN),
    },
  ];
  const files: [string, Tag][] = [
    ['[Content_Types].xml', contentTypes(parts)],
    ['_rels/.rels', relationships([{ path: 'xl/workbook.xml', type: 'officeDocument' }])],
    ['xl/workbook.xml', workbookTag(sheets)],
    ['xl/_rels/workbook.xml.rels', relationships(parts)],
    ...parts.map(({ path, root }): [string, Tag] => [`xl/${path}`, root]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, root]) => [path, strToU8(writeXml(root))])));
}
