import { describe, expect, it } from 'vitest';
import { at, lesson, schoolOf } from '../../testing/schools';
import { update } from '../edits/records';
import { remove } from '../edits/remove';
import { settle, withSchool } from '../edits/settle';
import { insertDay } from '../edits/week';
import type { Project } from '../project';
import { projectSchema } from '../schema';
import { startOf } from '../timetable';
import { changesByParty, changesSince } from './difference';
import { baselinesFor, duplicateTimetable, publishTimetable } from './versions';

const published: Project = {
  school: schoolOf([lesson('art', 'T', '7A', 1), lesson('music', 'U', '7B', 1)]),
  timetables: [{ id: 'wall', name: 'Wall', placements: [at('art', 0, 1), at('music', 0, 2)] }],
  published: 'wall',
};

const given = (project: Project, teacher: string) =>
  withSchool(project, update(project.school, 'lessons', 'art', { teachers: [teacher] }));
const without = (project: Project, id: string) => withSchool(project, remove(project.school, [id]));

function told({ school, timetables: [wall] }: Project, now = wall.placements): string[] {
  const changes = changesSince(school, wall, now);
  return (['teacher', 'class'] as const)
    .flatMap((kind) => changesByParty(school, changes, kind))
    .flatMap(({ id, changes: own }) =>
      own.map(
        ({ cast, from, to }) => `${id}: ${cast?.name} ${from ? `-${startOf(from)}` : `+${startOf(to!)}`}`,
      ),
    );
}

describe('the changes since the published timetable', () => {
  it('tell of a deleted lesson, at its time even after the week has changed', () => {
    const deleted = without(published, 'art');
    expect(told(deleted)).toEqual(['T: subject-art (7A), T -1', '7A: subject-art (7A), T -1']);
    expect(told(settle(deleted, insertDay(deleted, 0, 'Sunday')))[0]).toBe('T: subject-art (7A), T -101');
  });

  it('tell both teachers and the class of a lesson that has changed hands', () => {
    expect(told(given(published, 'U'), [at('art', 0, 3), at('music', 0, 2)])).toEqual([
      'T: subject-art (7A), T -1',
      'U: subject-art (7A), U +3',
      '7A: subject-art (7A), T -1',
      '7A: subject-art (7A), U +3',
    ]);
  });

  it('name a teacher who has left', () => {
    expect(told(given(without(published, 'T'), 'U'))).toEqual([
      'U: subject-art (7A), U +1',
      '7A: subject-art (7A), T -1',
      '7A: subject-art (7A), U +1',
    ]);
  });

  it('tell only those who had it in print of a lesson that changed hands and was then deleted', () => {
    expect(told(without(given(published, 'U'), 'art'))).toEqual(told(without(published, 'art')));
  });

  it('are none once the lesson is given back', () => {
    expect(given(given(published, 'U'), 'T').timetables).toEqual(published.timetables);
  });

  it('are saved with the project, and end when a timetable is published', () => {
    const changed = without(given(published, 'U'), 'music');
    expect(projectSchema.parse(JSON.parse(JSON.stringify(changed)))).toEqual(changed);
    expect(baselinesFor(changed, changed.timetables[0])).toEqual(changed.timetables);
    expect(duplicateTimetable(changed, 'wall', 'Copy').timetables[1].former).toBeUndefined();
    expect(told(publishTimetable(changed, 'wall'))).toEqual([]);
  });
});
