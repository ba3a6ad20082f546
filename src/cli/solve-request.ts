import type { Opened } from '../formats/open-document';
import type { Messages } from '../messages/messages';
import { PARAMETERS } from '../runs/methods';
import type { RunRequest } from '../runs/request';
import { currentTimetable, type Project } from '../school/project';
import type { Timetable } from '../school/timetable';
import { addTimetable, deleteTimetable } from '../school/timetables/versions';
import { Failure } from './failure';
import type { SolveOptions } from './options';
import { parametersFor } from './parameters';

const DEFAULT_SEED = 1;
/** A run that ends at its first valid timetable can afford to wait longer for it. */
const UNTIL_VALID_SECONDS = 60;

export function requestOf(project: Project, options: SolveOptions, messages: Messages): RunRequest {
  const { method, seed = DEFAULT_SEED, refine, until, repair } = options;
  const from = currentTimetable(project)?.placements;
  if (repair && !from) throw new Failure(messages.cli.nothingToRepair);
  const [parameters] = parametersFor([method], options.param, messages);
  const swarm = !repair && (method === 'pso' || method === 'afs') ? PARAMETERS[method] : undefined;
  // A swarm always has its generations, so that `--seconds` only cuts it short.
  const generations = options.generations ?? (swarm && (parameters.generations ?? swarm.generations.paper));
  const waits = until === 'valid' && generations === undefined && !repair;
  return {
    school: project.school,
    method,
    seed,
    goal: repair ? 'repair' : 'fresh',
    from,
    seconds: options.seconds ?? (waits ? UNTIL_VALID_SECONDS : undefined),
    generations,
    parameters: Object.keys(parameters).length > 0 ? parameters : undefined,
    refine,
    until,
  };
}

/**
 * A project file keeps its other timetables, except the one that a repair replaces (unless that is the
 * published one). The solutions that came with any other file stay in that file.
 */
export function withSolved(
  project: Project,
  format: Opened['format'],
  repair: boolean,
  solved: Omit<Timetable, 'id'>,
): Project {
  if (format !== 'project') return addTimetable({ ...project, timetables: [] }, solved);
  const old = repair ? currentTimetable(project) : undefined;
  if (!old || old.id === project.published) return addTimetable(project, solved);
  return addTimetable(deleteTimetable(project, old.id), { ...solved, name: old.name });
}
