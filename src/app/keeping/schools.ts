import { sum } from '../../school/collections';
import { currentTimetable, type Project } from '../../school/project';
import { totalHours } from '../../school/school';
import { getMessages } from '../store/preferences';
import { editProject, getProject, getSchoolId, type EditOptions } from '../store/project';
import { href, navigate } from '../store/route';
import { confirm } from '../ui/confirm';
import { enterSchool, saveNow, writeOpenSchool } from './autosave';
import { eraseSchool, writeSchool } from './database';
import { announceChange, inTurn, isUnsaved, refreshSchools, useKeeping } from './state';
import { freeName, loadSchool, partsOf, renamed, shownName } from './stored-project';
import { randomId } from './summary';

/** Saves the open school. If that fails, only the user may give it up. */
export async function mayLeaveSchool(): Promise<boolean> {
  await saveNow();
  if (!isUnsaved() || !useKeeping.getState().problem) return true;
  const { title, body, action } = getMessages().keeping.leave;
  return confirm({ title: title(shownName(getProject().school.name)), body, action, danger: true });
}

/** An edit or a result may have come since the user chose to leave. */
async function saveLastChanges(): Promise<void> {
  if (!useKeeping.getState().problem) await writeOpenSchool();
}

async function requestPersistence(): Promise<void> {
  useKeeping.setState({ isPersistent: (await navigator.storage?.persist()) ?? false });
}

/** Adds a school to the saved ones, opens it and goes to `to`. Says whether the user let it. */
export async function createSchool(project: Project, to = href('school')): Promise<boolean> {
  if (!(await mayLeaveSchool())) return false;
  await inTurn(async () => {
    await saveLastChanges();
    enterSchool({ id: randomId(), project: renamed(project, freeName(project.school.name)) });
    useKeeping.setState({ notice: undefined });
    navigate(to);
    await writeOpenSchool();
  });
  void requestPersistence();
  return true;
}

/** An imported file's few pinned lessons are not yet a timetable to look at. */
export function firstStepOf(project: Project): string {
  const placed = sum(currentTimetable(project)?.placements.map(({ length }) => length) ?? []);
  return href(placed > totalHours(project.school.lessons) / 2 ? 'timetable' : 'school');
}

export async function openSchool(id: string): Promise<void> {
  if (id === getSchoolId()) return navigate(firstStepOf(getProject()));
  if (!(await mayLeaveSchool())) return;
  await inTurn(async () => {
    const loaded = await loadSchool(id);
    if (!loaded) return refreshSchools();
    await saveLastChanges();
    enterSchool({ id, ...loaded });
    useKeeping.setState({ notice: undefined });
    navigate(firstStepOf(loaded.project));
  });
}

/** For a result that arrives later: it changes that school as it is by then, open or not. */
export async function applyTo(
  id: string,
  change: (project: Project) => Project,
  options?: EditOptions,
): Promise<void> {
  if (id === getSchoolId()) return editProject(change, options);
  await inTurn(async () => {
    if (id === getSchoolId()) return editProject(change, options);
    // If another tab saves between the reading and the writing, the change is made again to its work.
    for (let loaded = await loadSchool(id); loaded; loaded = await loadSchool(id)) {
      const parts = partsOf(change(loaded.project));
      if (await writeSchool({ id, parts, revision: randomId(), replaces: loaded.revision })) break;
    }
    await announceChange();
  });
}

export const renameSchool = (id: string, name: string): Promise<void> =>
  applyTo(id, (project) => renamed(project, name));

/** The school as it is now, open or not. */
export async function projectOf(id: string): Promise<Project | undefined> {
  return id === getSchoolId() ? getProject() : (await inTurn(() => loadSchool(id)))?.project;
}

export async function duplicateSchool(id: string): Promise<void> {
  const project = await projectOf(id);
  if (!project) return;
  await inTurn(async () => {
    const name = freeName(getMessages().keeping.copyName(shownName(project.school.name)));
    await writeSchool({ id: randomId(), parts: partsOf(renamed(project, name)), revision: randomId() });
    await announceChange();
  });
}

export async function deleteSchool(id: string): Promise<void> {
  await inTurn(async () => {
    await eraseSchool(id);
    if (id === getSchoolId()) enterSchool();
    useKeeping.setState(({ notice }) => ({
      notice: notice?.id === id ? undefined : notice,
      problem: undefined,
    }));
    await announceChange();
  });
  // The room that this made may be what the open school was waiting for.
  await saveNow();
}
