import { ensure, unique } from '../../school/collections';
import { tag, type Attributes, type Tag } from '../xml/write';
import type { Look, SheetCell } from './sheet';

const CENTRED = { horizontal: 'center', vertical: 'center', wrapText: '1' };

const LOOKS: Record<Look, { size: number; bold?: boolean; fill?: string; alignment?: Attributes }> = {
  plain: { size: 10 },
  title: { size: 16, bold: true },
  heading: { size: 10, bold: true, fill: '#eef1f4', alignment: CENTRED },
  box: { size: 10, alignment: CENTRED },
  closed: { size: 10, fill: '#d9dde2', alignment: CENTRED },
};
const LOOK_NAMES = Object.keys(LOOKS) as Look[];

/** The number formats General and Text. Text keeps `=SUM(A1)` a name even when its cell is edited. */
const [GENERAL, TEXT] = ['0', '49'];
/** Old versions of Excel show a longer cell in the Text format as ####. */
const LONGEST_TEXT = 255;

const rgb = (colour: string): Attributes => ({ rgb: `FF${colour.slice(1).toUpperCase()}` });
const counted = (name: string, tags: Tag[]): Tag => tag(name, tags, { count: String(tags.length) });
const pattern = (patternType: string, content: Tag[] = []): Tag =>
  tag('fill', [tag('patternFill', content, { patternType })]);

function border(style?: string): Tag {
  const side = (name: string): Tag =>
    style ? tag(name, [tag('color', [], rgb('#9aa3ad'))], { style }) : tag(name);
  return tag('border', [...['left', 'right', 'top', 'bottom'].map(side), tag('diagonal')]);
}

export interface Styles {
  indexOf(cell: SheetCell): number;
  /** The children of the style sheet, for the cells asked about so far. */
  tags(): Tag[];
}

export function collectStyles(): Styles {
  const used = new Map<string, { index: number; look: Look; fill?: string; format: string }>();
  function indexOf({ value, look = 'plain', fill = LOOKS[look].fill }: SheetCell): number {
    const format = typeof value === 'string' && value.length <= LONGEST_TEXT ? TEXT : GENERAL;
    return ensure(used, `${look} ${fill} ${format}`, () => ({ index: used.size, look, fill, format })).index;
  }
  indexOf({ value: 0 });

  function tags(): Tag[] {
    const colours = unique([...used.values()].flatMap(({ fill }) => fill ?? []));
    // Excel reserves the first two fills.
    const fills = [
      pattern('none'),
      pattern('gray125'),
      ...colours.map((each) => pattern('solid', [tag('fgColor', [], rgb(each))])),
    ];
    const fonts = Object.values(LOOKS).map(({ size, bold }) =>
      tag('font', [
        bold && tag('b'),
        tag('sz', [], { val: String(size) }),
        tag('name', [], { val: 'Calibri' }),
      ]),
    );
    const formats = [...used.values()].map(({ look, fill, format }) => {
      const { alignment } = LOOKS[look];
      return tag('xf', [alignment && tag('alignment', [], alignment)], {
        numFmtId: format,
        fontId: String(LOOK_NAMES.indexOf(look)),
        fillId: String(fill ? colours.indexOf(fill) + 2 : 0),
        borderId: alignment ? '1' : '0',
        xfId: '0',
        ...Object.fromEntries(
          ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => [`apply${part}`, '1']),
        ),
      });
    });
    return [
      counted('fonts', fonts),
      counted('fills', fills),
      counted('borders', [border(), border('thin')]),
      counted('cellStyleXfs', [
        tag('xf', [], { numFmtId: GENERAL, fontId: '0', fillId: '0', borderId: '0' }),
      ]),
      counted('cellXfs', formats),
      counted('cellStyles', [tag('cellStyle', [], { name: 'Normal', xfId: '0', builtinId: '0' })]),
    ];
  }
  return { indexOf, tags };
}
