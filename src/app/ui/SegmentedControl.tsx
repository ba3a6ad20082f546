import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { cx } from './cx';
import type { Option } from './OptionList';

interface Props<K extends string | number> {
  readonly label: string;
  /** The label is otherwise for screen readers only. */
  readonly showLabel?: boolean;
  readonly options: readonly (Option<K> & { readonly icon?: LucideIcon })[];
  readonly value: K;
  readonly onChange: (value: K) => void;
  readonly isDisabled?: boolean;
  readonly className?: string;
}

export function SegmentedControl<K extends string | number>({
  label,
  showLabel,
  options,
  value,
  onChange,
  isDisabled,
  className,
}: Props<K>): ReactNode {
  return (
    <div className={cx('inline-flex flex-col gap-1', className)}>
      {showLabel && <span className="text-xs font-medium text-muted">{label}</span>}
      <ToggleButtonGroup
        aria-label={label}
        disallowEmptySelection
        isDisabled={isDisabled}
        selectedKeys={[value]}
        onSelectionChange={([key]) => onChange(key as K)}
        className="flex h-8 rounded-md bg-sunken p-0.5 inset-ring inset-ring-line"
      >
        {options.map(({ id, label, icon: Icon, isDisabled }) => (
          <ToggleButton
            key={id}
            id={id}
            isDisabled={isDisabled}
            className="flex flex-auto cursor-pointer items-center justify-center gap-1.5 rounded-[5px] px-2.5 font-medium whitespace-nowrap text-muted hover:text-ink data-disabled:opacity-50 data-selected:bg-surface data-selected:text-ink data-selected:ring data-selected:ring-edge"
          >
            {Icon && <Icon size={14} />}
            {label}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
    </div>
  );
}
