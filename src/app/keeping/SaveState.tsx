import { Check, CircleAlert, Download, Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { Button } from '../ui/Button';
import { cx } from '../ui/cx';
import { Popover } from '../ui/Popover';
import { saveAsFile } from './save-as-file';
import { useKeeping, useSaveState } from './state';

const ICONS = { saved: Check, saving: Ellipsis, unsaved: CircleAlert };

export function SaveState(): ReactNode {
  const { keeping } = useMessages();
  const state = useSaveState();
  const Icon = ICONS[state];
  return (
    <Popover
      label={keeping.whereSaved}
      className="w-80"
      trigger={
        <AriaButton
          className={cx(
            'flex h-7 shrink-0 cursor-pointer items-center gap-1 rounded-md px-1.5 text-xs',
            state === 'unsaved' ? 'bg-must-soft font-medium text-must' : 'text-muted hover:bg-sunken',
          )}
        >
          <Icon size={14} />
          <span className="max-sm:sr-only">{keeping.states[state]}</span>
        </AriaButton>
      }
    >
      <SaveDetails />
    </Popover>
  );
}

function SaveDetails(): ReactNode {
  const { keeping } = useMessages();
  const id = useSchoolId();
  const { schools, problem, isPersistent } = useKeeping();
  const copiedAt = schools.find((school) => school.id === id)?.copiedAt;
  return (
    <div className="flex flex-col items-start gap-2">
      <p className="font-semibold">{problem ? keeping.problems[problem].title : keeping.whereSaved}</p>
      <p className="text-muted">
        {problem ? keeping.problems[problem].body : keeping.savedHere(isPersistent)}
      </p>
      <p>{copiedAt ? keeping.lastCopy(keeping.when(copiedAt)) : keeping.noCopy}</p>
      <Button icon={Download} onPress={() => void saveAsFile()}>
        {keeping.saveAsFile}
      </Button>
    </div>
  );
}
