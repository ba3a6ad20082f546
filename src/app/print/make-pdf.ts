import { proxy, wrap } from 'comlink';
import type { PrintJob } from '../../formats/paper/job';
import type { Pdf } from '../../formats/pdf/draw';
import type { Language } from '../../messages/wording';
import type { MakePdf } from './pdf.worker';

/** Each PDF gets a worker of its own, which takes the PDF library and its memory with it when it ends. */
export async function makePdf(
  job: PrintJob,
  language: Language,
  onPage: (done: number) => void,
): Promise<Pdf> {
  const worker = new Worker(new URL('./pdf.worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => {
    worker.onerror = (event) => reject(new Error(event.message));
  });
  try {
    return await Promise.race([wrap<MakePdf>(worker)(job, language, proxy(onPage)), crashed]);
  } finally {
    worker.terminate();
  }
}
