import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem, ListLayout, Text, Virtualizer } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { cx } from './cx';

export interface Option<K extends string | number = string> {
  readonly id: K;
  readonly label: string;
  readonly description?: string;
  readonly isDisabled?: boolean;
}

/** Past this many, only the rows in sight are drawn. */
const MOST_DRAWN = 150;

/** The list inside `Select`, `ComboBox` and `MultiSelect`. */
export function OptionList({ options }: { options: readonly Option<string | number>[] }): ReactNode {
  const { shell } = useMessages();
  const isLong = options.length > MOST_DRAWN;
  const list = (
    <ListBox
      items={options}
      renderEmptyState={() => <p className="px-2 py-1.5 text-muted">{shell.noMatches}</p>}
      className={cx('max-h-80 min-h-0 overflow-auto outline-none', isLong ? 'min-w-64' : 'p-1')}
    >
      {({ id, label, description, isDisabled }) => (
        <ListBoxItem id={id} textValue={label} isDisabled={isDisabled} className="option group">
          <Check size={14} className="invisible text-accent group-data-selected:visible" />
          <span className="flex min-w-0 flex-col">
            <Text slot="label" className="truncate">
              {label}
            </Text>
            {description && (
              <Text slot="description" className="text-xs text-muted">
                {description}
              </Text>
            )}
          </span>
        </ListBoxItem>
      )}
    </ListBox>
  );
  if (!isLong) return list;
  return (
    <Virtualizer layout={ListLayout} layoutOptions={{ estimatedRowHeight: 32, padding: 4 }}>
      {list}
    </Virtualizer>
  );
}

export const OPTIONS_POPOVER = 'floating flex max-w-md min-w-(--trigger-width) flex-col overflow-hidden';
