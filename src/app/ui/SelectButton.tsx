import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, SelectValue } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { Field, type FieldProps } from './Field';

interface Props extends FieldProps {
  readonly placeholder?: string;
  /** The labels of what is chosen. */
  readonly chosen: readonly string[];
}

const MOST_NAMED = 3;

/** The closed state of `Select` and `MultiSelect`. */
export function SelectButton({ chosen, placeholder, ...field }: Props): ReactNode {
  const { shell } = useMessages();
  return (
    <Field {...field}>
      <Button className="control flex cursor-pointer items-center justify-between gap-2 pr-2 text-left">
        <SelectValue className="flex min-w-0 gap-1.5 data-placeholder:text-muted">
          <span className="truncate">
            {chosen.length > 0 ? chosen.slice(0, MOST_NAMED).join(', ') : (placeholder ?? shell.choose)}
          </span>
          {chosen.length > MOST_NAMED && <span className="text-muted">+{chosen.length - MOST_NAMED}</span>}
        </SelectValue>
        <ChevronDown size={14} className="text-muted" />
      </Button>
    </Field>
  );
}
