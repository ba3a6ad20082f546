import type { School } from '../../school/school';
import type { Mark } from './page';

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** A text runs the way of its first letter. */
export const runsRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** A school that names its days in Arabic or Hebrew expects the first of them on the right. */
export const readsRightToLeft = (school: School): boolean => runsRightToLeft(school.week.days[0] ?? '');

export function mirror(mark: Mark, pageWidth: number): Mark {
  return mark.kind === 'line'
    ? { ...mark, x: pageWidth - mark.x, toX: pageWidth - mark.toX }
    : { ...mark, x: pageWidth - mark.x - mark.width };
}
