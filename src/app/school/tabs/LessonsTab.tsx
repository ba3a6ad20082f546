import { CopyPlus, Link2 } from 'lucide-react';
import { lazy, Suspense, useCallback, useState, type ReactNode } from 'react';
import { fieldsNamedIn } from '../../../formats/sheet/layout';
import { unique } from '../../../school/collections';
import { classesOf, teachTogether } from '../../../school/edits/co-teachings';
import { update } from '../../../school/edits/records';
import { lessonsById, lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import { pupilsOf } from '../../../school/rooms';
import { totalHours, type Id, type Lesson, type School } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { editSchool, useSchool } from '../../store/project';
import { href } from '../../store/route';
import { Button } from '../../ui/Button';
import { toastDone } from '../apply-edit';
import type { Words } from '../columns/common';
import { lessonsTable } from '../columns/lessons';
import { LoadBar } from '../LoadBar';
import { loadOf } from '../loads';
import { AvailabilityPainter } from '../paint/AvailabilityPainter';
import type { TableModel } from '../table/model';
import { GiveDialog } from './GiveDialog';
import { HeadCountField } from './HeadCountField';
import { TableTab } from './TableTab';
import { useSchoolTable, type TabProps } from './useSchoolTable';

const ImportDialog = lazy(() => import('../../import/ImportDialog'));

const MOST_LOADS = 6;
/** A row that names this many of a lesson list's columns is its header. */
const FEWEST_HEADERS = 3;

/** The live totals of the classes and teachers whom these lessons concern. */
function Loads({ lessons }: { lessons: readonly Lesson[] }): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const classes = classesOf(school, lessons).slice(0, MOST_LOADS / 2);
  const teachers = unique(lessons.flatMap((lesson) => lesson.teachers)).slice(0, MOST_LOADS - classes.length);
  return (
    <ul aria-label={words.columns.load} className="flex flex-col text-xs">
      {[...classes, ...teachers].map((id) => (
        <li key={id} className="grid h-6 grid-cols-[2fr_3fr] items-center gap-2">
          <a
            className="truncate hover:underline"
            href={href(classes.includes(id) ? 'school/classes' : 'school/teachers', { focus: id })}
          >
            {namesOf(school).of(id)}
          </a>
          <LoadBar load={loadOf(school, id)} />
        </li>
      ))}
    </ul>
  );
}

function LessonDetails({ lesson }: { lesson: Lesson }): ReactNode {
  const words = useMessages().school.lessons;
  const school = useSchool();
  const coTeaching = lookup(school).coTeachingOf.get(lesson.id);
  return (
    <>
      {school.rooms.some(({ capacity }) => capacity !== undefined) && (
        <HeadCountField
          value={lesson.pupils}
          placeholder={String(pupilsOf(school, lesson) || '')}
          onChange={(pupils) => editSchool((edited) => update(edited, 'lessons', lesson.id, { pupils }))}
        />
      )}
      {lesson.tags?.length ? <p className="text-xs text-muted">{words.tags(lesson.tags)}</p> : undefined}
      {coTeaching && (
        <a className="link self-start text-xs" href={href('school/co-teachings', { focus: coTeaching.id })}>
          {words.showCoTeaching}
        </a>
      )}
    </>
  );
}

export function LessonsTab({ focus }: TabProps): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const [giving, setGiving] = useState<readonly Id[]>();
  const [pastedList, setPastedList] = useState<File>();
  // A whole list, with its headers, may have groups and co-teachings: the importer reads those, and previews it.
  const modelOf = useCallback(
    (shown: School, wording: Words): TableModel => ({
      ...lessonsTable(shown, wording),
      claimPaste(rows, text) {
        const isList = rows.slice(0, -1).some((cells) => fieldsNamedIn(cells) >= FEWEST_HEADERS);
        if (isList) setPastedList(new File([text], wording.lessons.pastedCells));
        return isList;
      },
    }),
    [],
  );
  const table = useSchoolTable(modelOf, focus);
  const { chosen } = table;
  const lessons = lessonsById(school, chosen);

  function join(): void {
    editSchool((edited) => teachTogether(edited, chosen));
    table.tick(chosen, false);
    toastDone(words.lessons.joined(chosen.length));
  }

  const actions = (
    <>
      <Button
        variant="quiet"
        icon={CopyPlus}
        isDisabled={chosen.length === 0}
        onPress={() => setGiving(chosen)}
      >
        {words.lessons.give}
      </Button>
      <Button variant="quiet" icon={Link2} isDisabled={chosen.length < 2} onPress={join}>
        {words.lessons.join}
      </Button>
    </>
  );
  const summary = words.lessons.summary(school.lessons.length, totalHours(school.lessons));
  return (
    <>
      <TableTab
        table={table}
        actions={actions}
        summary={summary}
        idle={words.idle.lessons}
        whileIdle={<Loads lessons={school.lessons.slice(-1)} />}
      >
        <Loads lessons={lessons} />
        <AvailabilityPainter ids={chosen} />
        {lessons.length === 1 && <LessonDetails lesson={lessons[0]} />}
      </TableTab>
      {giving && <GiveDialog lessons={giving} onClose={() => setGiving(undefined)} />}
      <Suspense>
        {pastedList && <ImportDialog file={pastedList} onClose={() => setPastedList(undefined)} />}
      </Suspense>
    </>
  );
}
