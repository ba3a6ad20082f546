import { Clock } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { ringBells } from '../../../school/edits/week';
import { useMessages } from '../../store/preferences';
import { editSchool, useSchool } from '../../store/project';
import { Button } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import { Popover } from '../../ui/Popover';
import { TextField } from '../../ui/TextField';
import { refusalOf } from '../apply-edit';
import { readMinutes } from '../columns/numbers-in-cells';

const MINUTES = { maxValue: 240, step: 1 };

function BellsForm({ close }: { close: () => void }): ReactNode {
  const words = useMessages().school.week.bells;
  const [firstBell, setFirstBell] = useState(useSchool().week.periods[0].start ?? '08:15');
  const [lesson, setLesson] = useState(45);
  const [pause, setPause] = useState(10);
  const [error, setError] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const refusal = refusalOf(() =>
      editSchool((school) => ({
        ...school,
        week: ringBells(school.week, readMinutes(firstBell), lesson, pause || 0),
      })),
    );
    if (refusal) setError(refusal);
    else close();
  }

  function retype(text: string): void {
    setFirstBell(text);
    setError(undefined);
  }
  return (
    <form onSubmit={submit} className="flex w-56 flex-col gap-2">
      <TextField label={words.first} value={firstBell} onChange={retype} error={error} autoFocus />
      <NumberField label={words.lesson} value={lesson} onChange={setLesson} minValue={1} {...MINUTES} />
      <NumberField label={words.pause} value={pause} onChange={setPause} minValue={0} {...MINUTES} />
      <Button type="submit" variant="primary" isDisabled={!lesson} className="mt-1">
        {words.action}
      </Button>
    </form>
  );
}

export function BellsPopover(): ReactNode {
  const { title } = useMessages().school.week.bells;
  const trigger = (
    <Button variant="quiet" icon={Clock}>
      {title}
    </Button>
  );
  return (
    <Popover label={title} trigger={trigger}>
      {({ close }) => <BellsForm close={close} />}
    </Popover>
  );
}
