import type { Project } from '../../school/project';
import { FORMAT, VERSION } from './version';

/** What is kept of a project, in a file and in the browser's storage alike. */
export const projectRecord = (project: Project): object => ({ format: FORMAT, version: VERSION, ...project });

/** Lists this deep have an item a line: a teacher, a lesson, a rule, a placement. */
const DEEPEST_LIST = 3;

function formatted(value: unknown, depth: number): string {
  const isList = Array.isArray(value);
  const isPlain = (each: unknown): boolean => typeof each !== 'object' || each === null;
  if (isPlain(value) || depth > DEEPEST_LIST) return JSON.stringify(value);
  const entries = Object.entries(value as object).filter(([, each]) => each !== undefined);
  const fitsOneLine = entries.every(([, each]) => isPlain(each)) || (depth === DEEPEST_LIST && !isList);
  if (fitsOneLine) return JSON.stringify(value);
  const indent = '  '.repeat(depth);
  const lines = entries.map(
    ([key, each]) => `${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}${formatted(each, depth + 1)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** JSON that a person can read and compare line by line, at a fraction of the size of indenting it all. */
export const writeProject = (project: Project): string => `${formatted(projectRecord(project), 0)}\n`;
