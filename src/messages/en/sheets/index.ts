import type { SheetWords } from '../../../formats/sheet/doubt';
import { codePages, fields, loss, problem, remark } from './doubts';
import { changes, dialog, preview, template } from './page';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const words: SheetWords = {
  days: (length) =>
    Array.from({ length }, (_, day) => (length > WEEKDAYS.length ? `Day ${day + 1}` : WEEKDAYS[day])),
  loss,
  remark,
};

export const sheets = { words, fields, codePages, problem, dialog, template, preview, changes };
