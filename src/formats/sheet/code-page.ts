import { sum, unique } from '../../school/collections';
import { decodeAs } from '../decode';

/** The Windows code pages that are told apart, the likelier first. */
export const CODE_PAGES = [
  'windows-1253',
  'windows-1252',
  'windows-1251',
  'windows-1250',
  'windows-1254',
  'windows-1257',
  'windows-1256',
  'windows-1255',
] as const;

export type CodePage = (typeof CODE_PAGES)[number];

/** For each code page, the letters beyond ASCII of each of its languages, the commonest first. */
const ALPHABETS: Record<CodePage, readonly string[]> = {
  'windows-1253': ['αοιετνκρσςλμηπάυίόέγήδθωχύφώβξζψϊΐϋΰ'],
  'windows-1252': [
    'éèàçêôîïâûëùœ',
    'üäöß',
    'íáóéñúüºª',
    'ãçíáéóêúõâôàºª',
    'àèòùéì',
    'äöåšž',
    'øåæé',
    'áðíóéúþæýö',
  ],
  'windows-1251': ['аиоентрсвклмдпягузчбыьфйхъжцшющэіїєјњљћђёґўџ'],
  'windows-1250': ['łęąóżśćńź', 'íáěéčýřžšůúňťďľôä', 'éáőöóíüúű', 'ăţşîâ', 'čšžćđ'],
  'windows-1254': ['ıüşçğöâî'],
  'windows-1257': ['ėšųįžūąčę', 'āēīšņūļžķģč', 'äõüöšž'],
  'windows-1256': ['اليمةرونتبعدسحفكقهجأصشإطخىزغضثءئذظآؤ'],
  'windows-1255': ['יוהתמלרנבאשקדעסחכםפגטצןזךףץ'],
};

const NOT_LATIN = new Set<CodePage>(['windows-1253', 'windows-1251', 'windows-1256', 'windows-1255']);

/** Spellings that the code page's languages do not have, but that another's text takes on in it. */
const MISSPELT: Partial<Record<CodePage, RegExp>> = {
  'windows-1253': /ς\p{L}|\p{Ll}σ$|[άέήίόύώ].*[άέήίόύώ]|^\p{Lu}?[α-ωϊϋ]{6,}$/u,
  'windows-1251': /^[ъьыЪЬЫ]|[аеиоуыэюя][ъьы]|[^аеиоуыэюяіїєъ\p{Lu}]й|[бвгджзклмнпстфхцчшщ]{5}/u,
  'windows-1255': /[םןךףץ]\p{L}/u,
  'windows-1256': /ة\p{L}/u,
};

const PUNCTUATION = '«»–—‘’“”„…·•€°№§´΄\u00a0،؛';
const MOST_WORDS = 2_000;
/** Scores are logarithms of how likely a text is, up to a constant. */
const IMPOSSIBLE = -8;
const CLEAR_LEAD = 6;

function wordScore(word: string, codePage: CodePage, alphabet: string): number {
  const foreign = [...word].filter((letter) => letter > '\x7f' && !PUNCTUATION.includes(letter));
  const mixed = /[a-z]/i.test(word);
  const wrongScript = NOT_LATIN.has(codePage) ? mixed : !mixed && foreign.length > 2;
  if (wrongScript) return IMPOSSIBLE * foreign.length;
  const ranks = foreign.map((letter) => alphabet.indexOf(letter.toLowerCase()[0]));
  const letters = sum(ranks.map((rank, at) => (foreign[at] === 'İ' ? 0 : rank < 0 ? IMPOSSIBLE : -rank / 8)));
  const misspelt = /\p{Ll}\p{Lu}/u.test(word) || MISSPELT[codePage]?.test(word);
  return letters + (misspelt ? IMPOSSIBLE : 0);
}

/** The different runs of letters that hold a byte beyond ASCII, one a line. */
function telltaleWords(bytes: Uint8Array): Uint8Array {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20);
  const sample = Array.from(bytes.subarray(start, start + 100 * MOST_WORDS), (byte) =>
    String.fromCharCode(byte),
  );
  const words = unique(sample.join('').match(/[a-zA-Z\x80-\xff]+/g) ?? []).filter((word) =>
    /[^a-z]/i.test(word),
  );
  return Uint8Array.from(words.slice(0, MOST_WORDS).join('\n'), (letter) => letter.charCodeAt(0));
}

/**
 * The code page in which the text is spelt most like a language. A lesson list is a few short names, too
 * little for detectors that count runs of three letters in prose.
 */
export function guessCodePage(bytes: Uint8Array): { codePage: CodePage; sure: boolean } {
  const words = telltaleWords(bytes);
  const [best, ...others] = CODE_PAGES.map((codePage) => {
    const text = decodeAs(words, codePage);
    const scores = ALPHABETS[codePage].map((alphabet) =>
      sum(text.split('\n').map((word) => wordScore(word, codePage, alphabet))),
    );
    // Western files far outnumber the other Latin ones that they can pass for.
    return { codePage, text, score: Math.max(...scores) + (codePage === 'windows-1252' ? 2 : 0) };
  }).sort((a, b) => b.score - a.score);
  const rival = others.find((other) => other.text !== best.text);
  const readsWell = best.score > (IMPOSSIBLE / 3) * words.length;
  return { codePage: best.codePage, sure: readsWell && (!rival || best.score - rival.score >= CLEAR_LEAD) };
}
