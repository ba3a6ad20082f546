/** Lower case, without accents. */
export const foldCase = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ς', 'σ');

/** Greek and Cyrillic capitals, above the Latin ones that they cannot be told from. */
const OTHER = 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕІКМНОРСТУХЈЅ';
const LATIN = 'ABEZHIKMNOPTYXABEIKMHOPCTYXJS';
const TWINS = new RegExp(`[${OTHER}]`, 'g');

/** The same for names that differ only by case, accents, spacing, dots or look-alike letters. */
export const foldLooks = (text: string): string =>
  foldCase(text.replace(/[΄´'’]/g, ''))
    .toUpperCase()
    .replace(TWINS, (letter) => LATIN[OTHER.indexOf(letter)])
    .replace(/(?<!\d)[\s.]+|[\s.]+(?!\d)/g, '');
