import { unique } from '../../../school/collections';
import { classesOf, coTeachingKind } from '../../../school/edits/co-teachings';
import { tidyName, update } from '../../../school/edits/records';
import { remove } from '../../../school/edits/remove';
import { lessonsById } from '../../../school/lookup';
import { leadOf } from '../../../school/meetings';
import { namesOf } from '../../../school/names';
import type { CoTeaching, Id, Lesson, School } from '../../../school/school';
import { ofSchool } from '../apply-edit';
import { KindPicture } from '../co-teaching/KindPicture';
import type { Column, TableModel } from '../table/model';
import { listed, type Words } from './common';
import { shapeColumns } from './lessons';

export function coTeachingsTable(school: School, words: Words): TableModel {
  const byId = new Map(school.coTeachings.map((each) => [each.id, each]));
  const coTeachingOf = (id: Id): CoTeaching => byId.get(id) as CoTeaching;
  const lessonsOf = (id: Id): Lesson[] => lessonsById(school, coTeachingOf(id).lessons);
  const kindName = (id: Id): string =>
    words.coTeachings.kinds[coTeachingKind(school, coTeachingOf(id))].short;
  const gathered = (header: string, width: number, idsOf: (lessons: Lesson[]) => readonly Id[]): Column => ({
    header,
    width,
    grows: true,
    hint: words.hints.fromLessons,
    text: (id) => listed(school, unique(idsOf(lessonsOf(id))), ', '),
  });
  return {
    label: words.coTeachings.title,
    ids: [...byId.keys()],
    nameOf: namesOf(school).of,
    remove: ofSchool(remove),
    columns: [
      {
        header: words.columns.kind,
        width: 184,
        text: kindName,
        show: (id) => (
          <>
            <KindPicture kind={coTeachingKind(school, coTeachingOf(id))} className="mr-2 h-6" />
            <span className="truncate">{kindName(id)}</span>
          </>
        ),
      },
      gathered(words.lists.classes.title, 80, (lessons) => classesOf(school, lessons)),
      gathered(words.lists.subjects.title, 130, (lessons) => lessons.map(({ subject }) => subject)),
      gathered(words.lists.teachers.title, 150, (lessons) => lessons.flatMap(({ teachers }) => teachers)),
      ...shapeColumns(school, words, (id) => leadOf(lessonsOf(id)).id),
      {
        header: words.columns.label,
        width: 130,
        grows: true,
        hint: words.hints.label,
        text: (id) => coTeachingOf(id).name ?? '',
        write: ofSchool((edited, id, text) =>
          update(edited, 'coTeachings', id, { name: tidyName(text) || undefined }),
        ),
      },
    ],
  };
}
