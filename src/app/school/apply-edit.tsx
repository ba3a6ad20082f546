import { losesAnything, lossesBetween } from '../../school/edits/losses';
import { Refusal } from '../../school/edits/refusal';
import { settle } from '../../school/edits/settle';
import type { Project } from '../../school/project';
import type { Id, School } from '../../school/school';
import { getMessages } from '../store/preferences';
import { editProject, getProject, undo } from '../store/project';
import { confirm } from '../ui/confirm';
import { toast } from '../ui/toast';
import { LossList } from './LossList';

export type Edit<Rest extends unknown[] = []> = (project: Project, ...rest: Rest) => Project;

export function ofSchool<Rest extends unknown[]>(
  edit: (school: School, ...rest: Rest) => School,
): Edit<Rest> {
  return (project, ...rest) => {
    const school = edit(project.school, ...rest);
    return school === project.school ? project : { ...project, school };
  };
}

/** Why `action` was refused, in words; undefined when it was done. */
export function refusalOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return getMessages().school.refusal(error.reason);
    throw error;
  }
}

/** Tells of something done, with the way back for as long as nothing else has been done since. */
export function toastDone(text: string): void {
  const { school } = getProject();
  const onPress = (): void => void (getProject().school === school && undo());
  toast(text, { action: { label: getMessages().shell.undo, onPress } });
}

async function askThenApply(
  edit: Edit,
  after: Project,
  title: string,
  asked: readonly Id[],
): Promise<boolean> {
  const before = getProject();
  const losses = lossesBetween(before, after, asked);
  if (losesAnything(losses)) {
    const body = <LossList school={before.school} losses={losses} />;
    if (!(await confirm({ title, body, action: getMessages().shell.delete, danger: true }))) return false;
  }
  // A run may have added a timetable while the question was open.
  editProject((now) => (now === before ? after : settle(now, edit(now))));
  return true;
}

/** Makes an edit as one step of undo, first asking if it takes anything else with it. Throws a `Refusal`. */
export function applyEdit(edit: Edit): void {
  const before = getProject();
  void askThenApply(edit, settle(before, edit(before)), getMessages().school.losses.changeTitle, []);
}

/** `applyEdit` for a control with nowhere to show a refusal. Says whether the edit was accepted. */
export function tryEdit(edit: Edit): boolean {
  const refusal = refusalOf(() => applyEdit(edit));
  if (refusal) toast(refusal, { tone: 'must' });
  return !refusal;
}

/** Deletes what the user chose, once they have seen what goes with it. */
export async function applyDeletion(
  edit: Edit,
  ids: readonly Id[],
  names: readonly string[],
): Promise<boolean> {
  const { losses } = getMessages().school;
  let after = getProject();
  const refusal = refusalOf(() => (after = settle(after, edit(after))));
  if (refusal) toast(refusal, { tone: 'must' });
  const done = !refusal && (await askThenApply(edit, after, losses.deleteTitle(names), ids));
  if (done) toastDone(losses.deleted(names));
  return done;
}
