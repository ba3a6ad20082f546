import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import type { FileProblem } from '../../formats/file-error';
import { noteCopy } from '../keeping/save-as-file';
import { createSchool, firstStepOf } from '../keeping/schools';
import { getSchoolId } from '../store/project';
import type { Read, Reading } from './read.worker';

export type Opening = { readonly file: File } & (
  | { readonly state: 'reading'; readonly share?: number }
  | { readonly state: 'sheet' }
  | { readonly state: 'refused'; readonly problem: FileProblem }
  | { readonly state: 'failed'; readonly detail: string }
);

/** The file on its way in. */
export const useOpening = create<{ opening?: Opening }>(() => ({}));

const show = (opening: Opening | undefined): void => useOpening.setState({ opening });

let reader: Worker | undefined;

export function stopOpening(): void {
  reader?.terminate();
  reader = undefined;
  show(undefined);
}

/** Never settles once `stopOpening` has ended its worker. */
function readInWorker(file: File): Promise<Reading> {
  const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
  reader = worker;
  // Progress comes on a port of its own, so it can arrive after the result.
  const onProgress = proxy((share: number) => reader === worker && show({ file, state: 'reading', share }));
  return new Promise((resolve, reject) => {
    worker.addEventListener('error', (event) => reject(new Error(event.message)));
    wrap<Read>(worker)(file, onProgress).then(resolve, reject);
  });
}

export async function openUserFile(file: File): Promise<void> {
  stopOpening();
  show({ file, state: 'reading' });
  const reading = await readInWorker(file).catch(
    (error: Error) => ({ kind: 'failed', detail: error.message }) as const,
  );
  stopOpening();
  if (reading.kind === 'failed') return show({ file, state: 'failed', detail: reading.detail });
  if (reading.kind === 'refused') return show({ file, state: 'refused', problem: reading.problem });
  if (reading.kind === 'sheet') return show({ file, state: 'sheet' });
  const { project, format } = reading.opened;
  const id = (await createSchool(project, firstStepOf(project))) && getSchoolId();
  if (id && format === 'project') await noteCopy(id);
}

export const chooseFile = (): void => document.querySelector<HTMLInputElement>('#school-file')?.click();
