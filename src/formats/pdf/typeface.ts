import { create, type Font } from 'fontkit';
import { ensure } from '../../school/collections';
import type { Measure } from '../paper/fit-text';

export interface FontFiles {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
}

export interface Typeface {
  readonly files: FontFiles;
  readonly measure: Measure;
  /** Whether the font has a glyph for everything visible in a text. */
  canSet(text: string): boolean;
}

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

export function typefaceOf(files: FontFiles): Typeface {
  const [regular, bold] = [files.regular, files.bold].map((bytes) => ({
    font: create(bytes) as Font,
    widths: new Map<string, number>(),
  }));
  return {
    files,
    measure(word, isBold) {
      const { font, widths } = isBold ? bold : regular;
      return ensure(widths, word, () => font.layout(word).advanceWidth / font.unitsPerEm);
    },
    canSet: (text) =>
      [...text.replace(INVISIBLE, '')].every((letter) =>
        regular.font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
      ),
  };
}
