import { FileError } from '../../formats/file-error';
import { VERSION } from '../../formats/project/version';
import { projectRecord } from '../../formats/project/write';
import type { Project } from '../../school/project';
import { getMessages } from '../store/preferences';
import { readPointRecord, readSchool, writePoint } from './database';
import { completeSnapshot, joinParts, snapshotOf, splitRecord, type Parts } from './parts';
import { useKeeping } from './state';
import { outlineOf, randomId, type RestorePoint } from './summary';

export const partsOf = (project: Project): Parts => splitRecord(projectRecord(project));

/** A record is checked and migrated like a file. */
async function parse(parts: Parts): Promise<Project | 'damaged' | 'newer'> {
  const { parseProject } = await import('../../formats/project/read');
  try {
    return parseProject(joinParts(parts));
  } catch (error) {
    return error instanceof FileError && error.problem.code === 'newerVersion' ? 'newer' : 'damaged';
  }
}

export interface Loaded {
  readonly project: Project;
  readonly revision: string;
  /** The project's parts, unless it was migrated and so differs from what is stored. */
  readonly parts?: Parts;
}

/** A record that cannot be read is reported and left as it is. */
export async function loadSchool(id: string): Promise<Loaded | undefined> {
  const stored = await readSchool(id);
  if (!stored) return undefined;
  const { name, revision } = stored.summary;
  const project = await parse(stored.parts);
  if (typeof project !== 'string') {
    return {
      project,
      revision,
      parts: stored.parts.get('version') === VERSION ? partsOf(project) : undefined,
    };
  }
  useKeeping.setState({ notice: { code: project, id, name } });
  return undefined;
}

export function storePoint(
  school: string,
  project: Project,
  reason: RestorePoint['reason'],
  label?: string,
): Promise<void> {
  const parts = partsOf(project);
  const point = { ...outlineOf(parts), id: randomId(), school, at: Date.now(), reason, label };
  return writePoint(point, joinParts(snapshotOf(parts)));
}

export async function loadPoint(point: RestorePoint): ReturnType<typeof parse> {
  const [record, school] = await Promise.all([readPointRecord(point), readSchool(point.school)]);
  return parse(completeSnapshot(splitRecord(Object(record)), school?.parts));
}

export const renamed = (project: Project, name: string): Project => ({
  ...project,
  school: { ...project.school, name },
});

export const shownName = (name: string): string => name.trim() || getMessages().keeping.unnamed;

/** Two schools of one name could not be told apart in the list. */
export function freeName(name: string): string {
  const taken = new Set(useKeeping.getState().schools.map((school) => school.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}
