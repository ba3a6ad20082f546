import { FileError } from './file-error';

const BYTES_LOOKED_AT = 1024;

/** Drops a byte-order mark. Throws a RangeError for a label that names no encoding. */
export function decodeAs(bytes: Uint8Array, label: string): string {
  const decoder = new TextDecoder(label);
  // Unless it streams, Node 20 takes windows-1252 for Latin-1 and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a mark, UTF-16 shows in the zero byte that each digit, space and Latin letter has on one side. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, BYTES_LOOKED_AT);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  const isOneSided = Math.max(even, odd) > Math.max(start.length / 20, 10 * Math.min(even, odd));
  if (!isOneSided) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text of UTF-8 or UTF-16 bytes; undefined for any others. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const order = utf16Order(bytes);
  if (order) return decodeAs(bytes, order);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * XML or JSON as text. Bytes that are valid Unicode are taken as such whatever they declare, since an
 * editor that saves a file anew leaves its declaration alone. A code page is never guessed.
 */
export function decodeDocument(bytes: Uint8Array): string {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  const head = decodeAs(bytes.subarray(0, BYTES_LOOKED_AT), 'latin1');
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  if (declared && !/^utf/i.test(declared)) {
    try {
      return decodeAs(bytes, declared);
    } catch {
      throw new FileError({ code: 'badValue', place: '<?xml ?>', field: 'encoding', value: declared });
    }
  }
  const lossy = decodeAs(bytes, 'utf-8');
  const firstBad = lossy.indexOf('\uFFFD');
  if (firstBad === lossy.length - 1) throw new FileError({ code: 'cutShort' });
  throw new FileError({ code: 'notUnicode', line: lossy.slice(0, firstBad).split('\n').length });
}
