import { useState, type ReactNode } from 'react';
import { classesOf } from '../../../school/edits/co-teachings';
import { giveTo } from '../../../school/edits/lessons';
import { lessonsById } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Id, School } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { ofSchool, toastDone, tryEdit } from '../apply-edit';
import { ChoiceList } from '../ChoiceList';

/** Gives each chosen class its own copy of some lessons. */
export function GiveDialog({ lessons, onClose }: { lessons: readonly Id[]; onClose: () => void }): ReactNode {
  const { shell, school: words } = useMessages();
  const school = useSchool();
  const [classes, setClasses] = useState<Id[]>([]);
  const attending = lessonsById(school, lessons).map((lesson) => classesOf(school, [lesson]));
  const options = school.classes
    .filter(({ id }) => !attending.every((own) => own.includes(id)))
    .map(({ id, name }) => ({ id, label: name }));

  function give(): void {
    const audiences = attending.map((own) => classes.filter((id) => !own.includes(id)).map((id) => [id]));
    const edit = (start: School): School =>
      lessons.reduce((edited, id, index) => giveTo(edited, id, audiences[index]), start);
    if (tryEdit(ofSchool(edit))) toastDone(words.lessons.given(audiences.flat().length));
    onClose();
  }

  const footer = (
    <>
      <Button onPress={onClose}>{shell.cancel}</Button>
      <Button variant="primary" isDisabled={classes.length === 0} onPress={give}>
        {words.lessons.giveAction(classes.length)}
      </Button>
    </>
  );
  return (
    <Dialog
      title={words.lessons.giveTitle(lessons.map(namesOf(school).of))}
      size="sm"
      onClose={onClose}
      footer={footer}
    >
      <p className="mb-3 text-muted">{words.lessons.giveHint}</p>
      <ChoiceList label={words.lists.classes.title} options={options} value={classes} onChange={setClasses} />
    </Dialog>
  );
}
