import { useState, type ReactNode } from 'react';
import { ListBoxContext } from 'react-aria-components';
import { unique } from '../../school/collections';
import { nameKey } from '../../school/edits/records';
import type { Id } from '../../school/school';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { OptionList, type Option } from '../ui/OptionList';
import { SearchField } from '../ui/SearchField';

interface Props {
  readonly label: string;
  readonly options: readonly Option[];
  /** In the order in which they were chosen. */
  readonly value: readonly Id[];
  readonly onChange: (value: Id[]) => void;
}

/** An open list to tick from. Searching and then "All" takes, say, every class's Chemistry at once. */
export function ChoiceList({ label, options, value, onChange }: Props): ReactNode {
  const { shell, school: words } = useMessages();
  const [search, setSearch] = useState('');
  const wanted = nameKey(search).split(' ');
  const shown = options.filter((option) => {
    const text = nameKey(`${option.label} ${option.description ?? ''}`);
    return wanted.every((word) => text.includes(word));
  });
  const takeShown = (): void => onChange(unique([...value, ...shown.map(({ id }) => id)]));
  return (
    <div className="flex flex-col gap-1">
      <div className="flex items-center gap-1">
        <SearchField label={shell.search} value={search} onChange={setSearch} autoFocus className="flex-1" />
        <Button variant="quiet" size="sm" onPress={takeShown}>
          {words.choice.all(shown.length)}
        </Button>
        <Button variant="quiet" size="sm" isDisabled={value.length === 0} onPress={() => onChange([])}>
          {words.choice.none}
        </Button>
      </div>
      <ListBoxContext
        value={{
          'aria-label': label,
          selectionMode: 'multiple',
          escapeKeyBehavior: 'none',
          selectedKeys: value,
          onSelectionChange: (keys) => (keys === 'all' ? takeShown() : onChange([...keys] as Id[])),
        }}
      >
        <OptionList options={shown} />
      </ListBoxContext>
    </div>
  );
}
