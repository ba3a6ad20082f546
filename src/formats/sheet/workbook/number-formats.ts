import { walk, type Parts } from './parts';

/** What a number is shown as, where that is not a number. */
type Shown = 'date' | 'monthAndYear' | 'time';

/** ECMA-376 gives these formats numbers in place of codes. */
const BUILT_IN = new Map([
  ['14', 'm/d/yy'],
  ['15', 'd-mmm-yy'],
  ['16', 'd-mmm'],
  ['17', 'mmm-yy'],
  ['18', 'h:mm AM/PM'],
  ['20', 'h:mm'],
  ['22', 'm/d/yy h:mm'],
]);

const MS_A_DAY = 86_400_000;

function shownBy(format = ''): Shown | undefined {
  const code = format.replace(/"[^"]*"|\[[^\]]*\]|\\.|general|standard/gi, '');
  if (/d/i.test(code)) return 'date';
  if (/y/i.test(code)) return 'monthAndYear';
  return /h/i.test(code) ? 'time' : undefined;
}

/** Gives a function that writes a cell's number as text, as a date if the cell's style shows it as one. */
export function numberWriter(
  parts: Parts,
  path: string,
  from1904: boolean,
): (value: number, style: number) => string {
  const formats = new Map(BUILT_IN);
  const styles: (Shown | undefined)[] = [];
  walk(parts, path, {
    open(name, attribute, parent) {
      if (name === 'numFmt' && parent === 'numFmts')
        formats.set(attribute('numFmtId') ?? '', attribute('formatCode') ?? '');
      if (name === 'xf' && parent === 'cellXfs')
        styles.push(shownBy(formats.get(attribute('numFmtId') ?? '')));
    },
  });
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  return (value, style) => {
    const shown = styles[style];
    const date = new Date(Math.round(epoch + value * MS_A_DAY));
    // A small number in a cell that once held a date is still that number.
    const isMoment = shown === 'time' ? value < 1 : shown && value > 366;
    if (!isMoment || Number.isNaN(date.getTime())) return String(Number(value.toPrecision(15)));
    if (shown === 'time') return date.toISOString().slice(11, 16);
    if (shown === 'date') return date.toISOString().slice(0, 10);
    const [, , month, year] = date.toUTCString().split(' ');
    return `${month}-${year.slice(2)}`;
  };
}
