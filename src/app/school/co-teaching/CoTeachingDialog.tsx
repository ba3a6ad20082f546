import { Plus, X } from 'lucide-react';
import { useId, useState, type FormEvent, type ReactNode } from 'react';
import { RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import { CO_TEACHING_KINDS, type CoTeachingKind } from '../../../school/edits/co-teachings';
import { namesOf } from '../../../school/names';
import { allSlots } from '../../../school/week';
import { useMessages } from '../../store/preferences';
import { getProject, useSchool } from '../../store/project';
import { href, navigate } from '../../store/route';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { MultiSelect } from '../../ui/MultiSelect';
import { NumberField } from '../../ui/NumberField';
import { Select } from '../../ui/Select';
import { applyEdit, ofSchool, refusalOf } from '../apply-edit';
import {
  BLANK_PART,
  groupOf,
  lackOf,
  subjectOf,
  takenOver,
  withCoTeaching,
  type Form,
  type PartForm,
} from './form';
import { KindPicture } from './KindPicture';
import { NameField } from './NameField';

interface FieldsProps {
  readonly form: Form;
  readonly change: (changes: Partial<Form>) => void;
}

function KindChoice({ form, change }: FieldsProps): ReactNode {
  const words = useMessages().school.coTeachings;
  return (
    <RadioGroup
      aria-label={words.whichKind}
      orientation="horizontal"
      value={form.kind}
      onChange={(kind) => change({ kind: kind as CoTeachingKind, classes: form.classes.slice(0, 1) })}
      className="grid grid-cols-3 gap-2"
    >
      {CO_TEACHING_KINDS.map((kind) => (
        <RadioField key={kind} value={kind} className="flex">
          <RadioButton className="relative flex flex-1 cursor-pointer flex-col items-center gap-1 rounded-lg border p-3 text-center hover:bg-sunken data-selected:border-accent data-selected:bg-accent-soft">
            <KindPicture kind={kind} className="mb-1 h-14" />
            <span className="font-medium">{words.kinds[kind].title}</span>
            <span className="text-xs text-muted">{words.kinds[kind].example}</span>
          </RadioButton>
        </RadioField>
      ))}
    </RadioGroup>
  );
}

function Parts({ form, change }: FieldsProps): ReactNode {
  const { lists, coTeachings: words } = useMessages().school;
  const school = useSchool();
  const isTeam = form.kind === 'team';
  return form.parts.map((part, index) => {
    const set = (field: keyof PartForm) => (text: string) =>
      change({ parts: form.parts.with(index, { ...part, [field]: text }) });
    const number = index + 1;
    return (
      <div key={index} role="group" aria-label={words.part(number)} className="flex items-end gap-2">
        {isTeam && index > 0 ? (
          <span className="flex-1" />
        ) : (
          <NameField
            label={lists.subjects.one}
            value={part.subject}
            placeholder={subjectOf(form, index)}
            known={school.subjects}
            onChange={set('subject')}
          />
        )}
        <NameField
          label={lists.teachers.one}
          value={part.teacher}
          known={school.teachers}
          onChange={set('teacher')}
        />
        {!isTeam && (
          <NameField
            label={words.groupName}
            value={part.group}
            placeholder={groupOf(form, index)}
            onChange={set('group')}
          />
        )}
        {form.parts.length > 2 && (
          <IconButton
            icon={X}
            label={words.removePart(number)}
            onPress={() => change({ parts: form.parts.toSpliced(index, 1) })}
          />
        )}
      </div>
    );
  });
}

export function CoTeachingDialog({
  kind,
  onClose,
}: {
  kind: CoTeachingKind;
  onClose: () => void;
}): ReactNode {
  const { shell, school: all } = useMessages();
  const words = all.coTeachings;
  const school = useSchool();
  const id = useId();
  const [typed, setTyped] = useState<Form>({ kind, classes: [], hours: 2, parts: [BLANK_PART, BLANK_PART] });
  const [problem, setProblem] = useState<string>();
  const [hoursTyped, setHoursTyped] = useState(false);
  const lack = lackOf(typed);
  const classes = school.classes.map((each) => ({ id: each.id, label: each.name }));
  const listed = lack ? [] : takenOver(school, typed);
  // Lessons that are taken over keep their hours unless the user says otherwise.
  const form = listed.length > 0 && !hoursTyped ? { ...typed, hours: listed[0].hours } : typed;

  function change(changes: Partial<Form>): void {
    setTyped((old) => ({ ...old, ...changes }));
    if (changes.hours !== undefined) setHoursTyped(true);
    setProblem(undefined);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    const refusal = lack
      ? words.lacks[lack]
      : refusalOf(() => applyEdit(ofSchool((each) => withCoTeaching(each, form))));
    if (refusal) return setProblem(refusal);
    onClose();
    navigate(href('school/co-teachings', { focus: getProject().school.coTeachings.at(-1)?.id }), {
      replace: true,
    });
  }

  const footer = (
    <>
      <p role="alert" className="mr-auto text-must">
        {problem}
      </p>
      <Button onPress={onClose}>{shell.cancel}</Button>
      <Button type="submit" form={id} variant="primary">
        {words.add}
      </Button>
    </>
  );
  return (
    <Dialog title={words.new} size="lg" onClose={onClose} footer={footer}>
      <form id={id} onSubmit={submit} className="flex flex-col gap-3">
        <KindChoice form={form} change={change} />
        <div className="flex gap-2">
          {form.kind === 'joined' ? (
            <MultiSelect
              label={all.lists.classes.title}
              options={classes}
              value={form.classes}
              onChange={(ids) => change({ classes: ids })}
              className="flex-1"
            />
          ) : (
            <Select
              label={all.lists.classes.one}
              options={classes}
              value={form.classes.at(0)}
              onChange={(one) => change({ classes: [one] })}
              className="flex-1"
            />
          )}
          <NumberField
            label={all.columns.load}
            value={form.hours}
            minValue={1}
            maxValue={allSlots(school.week).length}
            step={1}
            onChange={(hours) => change({ hours })}
            className="w-40"
          />
        </div>
        <Parts form={form} change={change} />
        <Button
          variant="quiet"
          icon={Plus}
          onPress={() => change({ parts: [...form.parts, BLANK_PART] })}
          className="self-start"
        >
          {form.kind === 'team' ? words.addTeacher : words.addGroup}
        </Button>
        <p className="text-xs text-muted">
          {listed.length > 0
            ? words.takesOver(listed.map((lesson) => namesOf(school).of(lesson.id)))
            : words.createsLessons}
        </p>
      </form>
    </Dialog>
  );
}
