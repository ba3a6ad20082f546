import { wrap, type Remote } from 'comlink';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { diagnose } from '../../review/diagnosis/diagnose';
import type { Diagnosis } from '../../review/diagnosis/proof';
import { currentTimetable, type Project } from '../../school/project';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { useProject, useSchoolId } from '../store/project';

/** While the user types, this is the diagnosis of the school as it was a moment ago. */
export interface LiveDiagnosis extends Diagnosis {
  readonly school: School;
  /** The check itself went wrong, so its empty lists say nothing. */
  readonly failed?: boolean;
}

interface Question {
  readonly schoolId?: string;
  readonly school: School;
  readonly placements?: readonly Placement[];
}

/** A burst of keys is diagnosed once. */
const PAUSE_MS = 250;

const useAnswer = create<{ schoolId?: string; diagnosis?: LiveDiagnosis }>(() => ({}));

let worker: { ask: Remote<typeof diagnose>; crash: Promise<never> } | undefined;
let latest: Question | undefined;
let isBusy = false;

const placementsOf = (project: Project): Question['placements'] => currentTimetable(project)?.placements;

export const locksOf = (project: Project): Placement[] =>
  placementsOf(project)?.filter(({ locked }) => locked) ?? [];

function startWorker(): NonNullable<typeof worker> {
  const started = new Worker(new URL('./diagnosis.worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<never>((_, reject) => started.addEventListener('error', reject));
  crash.catch(() => {
    started.terminate();
    worker = undefined;
  });
  return { ask: wrap(started), crash };
}

async function answer({ school, placements = [] }: Question): Promise<LiveDiagnosis> {
  try {
    worker ??= startWorker();
    const locks = placements.filter(({ locked }) => locked);
    return { ...(await Promise.race([worker.ask(school, locks), worker.crash])), school };
  } catch (error) {
    console.error(error);
    return { proofs: [], warnings: [], school, failed: true };
  }
}

/** One question is with the worker at a time; of those that come meanwhile, only the last matters. */
async function ask(question: Question): Promise<void> {
  if (latest?.school === question.school && latest.placements === question.placements) return;
  latest = question;
  if (isBusy) return;
  isBusy = true;
  for (let asked: Question | undefined; asked !== latest;) {
    asked = latest;
    useAnswer.setState({ schoolId: asked.schoolId, diagnosis: await answer(asked) });
  }
  isBusy = false;
}

/** The open school's diagnosis, made in a worker. Undefined until the first one is ready. */
export function useDiagnosis(): LiveDiagnosis | undefined {
  const schoolId = useSchoolId();
  const school = useProject((project) => project.school);
  const placements = useProject(placementsOf);
  useEffect(() => {
    const pause = latest?.schoolId === schoolId ? PAUSE_MS : 0;
    const timer = setTimeout(() => void ask({ schoolId, school, placements }), pause);
    return () => clearTimeout(timer);
  }, [schoolId, school, placements]);
  return useAnswer((state) => (state.schoolId === schoolId ? state.diagnosis : undefined));
}
