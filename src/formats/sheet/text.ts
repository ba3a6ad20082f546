import { decodeAs, decodeUnicode } from '../decode';
import { FileError } from '../file-error';
import { guessCodePage, type CodePage } from './code-page';
import type { Remark } from './doubt';

interface Decoded {
  readonly text: string;
  readonly codePage?: CodePage;
  readonly remarks: Remark[];
}

const SAMPLE_LENGTH = 4096;
const MOST_CONTROL_SHARE = 0.02;
/** A code page makes well-formed UTF-8 only by chance, so this many letters to each bad byte prove UTF-8. */
const LETTERS_TO_A_STRAY_BYTE = 4;

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 1 + sample.length * MOST_CONTROL_SHARE;
}

/** UTF-8 with a few bytes from elsewhere, as when a line was added in another editor or the end was cut off. */
function damagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = new TextDecoder().decode(bytes);
  let strays = 0;
  let letters = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\ufffd') strays++;
    else if (text[at] > '\x7f') letters++;
  }
  if (letters < strays * LETTERS_TO_A_STRAY_BYTE) return undefined;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  return { text, remarks: [{ code: 'strayBytes', line }] };
}

function decode(bytes: Uint8Array, chosen?: CodePage): Decoded {
  if (chosen) return { text: decodeAs(bytes, chosen), codePage: chosen, remarks: [] };
  const text = decodeUnicode(bytes);
  const unicode = text === undefined ? damagedUtf8(bytes) : { text, remarks: [] };
  if (unicode) return unicode;
  const { codePage, sure } = guessCodePage(bytes);
  return {
    text: decodeAs(bytes, codePage),
    codePage,
    remarks: sure ? [] : [{ code: 'unsureCodePage', codePage }],
  };
}

export function decodeSheet(bytes: Uint8Array, codePage?: CodePage): Decoded {
  const decoded = decode(bytes, codePage);
  if (isBinary(decoded.text)) throw new FileError({ code: 'unknownKind' });
  return decoded;
}
