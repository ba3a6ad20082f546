import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { LIMITS } from '../../../school/limits';
import { FileError } from '../../file-error';
import { unescaped } from '../../xml/parse';
import { overLimit } from '../table';

/** A workbook's XML files by their paths, in lower case. */
export type Parts = ReadonlyMap<string, Uint8Array>;

export function unpack(bytes: Uint8Array): Parts {
  try {
    let unpacked = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        unpacked += originalSize;
        if (unpacked > LIMITS.unpackedBytes) throw overLimit('unpackedBytes');
        return false;
      },
    });
    const files = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
    return new Map(
      Object.entries(files).map(([path, part]) => [path.replaceAll('\\', '/').toLowerCase(), part]),
    );
  } catch (error) {
    throw error instanceof FileError ? error : new FileError({ code: 'cutShort' });
  }
}

/** Undoes XML's escapes, then the `_x000D_` that workbooks add to them. */
const unescape = (text: string): string =>
  unescaped(text).replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?(name: string, attribute: Attribute, parent: string | undefined): void;
  text?(text: string, ancestors: readonly string[]): void;
  close?(name: string): void;
}

/** Streams one part, if the workbook has it. Names come without their prefixes, which differ by writer. */
export function walk(parts: Parts, path: string, visitor: Visitor): void {
  const ancestors: string[] = [];
  const part = parts.get(path);
  if (!part) return;
  new Parser()
    .on('openTag', (name, attributes) => {
      const attribute: Attribute = (wanted) => {
        const all = attributes();
        const value = all[wanted] ?? all[Object.keys(all).find((key) => localName(key) === wanted) ?? wanted];
        return value && unescape(value);
      };
      visitor.open?.(localName(name), attribute, ancestors.at(-1));
      if (ancestors.push(localName(name)) > LIMITS.nesting) throw overLimit('nesting');
    })
    .on('closeTag', () => {
      const name = ancestors.pop();
      if (name) visitor.close?.(name);
    })
    .on('text', (text) => visitor.text?.(unescape(text), ancestors))
    .on('cdata', (text) => visitor.text?.(text, ancestors))
    .on('error', (error) => {
      throw new FileError({ code: 'malformed', detail: `${path}: ${error.message}` });
    })
    .parse(new TextDecoder().decode(part));
}
