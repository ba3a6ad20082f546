import { wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { CodePage } from '../../formats/sheet/code-page';
import { getMessages } from '../store/preferences';
import type { Loaded, LoadSheet } from './sheet-worker';

export interface Source {
  readonly file: File;
  /** The user's choice, in place of the guess. */
  readonly codePage?: CodePage;
}

type Outcome = Loaded | { readonly error: string };

/** Reads the file in a worker. Undefined until it is read. */
export function useLoaded(source: Source | undefined): Outcome | undefined {
  const [done, setDone] = useState<{ source: Source; outcome: Outcome }>();
  useEffect(() => {
    if (!source) return;
    const worker = new Worker(new URL('./sheet-worker.ts', import.meta.url), { type: 'module' });
    const finish = (outcome: Outcome): void => {
      worker.terminate();
      setDone({ source, outcome });
    };
    const fail = (): void => finish({ error: getMessages().sheets.dialog.unreadable });
    worker.onerror = fail;
    wrap<LoadSheet>(worker)(source.file, source.codePage).then(
      (result) =>
        finish('problem' in result ? { error: getMessages().files.problem(result.problem) } : result),
      fail,
    );
    return () => worker.terminate();
  }, [source]);
  return done?.source === source ? done?.outcome : undefined;
}
