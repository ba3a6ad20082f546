import type { Project } from '../../school/project';
import { projectSchema } from '../../school/schema';
import { FileError } from '../file-error';
import { checkLimit, checkSchoolLimits } from '../limits';
import { parseJson } from './json';
import { checkReferences } from './references';
import { FORMAT, migrate, VERSION, type Stored } from './version';

const isObject = (value: unknown): value is Stored => typeof value === 'object' && value !== null;

const valueAt = (root: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((value, key) => (isObject(value) ? value[String(key)] : undefined), root);

const pathText = (path: readonly PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);

function faultAt(stored: Stored, path: readonly PropertyKey[]): FileError {
  const value = valueAt(stored, path);
  const last = path.findLastIndex((key) => typeof key === 'string');
  const [place, field] = [pathText(path.slice(0, last)) || FORMAT, pathText(path.slice(last))];
  if (value === undefined) return new FileError({ code: 'missing', place, field });
  return new FileError({
    code: 'badValue',
    place,
    field,
    value: isObject(value) ? JSON.stringify(value) : String(value),
  });
}

/** Counting comes before the schema, so that a school far too large is refused at once. */
function checkSizes(stored: Stored): void {
  for (const limit of ['teachers', 'classes', 'rooms', 'rules'] as const) {
    const list = valueAt(stored, ['school', limit]);
    if (Array.isArray(list)) checkLimit(limit, list.length);
  }
}

/** A project from its record, of this version or any earlier one. Throws a FileError. */
export function parseProject(record: unknown): Project {
  if (!isObject(record) || record.format !== FORMAT) throw new FileError({ code: 'unknownKind' });
  const { version } = record;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw faultAt(record, ['version']);
  if (version > VERSION) throw new FileError({ code: 'newerVersion', version });

  const stored = migrate(record, version);
  checkSizes(stored);
  const result = projectSchema.safeParse(stored);
  if (!result.success) throw faultAt(stored, result.error.issues[0].path);
  checkSchoolLimits(result.data.school);
  checkReferences(result.data);
  return result.data;
}

export const readProject = (text: string): Project => parseProject(parseJson(text));
