import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FontFiles } from '../formats/pdf/typeface';

const read = (style: string): Uint8Array =>
  readFileSync(
    createRequire(import.meta.url).resolve(
      `@expo-google-fonts/source-sans-3/${style}/SourceSans3_${style}.ttf`,
    ),
  );

/** The PDF's fonts, for tests and benchmarks that run without a bundler. */
export const PAPER_FONT_FILES: FontFiles = { regular: read('400Regular'), bold: read('600SemiBold') };
