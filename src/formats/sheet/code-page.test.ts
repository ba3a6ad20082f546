import { expect, it } from 'vitest';
import { inCodePage, openSheet } from '../../testing/sheets';
import { guessCodePage } from './code-page';

const TEXTS = {
  'windows-1253': [
    'Α1,Μαθηματικά,Φιλόλογος 1',
    'Β2,ΦΥΣΙΚΗ,ΦΥΣΙΚΟΣ',
    'Γ1,Χημεία,Χημικός',
    'Ιστορία',
    'Α1,Art',
    'ΑΡΧΑΙΑ,ΓΛΩΣΣΑ',
    'Άλγεβρα',
  ],
  'windows-1251': [
    '5А,Математика,Учитель 1',
    '7Б,Физика,Физик',
    'ИСТОРИЯ,ХИМИЯ',
    'Български език',
    'Музыка',
    '5А,Art',
    'Українська мова',
  ],
  'windows-1252': [
    '6e,Français,Mathématiques',
    'Französisch,Größe',
    'Educação Física,Inglês',
    'Español,Música',
    '1º A',
    'Città',
    'Œuvre',
  ],
  'windows-1250': [
    'Język polski,Wychowanie,Główna',
    'Český jazyk,Dějepis,Přírodopis',
    'Limba română,Educaţie',
  ],
  'windows-1254': ['Türkçe,Coğrafya,İngilizce,Sınıf'],
  'windows-1256': ['الرياضيات,اللغة العربية,معلم'],
  'windows-1255': ['מתמטיקה,היסטוריה,מורה'],
};
const cases = Object.entries(TEXTS).flatMap(([codePage, texts]) => texts.map((text) => [text, codePage]));

it.each(cases)('reads %s in %s rightly, or says that it is unsure', (text, codePage) => {
  const guess = guessCodePage(inCodePage(text, codePage));
  if (guess.sure) expect(inCodePage(text, guess.codePage)).toEqual(inCodePage(text, codePage));
});

it.each(Object.entries(TEXTS))('knows %s from a row or two', (codePage, texts) => {
  expect(guessCodePage(inCodePage(texts[0], codePage)).codePage).toBe(codePage);
});

it.each(['windows-1253', 'windows-1251'] as const)('is sure of a few rows in %s', (codePage) => {
  expect(guessCodePage(inCodePage(TEXTS[codePage].join('\n'), codePage))).toEqual({ codePage, sure: true });
});

it('says so when one letter is all there is to go by', async () => {
  const { notes } = await openSheet(
    inCodePage('Class,Subject,Teacher,Hours\nΑ1,Art,Art 1,2', 'windows-1253'),
  );
  expect(notes).toEqual([expect.stringContaining('which is a guess')]);
});

it('keeps to UTF-8 when one byte is not, and names its line', async () => {
  const bytes = Buffer.concat([
    Buffer.from('Class,Subject,Teacher,Hours\nΑ1,Φυσική,Φυσικός,2\nΑ1,Fran'),
    Buffer.of(0xe7),
    Buffer.from('ais,T,2'),
  ]);
  const { school, notes } = await openSheet(bytes);
  expect([school.subjects[0].name, notes]).toEqual(['Φυσική', [expect.stringMatching(/^Line 3 /)]]);
});
