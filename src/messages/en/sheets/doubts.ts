import type { CodePage } from '../../../formats/sheet/code-page';
import type { Loss, NameKind, Place, Remark, SheetProblem } from '../../../formats/sheet/doubt';
import type { Field } from '../../../formats/sheet/vocabulary';
import { clip } from '../../clip';
import { count, list, number } from '../wording';

export const fields: Record<Field, string> = {
  class: 'Class',
  group: 'Group',
  subject: 'Subject',
  teacher: 'Teacher',
  hours: 'Hours',
  blocks: 'Blocks',
  room: 'Room',
  together: 'Together',
  division: 'Division',
};

export const codePages: Record<CodePage, string> = {
  'windows-1253': 'Greek',
  'windows-1252': 'Western European',
  'windows-1251': 'Cyrillic',
  'windows-1250': 'Central European',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  'windows-1256': 'Arabic',
  'windows-1255': 'Hebrew',
};

const KINDS: Record<NameKind, string> = {
  class: 'classes',
  group: 'groups',
  subject: 'subjects',
  teacher: 'teachers',
  room: 'rooms',
  together: 'Together labels',
};

const quote = (text: string): string => `“${clip(text)}”`;
const where = ({ sheet, row }: Place): string => (sheet ? `row ${row} of ${quote(sheet)}` : `row ${row}`);
const at = (place: Place, text: string): string => `R${where(place).slice(1)}: ${text}`;
const forClass = (heading?: string): string => (heading ? ` for ${clip(heading)}` : '');

export function loss(loss: Loss): string {
  switch (loss.code) {
    case 'blank':
      return at(loss.place, `left out, as ${fields[loss.field]} is empty`);
    case 'errorCell':
      return at(loss.place, `left out, as ${fields[loss.field]} holds the error ${loss.value}`);
    case 'badHours':
      return at(
        loss.place,
        `left out, as ${quote(loss.value)}${forClass(loss.heading)} is not a number of hours`,
      );
    case 'partHours':
      return at(
        loss.place,
        `left out, as ${quote(loss.value)}${forClass(loss.heading)} is not a whole number of hours`,
      );
    case 'badBlocks':
      return at(
        loss.place,
        `taken as single periods, as the blocks ${quote(loss.value)} do not make ${count(loss.hours, 'hour', 'hours')}`,
      );
  }
}

export function remark(remark: Remark): string {
  switch (remark.code) {
    case 'repeated':
      return at(
        remark.place,
        `${fields[remark.field]} is empty, so it repeats ${quote(remark.value)} from above.`,
      );
    case 'noHours':
      return at(remark.place, 'has no hours, so it makes no lesson.');
    case 'wrongTotal':
      return at(
        remark.place,
        `its total says ${remark.stated}, but the hours read add up to ${remark.found}.`,
      );
    case 'textRow':
      return at(remark.place, `${quote(remark.value)} was taken for a title or a note, not a lesson.`);
    case 'date':
      return at(
        remark.place,
        `the class ${quote(remark.value)} looks like a name turned into a date. It was read as ${quote(remark.name)}.`,
      );
    case 'duplicate':
      return at(remark.place, `is the same as ${where(remark.first)}. Both lessons were kept.`);
    case 'aloneTogether':
      return at(
        remark.place,
        `no other row has the Together label ${quote(remark.value)}, so it makes no co-teaching.`,
      );
    case 'maybeSeveral':
      return at(
        remark.place,
        `${quote(remark.value)} was read as one name. Put + between ${KINDS[remark.field]} to join them.`,
      );
    case 'guessedDivision':
      return at(
        remark.place,
        remark.groups.length > 1
          ? `the groups ${list(remark.groups.map(quote))} of ${remark.className} were taken to share no pupils, so they may meet at once.`
          : `the group ${quote(remark.groups[0])} of ${remark.className} meets with no other, so the rest of the class has no lesson then.`,
      );
    case 'lookAlikes': {
      const spellings = list(remark.spellings.map(({ name, place }) => `${quote(name)} (${where(place)})`));
      return `The ${KINDS[remark.kind]} ${spellings} look alike but are spelt differently: by case, accents, spaces or letters of another alphabet. They were kept apart.`;
    }
    case 'unreadColumns':
      return `Columns${remark.sheet ? ` of ${quote(remark.sheet)}` : ''} that were not read: ${list(remark.headings.map(quote))}.`;
    case 'unreadSheets':
      return `Sheets that were not read: ${list(remark.sheets.map(quote))}.`;
    case 'unsureCodePage':
      return `The file does not say its encoding. It was read as ${codePages[remark.codePage]} (${remark.codePage}), which is a guess. If names look wrong, save it as “CSV UTF-8”.`;
    case 'strayBytes':
      return `Line ${remark.line} has a letter in another encoding than the file’s UTF-8. Check the names there.`;
  }
}

const COLUMNS =
  'A list needs the columns Class, Subject, Teacher and Hours. A table of teachers against classes needs Teacher, Subject and a column for each class.';

export function problem(problem: SheetProblem): string {
  switch (problem.code) {
    case 'otherWorkbook':
      return 'This is an older or other kind of document (such as .xls or .ods), or one with a password. Save it as .xlsx or CSV, without a password.';
    case 'unclosedQuote':
      return at(
        { row: problem.row },
        'a quotation mark opens a cell and none closes it. The file may be cut short.',
      );
    case 'longRow':
      return at({ row: problem.row }, `is past the limit of ${number(problem.most)} characters in a row.`);
    case 'manyRows':
      return `The file is past the limit of ${number(problem.most)} rows.`;
    case 'noHeadings':
      return `No row of column headings was found. ${COLUMNS}`;
    case 'missingColumns':
      return at(
        problem.place,
        `the headings lack ${list(problem.fields.map((field) => fields[field]))}. ${COLUMNS}`,
      );
    case 'noLessons':
      return problem.loss
        ? `No lesson could be read. ${loss(problem.loss)}.`
        : 'The sheet has headings, but no lessons under them.';
  }
}
