import { useEffect, useState } from 'react';
import type { Measure } from '../../formats/paper/fit-text';
import { ensure } from '../../school/collections';
import { FONT_URLS } from './font-urls';

const FAMILY = 'Source Sans 3';
/** Scripts that the PDF's font lacks, such as Arabic, fall to the fonts of the system. */
export const PAPER_FONTS = `"${FAMILY}", sans-serif`;
/** Large, so that the rounding of widths does not show at any printed size. */
const MEASURED_SIZE = 200;

export const weightOf = (bold: boolean): number => (bold ? 600 : 400);

/** Measures with whichever fonts the browser will draw with at this moment. */
export function measureInBrowser(): Measure {
  const [regular, bold] = [false, true].map((isBold) => {
    const context = document.createElement('canvas').getContext('2d');
    if (!context) throw new Error('The browser gave no canvas to measure text with.');
    context.font = `${weightOf(isBold)} ${MEASURED_SIZE}px ${PAPER_FONTS}`;
    return { context, widths: new Map<string, number>() };
  });
  return (word, isBold) => {
    const { context, widths } = isBold ? bold : regular;
    return ensure(widths, word, () => context.measureText(word).width / MEASURED_SIZE);
  };
}

let loading: Promise<unknown> | undefined;

/** Never fails: without the files, the pages are measured and drawn in the system's font. */
export function loadPaperFont(): Promise<unknown> {
  return (loading ??= Promise.allSettled(
    [false, true].map(async (bold) => {
      const source = `url("${bold ? FONT_URLS.bold : FONT_URLS.regular}")`;
      document.fonts.add(await new FontFace(FAMILY, source, { weight: String(weightOf(bold)) }).load());
    }),
  ));
}

/** Undefined until the font has loaded. */
export function usePaperMeasure(): Measure | undefined {
  const [measure, setMeasure] = useState<Measure>();
  useEffect(() => {
    void loadPaperFont().then(() => setMeasure(() => measureInBrowser()));
  }, []);
  return measure;
}
