import { useState, type ReactNode } from 'react';
import type { Owner } from '../../../formats/paper/week-cells';
import { namesOf } from '../../../school/names';
import { changesByParty, type Change } from '../../../school/timetables/difference';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { SegmentedControl } from '../../ui/SegmentedControl';
import { ChangeLine } from '../advice/OutcomeParts';
import { Capped } from './Capped';

interface Props {
  readonly changes: readonly Change[];
  readonly linkTo?: (owner: Owner) => string;
}

/** Who is affected and how, by teacher or by class. */
export function ChangeList({ changes, linkTo }: Props): ReactNode {
  const words = useMessages().timetable.changes;
  const school = useSchool();
  const [kind, setKind] = useState<'teacher' | 'class'>('teacher');
  if (changes.length === 0) return <p className="text-muted">{words.none}</p>;
  const names = namesOf(school);
  const parties = {
    teacher: changesByParty(school, changes, 'teacher'),
    class: changesByParty(school, changes, 'class'),
  };
  return (
    <div className="@container flex flex-col gap-3">
      <div className="flex flex-col gap-2 @md:flex-row @md:items-center @md:justify-between">
        <p className="font-medium">
          {words.total(changes.length, parties.teacher.length, parties.class.length)}
        </p>
        <SegmentedControl
          label={words.listBy}
          options={[
            { id: 'teacher', label: words.byTeacher },
            { id: 'class', label: words.byClass },
          ]}
          value={kind}
          onChange={setKind}
        />
      </div>
      <div className="grid gap-x-5 gap-y-3 @xl:grid-cols-2">
        <Capped items={parties[kind]}>
          {({ id, changes: own }) => (
            <div key={id} role="group" aria-label={names.of(id)} className="min-w-0">
              <h3 className="mb-1 text-xs font-semibold">
                {linkTo ? (
                  <a href={linkTo({ kind, id })} className="link">
                    {names.of(id)}
                  </a>
                ) : (
                  names.of(id)
                )}
              </h3>
              <ul className="flex flex-col gap-1 text-xs">
                {own.map((change, index) => (
                  <ChangeLine key={index} change={change} />
                ))}
              </ul>
            </div>
          )}
        </Capped>
      </div>
    </div>
  );
}
