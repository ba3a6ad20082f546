import { expect, test } from 'vitest';
import { MESSAGES } from './messages';

/** Names of products, formats, keys, languages and the paper's symbols, which Greek keeps as they are. */
const UNTRANSLATED =
  /\b(el|Shoal|Excel|iCalendar|Letter|Ctrl|Shift|Enter|Esc|Tab|Delete|End|[A-Z][A-Z\d_]+)\b/g;
const hasWords = (text) => /[a-z]{2}/i.test(text.replace(UNTRANSLATED, ''));

/** What a function says when handed plain stand-ins, if it can be called with those. */
function sample(message) {
  try {
    return message(...Array.from({ length: message.length }, () => 2));
  } catch {
    return undefined;
  }
}

function leftInEnglish(english, greek, path) {
  if (typeof english === 'function') return leftInEnglish(sample(english), sample(greek), `${path}()`);
  if (typeof english === 'string') {
    const isTranslated = /\p{Script=Greek}/u.test(greek ?? '');
    return hasWords(english.replace(/undefined|NaN/g, '')) && !isTranslated && hasWords(greek ?? english)
      ? [`${path}: ${greek}`]
      : [];
  }
  if (typeof english !== 'object' || english === null) return [];
  return Object.keys(english).flatMap((key) => leftInEnglish(english[key], greek?.[key], `${path}.${key}`));
}

test('finds a phrase, a nested one and a sentence left in English', () => {
  const english = {
    save: 'Save',
    done: 'Done',
    file: { kind: 'PDF', open: 'Open' },
    gaps: (n) => `${n} gaps`,
  };
  expect(leftInEnglish(english, { ...english, done: 'Τέλος' }, 'x')).toEqual([
    'x.save: Save',
    'x.file.open: Open',
    'x.gaps(): 2 gaps',
  ]);
});

test('every Greek message is in Greek', () => {
  expect(leftInEnglish(MESSAGES.en, MESSAGES.el, 'el')).toEqual([]);
});
