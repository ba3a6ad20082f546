import PDFDocument from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import { fitOrSqueeze, place } from '../paper/fit-text';
import type { PaperWords, PrintJob } from '../paper/job';
import { layOut } from '../paper/layout';
import { MARGIN, type Mark, type Size } from '../paper/page';
import { typefaceOf, type FontFiles, type Typeface } from './typeface';

export interface Pdf {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Texts with letters that the font lacks. They are drawn as boxes, and their pages say so. */
  readonly unsupported: readonly string[];
}

function drawMark(pdf: PDFKit.PDFDocument, mark: Mark): void {
  if (mark.kind === 'text') {
    pdf.font(mark.bold ? 'bold' : 'regular', mark.size).fillColor(mark.colour);
    pdf.text(mark.text, mark.x, mark.y, { lineBreak: false, baseline: 'alphabetic' });
    return;
  }
  const { x, y, stroke } = mark;
  if (stroke) pdf.lineWidth(stroke.width).strokeColor(stroke.colour);
  if (mark.kind === 'line') {
    pdf.moveTo(x, y).lineTo(mark.toX, mark.toY).stroke();
    return;
  }
  const { width, height, radius, fill } = mark;
  if (fill) pdf.fillColor(fill);
  if (radius) pdf.roundedRect(x, y, width, height, radius);
  else pdf.rect(x, y, width, height);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
}

/** In the bottom margin, which the layout leaves empty. */
function lettersMissingNote(words: PaperWords, size: Size, { measure }: Typeface): Mark[] {
  const rect = { x: MARGIN, y: size.height - MARGIN + 2, width: size.width - 2 * MARGIN, height: 11 };
  const text = [[{ text: words.lettersMissing, colour: '#000000', bold: true }]];
  return place(fitOrSqueeze(text, rect, { largest: 9, smallest: 5 }, measure), rect);
}

export async function drawPdf(
  job: PrintJob,
  words: PaperWords,
  files: FontFiles,
  onPage?: (done: number) => void,
): Promise<Pdf> {
  const typeface = typefaceOf(files);
  const { title, size, pages } = layOut(job, words, typeface.measure);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // No default font: a bundle does not hold the metrics of pdfkit's Helvetica.
    font: '',
    lang: words.language,
    displayTitle: true,
    info: { Title: title, Creator: 'Shoal' },
  });
  pdf.registerFont('regular', files.regular).registerFont('bold', files.bold);
  const bytes = toBytes(pdf);
  const unsupported = new Set<string>();
  for (const [index, page] of pages.entries()) {
    const marks = page.marks();
    const unset = marks.flatMap((mark) =>
      mark.kind === 'text' && !typeface.canSet(mark.text) ? mark.text : [],
    );
    for (const text of unset) unsupported.add(text);
    if (unset.length > 0) marks.push(...lettersMissingNote(words, size, typeface));
    pdf.addPage({ size: [size.width, size.height], margin: 0 });
    pdf.outline.addItem(page.title);
    for (const mark of marks) drawMark(pdf, mark);
    onPage?.(index + 1);
  }
  // Readers refuse a PDF without pages, which a school with nobody in it would give.
  if (pages.length === 0) pdf.addPage({ size: [size.width, size.height] });
  pdf.end();
  return { bytes: await bytes, unsupported: [...unsupported] };
}
