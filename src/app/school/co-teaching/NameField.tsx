import { useId, type ReactNode } from 'react';
import { Input, TextField } from 'react-aria-components';
import type { Named } from '../../../school/school';
import { Field, FIELD } from '../../ui/Field';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly known?: readonly Named[];
  readonly placeholder?: string;
  readonly onChange: (value: string) => void;
}

/** Offers the known names and takes a new one. */
export function NameField({ label, value, known = [], placeholder, onChange }: Props): ReactNode {
  const list = useId();
  return (
    <TextField value={value} onChange={onChange} className={`${FIELD} flex-1`}>
      <Field label={label}>
        <Input
          list={known.length > 0 ? list : undefined}
          placeholder={placeholder}
          autoComplete="off"
          className="control w-full"
        />
      </Field>
      <datalist id={list}>
        {known.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </TextField>
  );
}
