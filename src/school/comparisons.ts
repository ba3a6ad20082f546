import { memoize } from './collections';
import type { Comparison } from './comparison';
import { currentTimetable, type Project } from './project';
import type { Id, School } from './school';
import type { Placement } from './timetable';

/** Of each kind, so that a few quick races never push out an hour of runs. */
export const MOST_COMPARISONS = 10;

/** Saves a comparison, in place of an earlier state of itself. The oldest of its kind make room. */
export function withComparison(project: Project, comparison: Comparison): Project {
  const all = [...(withoutComparison(project, comparison.id).comparisons ?? []), comparison];
  const dropped = all.filter(({ kind }) => kind === comparison.kind).slice(0, -MOST_COMPARISONS);
  return { ...project, comparisons: all.filter((each) => !dropped.includes(each)) };
}

export function withoutComparison(project: Project, id: Id): Project {
  return { ...project, comparisons: project.comparisons?.filter((each) => each.id !== id) };
}

/** The placements that every run must leave where they are. */
export const lockedOf = (project: Project): Placement[] =>
  currentTimetable(project)?.placements.filter((block) => block.locked) ?? [];

/** What people call things. No run depends on it. */
const LABELS = new Set(['name', 'short', 'label']);

/** Saving and opening a project may put its keys in another order. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([key]) => !LABELS.has(key));
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Changes with anything that could change a run (32-bit FNV-1a). */
export const fingerprintOf = memoize((school: School): string => {
  const text = JSON.stringify(school, canonical);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
});
