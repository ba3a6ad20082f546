import { Plus, Unlink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CO_TEACHING_KINDS, teachApart, type CoTeachingKind } from '../../../school/edits/co-teachings';
import { setOwnHours } from '../../../school/edits/lessons';
import { lessonsById, lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Lesson } from '../../../school/school';
import { allSlots } from '../../../school/week';
import { useMessages } from '../../store/preferences';
import { editSchool, useSchool } from '../../store/project';
import { href } from '../../store/route';
import { Button, IconButton } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import { subjectStyle } from '../../ui/subject-style';
import { ofSchool, tryEdit } from '../apply-edit';
import { CoTeachingDialog } from '../co-teaching/CoTeachingDialog';
import { KindPicture } from '../co-teaching/KindPicture';
import { coTeachingsTable } from '../columns/co-teachings';
import { listed } from '../columns/common';
import { TableTab } from './TableTab';
import { useSchoolTable, type TabProps } from './useSchoolTable';

type Start = (kind: CoTeachingKind) => void;

function Member({ lesson }: { lesson: Lesson }): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const names = namesOf(school);
  return (
    <li className="flex items-center gap-1.5">
      <a
        href={href('school/lessons', { focus: lesson.id })}
        style={subjectStyle(school, lesson.subject)}
        className="subject min-w-0 flex-1 rounded-md border-l-3 px-2 py-1 text-xs *:block *:truncate"
      >
        <span className="font-semibold">{names.of(lesson.subject)}</span>
        <span>{names.attendees(lesson).join(' + ')}</span>
        <span>{listed(school, lesson.teachers, ' + ')}</span>
      </a>
      <NumberField
        label={words.columns.hours}
        value={lesson.hours}
        minValue={1}
        maxValue={Math.max(lesson.hours, allSlots(school.week).length)}
        step={1}
        onChange={(hours) =>
          hours >= 1 && tryEdit(ofSchool((edited) => setOwnHours(edited, lesson.id, hours)))
        }
        className="w-12"
      />
      <IconButton
        icon={Unlink}
        label={words.coTeachings.takeOut(names.of(lesson.id))}
        onPress={() => editSchool((edited) => teachApart(edited, lesson.id))}
        className="mt-5"
      />
    </li>
  );
}

function List({ focus, start }: TabProps & { start: Start }): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const table = useSchoolTable(
    coTeachingsTable,
    focus && (lookup(school).coTeachingOf.get(focus)?.id ?? focus),
  );
  const only = school.coTeachings.find(({ id }) => table.chosen.length === 1 && id === table.chosen[0]);
  const actions = (
    <Button icon={Plus} onPress={() => start('split')}>
      {words.coTeachings.new}
    </Button>
  );
  return (
    <TableTab table={table} actions={actions} idle={words.idle.coTeachings}>
      <ul className="flex flex-col gap-2">
        {lessonsById(school, only?.lessons ?? []).map((lesson) => (
          <Member key={lesson.id} lesson={lesson} />
        ))}
      </ul>
      <p className="text-xs text-muted">{words.coTeachings.membersHint}</p>
    </TableTab>
  );
}

function Invitation({ start }: { start: Start }): ReactNode {
  const words = useMessages().school.coTeachings;
  const hasClasses = useSchool().classes.length > 0;
  return (
    <div className="m-auto max-w-3xl py-6 text-center">
      <h2 className="text-base font-semibold">{words.whichKind}</h2>
      <p className="mt-1 text-muted">{words.empty}</p>
      <div className="mt-5 grid gap-3 sm:grid-cols-3">
        {CO_TEACHING_KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            disabled={!hasClasses}
            onClick={() => start(kind)}
            className="card flex flex-col items-center gap-1 p-4 enabled:cursor-pointer enabled:hover:border-accent"
          >
            <KindPicture kind={kind} className="mb-2 h-18" />
            <span className="font-medium">{words.kinds[kind].title}</span>
            <span className="text-xs text-muted">{words.kinds[kind].example}</span>
          </button>
        ))}
      </div>
      {!hasClasses && (
        <a className="link mt-5 inline-block" href={href('school/classes')}>
          {words.classesFirst}
        </a>
      )}
    </div>
  );
}

export function CoTeachingsTab({ focus }: TabProps): ReactNode {
  const [kind, setKind] = useState<CoTeachingKind>();
  return (
    <>
      {useSchool().coTeachings.length > 0 ? (
        <List focus={focus} start={setKind} />
      ) : (
        <Invitation start={setKind} />
      )}
      {kind && <CoTeachingDialog kind={kind} onClose={() => setKind(undefined)} />}
    </>
  );
}
