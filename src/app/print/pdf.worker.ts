import { expose, transfer } from 'comlink';
import type { PrintJob } from '../../formats/paper/job';
import { drawPdf, type Pdf } from '../../formats/pdf/draw';
import { print as el } from '../../messages/el/print';
import { print as en } from '../../messages/en/print';
import type { Language } from '../../messages/wording';
import { FONT_URLS } from './font-urls';

async function fontFile(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function makePdf(job: PrintJob, language: Language, onPage: (done: number) => void): Promise<Pdf> {
  const [regular, bold] = await Promise.all([fontFile(FONT_URLS.regular), fontFile(FONT_URLS.bold)]);
  const pdf = await drawPdf(job, { en, el }[language].paper, { regular, bold }, onPage);
  return transfer(pdf, [pdf.bytes.buffer]);
}

export type MakePdf = typeof makePdf;

expose(makePdf);
