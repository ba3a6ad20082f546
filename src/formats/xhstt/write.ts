import { PAPER_WISHES } from '../../school/paper';
import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { writeXml } from '../xml/write';
import { writeConstraints, type Written } from './export/constraints';
import { instanceTag, piecesOf } from './export/instance';
import { copyOf, likeness, originalPieces } from './export/original';
import { planOf } from './export/plan';
import { archiveTag } from './export/tags';
import { readArchive } from './read';

export interface Xhstt extends Pick<Written, 'leftOut' | 'scale'> {
  readonly text: string;
  /** The school came from an XHSTT file, but has changed too much to be written as that file's instance. */
  readonly edited: boolean;
}

function asOriginal({ school, origin }: Project, timetables: readonly Timetable[]): Xhstt | undefined {
  if (origin?.format !== 'xhstt') return undefined;
  const { project, context } = readArchive(origin.text);
  const like = likeness(school, project.school);
  if (like === 'edited') return undefined;
  const solutions = timetables.map(({ name, placements }) => ({
    name,
    pieces: originalPieces(school, placements, context),
  }));
  return {
    text: writeXml(archiveTag(copyOf(context.instance.element), solutions)),
    leftOut: like === 'paperWishes' ? PAPER_WISHES.map(({ id }) => id) : [],
    scale: 1,
    edited: false,
  };
}

/** An archive of one instance, with these timetables as its solutions. */
export function writeXhstt(project: Project, timetables: readonly Timetable[]): Xhstt {
  const original = asOriginal(project, timetables);
  if (original) return original;
  const plan = planOf(project.school);
  const written = writeConstraints(plan);
  const solutions = timetables.map(({ name, placements }) => ({ name, pieces: piecesOf(plan, placements) }));
  return {
    text: writeXml(archiveTag(instanceTag(plan, written), solutions)),
    leftOut: written.leftOut,
    scale: written.scale,
    edited: project.origin?.format === 'xhstt',
  };
}
