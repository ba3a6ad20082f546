import type { Project } from '../../school/project';
import { writeSetting } from '../store/local-setting';
import { getMessages } from '../store/preferences';
import { getProject, showSchool, useOpenSchool } from '../store/project';
import { writeSchool } from './database';
import { clearJournal, writeJournal } from './journal';
import type { Parts } from './parts';
import { POINT_INTERVAL_MS } from './policy';
import { announceChange, inTurn, isUnsaved, refreshSchools, useKeeping } from './state';
import { freeName, loadSchool, partsOf, renamed, shownName, storePoint, type Loaded } from './stored-project';
import { randomId } from './summary';

const SAVE_DELAY_MS = 400;

/** What this tab knows of the open school's record. */
interface Tie {
  readonly id: string;
  /** Absent until a new school is first written. */
  revision?: string;
  /** The revision being written. */
  sending?: string;
  /** The parts of `revision`. */
  written?: Parts;
  lastPointAt?: number;
}

let tie: Tie | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Opens a school, or none. Nothing is saved but to a school opened here, so never before it has loaded. */
export function enterSchool(school?: Partial<Loaded> & { id: string; project: Project }): void {
  clearJournal();
  const lastPointAt = tie?.id === school?.id ? tie?.lastPointAt : undefined;
  tie = school && { id: school.id, revision: school.revision, written: school.parts, lastPointAt };
  useKeeping.setState({ saved: school?.revision === undefined ? undefined : school.project });
  showSchool(school?.id, school?.project);
  // Each tab returns to its own school; a new tab gets the one opened last.
  writeSetting('sessionStorage', 'school', school?.id);
  writeSetting('localStorage', 'school', school?.id);
}

/** Editors commit what is being typed when its field loses the focus. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.blur();
}

/** Another tab got there first. Neither's work is given up: this tab's goes on as a school of its own. */
async function fork(): Promise<void> {
  commitTyping();
  const [id, project] = [randomId(), getProject()];
  const name = freeName(getMessages().keeping.forkName(shownName(project.school.name)));
  enterSchool({ id, project: renamed(project, name) });
  useKeeping.setState({ notice: { code: 'forked', id, name } });
  await writeOpenSchool();
}

/** For a job that already has its turn; anything else calls `saveNow`. */
export async function writeOpenSchool(): Promise<void> {
  if (!tie || !isUnsaved()) return;
  const [open, project, before] = [tie, getProject(), useKeeping.getState().saved];
  const [parts, revision] = [partsOf(project), randomId()];
  open.sending = revision;
  const summary = await writeSchool({
    id: open.id,
    parts,
    revision,
    replaces: open.revision,
    previous: open.written,
  });
  if (!summary) return fork();
  open.revision = revision;
  open.written = parts;
  clearJournal();
  useKeeping.setState({ saved: project, problem: undefined });
  await announceChange();
  if (before && Date.now() - (open.lastPointAt ?? 0) >= POINT_INTERVAL_MS) {
    open.lastPointAt = Date.now();
    await storePoint(open.id, before, 'automatic');
  }
}

export async function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  await inTurn(writeOpenSchool);
}

/** Shows what another tab saved, unless this one has changes of its own. */
export async function followOtherTabs(): Promise<void> {
  await refreshSchools();
  if (tie?.revision === undefined || isUnsaved()) return;
  const { id, revision } = tie;
  const summary = useKeeping.getState().schools.find((school) => school.id === id);
  if (!summary) {
    useKeeping.setState({ notice: { code: 'deleted', id, name: getProject().school.name } });
    enterSchool();
  } else if (summary.revision !== revision) {
    const loaded = await loadSchool(id);
    if (loaded && !isUnsaved()) enterSchool({ id, ...loaded });
  }
}

/** Says whether it is safe for the page to go. */
function secureChanges(): boolean {
  commitTyping();
  if (!tie || !isUnsaved()) return true;
  const replaces = [tie.revision, tie.sending].filter((revision) => revision !== undefined);
  const isNoted = writeJournal(tie.id, replaces, partsOf(getProject()));
  void saveNow();
  return isNoted && !useKeeping.getState().problem;
}

export function startAutosave(): void {
  useOpenSchool.subscribe(() => {
    timer ??= setTimeout(() => void saveNow(), SAVE_DELAY_MS);
  });
  addEventListener('beforeunload', (event) => {
    if (!secureChanges()) event.preventDefault();
  });
  // Phones and tablets close a page without `beforeunload`.
  addEventListener('pagehide', secureChanges);
  document.addEventListener('visibilitychange', () => void saveNow());
}
