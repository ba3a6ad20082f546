import { create } from 'zustand';
import type { Project } from '../../school/project';
import { useOpenSchool } from '../store/project';
import { readSummaries, storageProblemOf, type StorageProblem } from './database';
import { needsCopy } from './policy';
import type { Summary } from './summary';

/** Something that happened to a saved school, which the user must be told. */
export interface Notice {
  readonly code: 'damaged' | 'newer' | 'forked' | 'deleted';
  readonly id: string;
  readonly name: string;
}

interface Keeping {
  /** The saved schools, the last changed first. */
  readonly schools: readonly Summary[];
  /** Those whose changes have been in no file for too long. */
  readonly needingCopy: readonly string[];
  /** The open school as the database has it. */
  readonly saved?: Project;
  readonly problem?: StorageProblem;
  readonly notice?: Notice;
  /** Whether the browser has promised not to clear the database for want of space. */
  readonly isPersistent: boolean;
}

export const useKeeping = create<Keeping>(() => ({ schools: [], needingCopy: [], isPersistent: false }));

export const isUnsaved = (): boolean => useOpenSchool.getState().project !== useKeeping.getState().saved;

export function useSaveState(): 'saved' | 'saving' | 'unsaved' {
  const project = useOpenSchool((state) => state.project);
  return useKeeping(({ saved, problem }) => (project === saved ? 'saved' : problem ? 'unsaved' : 'saving'));
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * This tab's work on the database is done one job at a time, so that opening, saving and a result
 * arriving never interleave. A job that fails gives undefined, and its cause is shown.
 */
export function inTurn<T>(job: () => Promise<T>): Promise<T | undefined> {
  const done = queue.then(job).catch((error: unknown) => {
    useKeeping.setState({ problem: storageProblemOf(error) });
    return undefined;
  });
  queue = done;
  return done;
}

export async function refreshSchools(): Promise<void> {
  const schools = await readSummaries();
  const needingCopy = schools.filter((school) => needsCopy(school, Date.now())).map(({ id }) => id);
  useKeeping.setState({ schools, needingCopy });
}

export const otherTabs = new BroadcastChannel('shoal');

/** After any write. */
export async function announceChange(): Promise<void> {
  otherTabs.postMessage('changed');
  await refreshSchools();
}
