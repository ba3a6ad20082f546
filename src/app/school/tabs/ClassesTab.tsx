import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { copyClass, nextClassName } from '../../../school/edits/classes';
import { newId } from '../../../school/edits/ids';
import { patched } from '../../../school/edits/lists';
import { reviseGroups } from '../../../school/edits/records';
import { lookup } from '../../../school/lookup';
import { groupsOf, type Id, type SchoolClass } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { editSchool, getProject, useSchool } from '../../store/project';
import { href, navigate } from '../../store/route';
import { Button } from '../../ui/Button';
import { askName } from '../../ui/confirm';
import { Select } from '../../ui/Select';
import { ofSchool, toastDone, tryEdit } from '../apply-edit';
import { classesTable } from '../columns/named-lists';
import { AvailabilityPainter } from '../paint/AvailabilityPainter';
import { HeadCountField } from './HeadCountField';
import { LessonsOf } from './LessonsOf';
import { TableTab } from './TableTab';
import { useSchoolTable, type TabProps } from './useSchoolTable';

function ClassDetails({ schoolClass, focus }: TabProps & { schoolClass: SchoolClass }): ReactNode {
  const words = useMessages().school;
  const groups = groupsOf(schoolClass);
  const [wanted, setWanted] = useState(focus);
  const group = groups.find(({ id }) => id === wanted);
  const options = [
    { id: schoolClass.id, label: words.classes.whole },
    ...groups.map(({ id, name }) => ({ id, label: name })),
  ];
  const resize = (size: number | undefined): void =>
    editSchool((school) =>
      reviseGroups(school, (each) => (each.id === wanted ? patched(each, { size }) : each)),
    );
  return (
    <>
      {groups.length > 0 && (
        <div className="flex gap-2">
          <Select
            label={words.classes.whose}
            options={options}
            value={(group ?? schoolClass).id}
            onChange={setWanted}
            className="flex-1"
          />
          {group && <HeadCountField value={group.size} onChange={resize} />}
        </div>
      )}
      <AvailabilityPainter ids={[(group ?? schoolClass).id]} />
      <LessonsOf id={schoolClass.id} />
    </>
  );
}

export function ClassesTab({ focus }: TabProps): ReactNode {
  const words = useMessages().school;
  const { classes, classOf } = lookup(useSchool());
  const table = useSchoolTable(classesTable, focus && classOf.get(focus)?.id);
  const only = table.chosen.length === 1 ? classes.get(table.chosen[0]) : undefined;

  async function copy({ id, name }: SchoolClass): Promise<void> {
    const copyName = await askName({
      title: words.classes.copyTitle(name),
      label: words.classes.copyName,
      value: nextClassName(getProject().school, name),
      action: words.classes.copy,
    });
    const copyId: Id = newId(getProject().school, 'class');
    if (!copyName || !tryEdit(ofSchool((school) => copyClass(school, id, copyId, copyName)))) return;
    toastDone(words.classes.copied(copyName, lookup(getProject().school).lessonsOf.get(copyId)?.length ?? 0));
    navigate(href('school/classes', { focus: copyId }), { replace: true });
  }

  const actions = (
    <Button variant="quiet" icon={Copy} isDisabled={!only} onPress={() => only && copy(only)}>
      {words.classes.copy}
    </Button>
  );
  return (
    <TableTab table={table} actions={actions} idle={words.idle.classes}>
      {only ? (
        <ClassDetails key={only.id} schoolClass={only} focus={focus} />
      ) : (
        <AvailabilityPainter ids={table.chosen} />
      )}
    </TableTab>
  );
}
