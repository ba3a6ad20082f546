import { describe, expect, it } from 'vitest';
import { at, lesson, schoolOf } from '../../testing/schools';
import { currentTimetable, type Project } from '../project';
import {
  addTimetable,
  deleteTimetable,
  duplicateTimetable,
  publishTimetable,
  renameTimetable,
  revise,
} from './versions';

const empty: Project = { school: schoolOf([lesson('a', 'T1', '7A', 1)]), timetables: [] };
const made = { method: 'auto', seed: 1, seconds: 1 };
const one = addTimetable(empty, { name: 'Autumn', placements: [at('a', 0, 0)], made });
const id = one.current!;
const names = (project: Project) => project.timetables.map(({ name }) => name);

describe('versions', () => {
  it('gives each timetable a name and an id of its own', () => {
    const two = duplicateTimetable(one, id, 'Autumn');
    expect(names(two)).toEqual(['Autumn', 'Autumn (2)']);
    expect(two.current).not.toBe(id);
    expect(currentTimetable(two)?.placements).toEqual([at('a', 0, 0)]);
    expect(names(renameTimetable(two, id, ' Autumn (2) '))).toEqual(['Autumn (2) (2)', 'Autumn (2)']);
    expect(names(renameTimetable(two, id, '  '))).toEqual(names(two));
  });

  it('forgets that a deleted timetable was current or published', () => {
    const deleted = deleteTimetable(publishTimetable(one, id), id);
    expect(deleted).toMatchObject({ timetables: [], current: undefined, published: undefined });
  });

  it('revises a draft in place, and no longer credits the run that made it', () => {
    const { timetables } = revise(one, [at('a', 1, 1)], 'Draft');
    expect(timetables).toEqual([{ id, name: 'Autumn', placements: [at('a', 1, 1)] }]);
  });

  it('leaves the published timetable as it is, and revises a copy', () => {
    const revised = revise(publishTimetable(one, id), [at('a', 1, 1)], 'Draft');
    expect(revised.published).toBe(id);
    expect(revised.timetables[0]).toBe(one.timetables[0]);
    expect(currentTimetable(revised)).toMatchObject({ name: 'Draft', placements: [at('a', 1, 1)] });
  });
});
