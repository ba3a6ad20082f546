import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { SearchField as AriaSearchField, Input, type SearchFieldProps } from 'react-aria-components';
import { cx } from './cx';

type Props = Omit<SearchFieldProps, 'className'> & { readonly label: string; readonly className?: string };

export function SearchField({ label, className, ...props }: Props): ReactNode {
  return (
    <AriaSearchField {...props} aria-label={label} className={cx('relative min-w-0', className)}>
      <Search
        size={14}
        className="pointer-events-none absolute top-1/2 left-2.5 -translate-y-1/2 text-muted"
      />
      <Input placeholder={label} className="control w-full pl-8" />
    </AriaSearchField>
  );
}
