import type { SheetWords } from '../../../formats/sheet/doubt';
import { codePages, fields, loss, problem, remark } from './doubts';
import { changes, dialog, preview, template } from './page';

const WEEKDAYS = ['Δευτέρα', 'Τρίτη', 'Τετάρτη', 'Πέμπτη', 'Παρασκευή', 'Σάββατο', 'Κυριακή'];

const words: SheetWords = {
  days: (length) =>
    Array.from({ length }, (_, day) => (length > WEEKDAYS.length ? `Ημέρα ${day + 1}` : WEEKDAYS[day])),
  loss,
  remark,
};

export const sheets = { words, fields, codePages, problem, dialog, template, preview, changes };
