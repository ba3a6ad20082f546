import { columnLetter } from '../sheet/table';
import { tag, type Tag } from '../xml/write';
import type { Sheet, SheetCell, SheetRow } from './sheet';

/** The workbook's tables of styles and of strings, which give each cell an index. */
export interface Indexes {
  style(cell: SheetCell): number;
  string(text: string): number;
}

const A4 = '9';
/** Excel refuses a sheet with more. */
const MOST_PAGE_BREAKS = 1_023;
const MARGINS = { left: '0.4', right: '0.4', top: '0.4', bottom: '0.4', header: '0.2', footer: '0.2' };

const address = (row: number, column: number): string => `${columnLetter(column)}${row + 1}`;

function rowTag({ cells, height }: SheetRow, row: number, indexes: Indexes): Tag {
  const cellTags = cells.map((cell, column) => {
    const { value } = cell;
    const attributes = { r: address(row, column), s: String(indexes.style(cell)) };
    if (value === '') return cell.look && tag('c', [], attributes);
    if (typeof value === 'number') return tag('c', [tag('v', value)], attributes);
    return tag('c', [tag('v', indexes.string(value))], { ...attributes, t: 's' });
  });
  return tag('row', cellTags, {
    r: String(row + 1),
    ...(height && { ht: String(height), customHeight: '1' }),
  });
}

function viewTag({ headings, filter, rightToLeft }: Sheet): Tag {
  const pane =
    headings &&
    tag('pane', [], {
      xSplit: String(headings.columns),
      ySplit: String(headings.rows),
      topLeftCell: address(headings.rows, headings.columns),
      activePane: headings.columns > 0 ? 'bottomRight' : 'bottomLeft',
      state: 'frozen',
    });
  const view = {
    showGridLines: filter ? '1' : '0',
    rightToLeft: rightToLeft ? '1' : '0',
    workbookViewId: '0',
  };
  return tag('sheetViews', [tag('sheetView', [pane], view)]);
}

/** The children of a worksheet, in the order that ECMA-376 demands. */
export function worksheetTags(sheet: Sheet, indexes: Indexes): Tag[] {
  const { rows, widths, fit } = sheet;
  const merges = rows.flatMap(({ cells }, row) =>
    cells.flatMap(({ rowSpan = 1 }, column) =>
      rowSpan > 1
        ? tag('mergeCell', [], { ref: `${address(row, column)}:${address(row + rowSpan - 1, column)}` })
        : [],
    ),
  );
  const breaks = rows
    .flatMap(({ endsPage }, row) =>
      endsPage && row < rows.length - 1
        ? tag('brk', [], { id: String(row + 1), max: '16383', man: '1' })
        : [],
    )
    .slice(0, MOST_PAGE_BREAKS);
  const columns = widths.map((width, column) =>
    tag('col', [], {
      min: String(column + 1),
      max: String(column + 1),
      width: String(width),
      customWidth: '1',
      ...(sheet.forTyping && { style: String(indexes.style(rows[1].cells[column])) }),
    }),
  );
  const all = `A1:${address(rows.length - 1, widths.length - 1)}`;
  const pages = { fitToWidth: fit === 'width' ? '1' : '0', fitToHeight: fit === 'height' ? '1' : '0' };
  return [
    tag('sheetPr', [tag('pageSetUpPr', [], { fitToPage: '1' })]),
    tag('dimension', [], { ref: all }),
    viewTag(sheet),
    tag('cols', columns),
    tag(
      'sheetData',
      rows.map((row, index) => rowTag(row, index, indexes)),
    ),
    ...(sheet.filter ? [tag('autoFilter', [], { ref: all })] : []),
    ...(merges.length > 0 ? [tag('mergeCells', merges, { count: String(merges.length) })] : []),
    tag('printOptions', [], { horizontalCentered: '1' }),
    tag('pageMargins', [], MARGINS),
    tag('pageSetup', [], { paperSize: A4, orientation: 'landscape', ...pages }),
    ...(breaks.length > 0
      ? [tag('rowBreaks', breaks, { count: String(breaks.length), manualBreakCount: String(breaks.length) })]
      : []),
  ];
}
