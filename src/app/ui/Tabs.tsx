import { useId, type ComponentProps, type ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList } from 'react-aria-components';
import { cx } from './cx';

interface Props<K extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: K; readonly label: string; readonly count?: ReactNode }[];
  readonly value: K;
  readonly onChange: (value: K) => void;
  /** Shown at the far end of the row of tabs. */
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly listClassName?: string;
  /** The chosen tab's content. */
  readonly children: ReactNode;
}

export function Tabs<K extends string>({
  label,
  tabs,
  value,
  onChange,
  actions,
  className,
  listClassName,
  children,
}: Props<K>): ReactNode {
  const panelId = useId();
  return (
    <AriaTabs
      selectedKey={value}
      onSelectionChange={(key) => onChange(key as K)}
      className={cx('flex min-h-0 flex-col', className)}
    >
      <div
        className={cx(
          'flex shrink-0 items-center justify-between gap-3 border-b print:hidden',
          listClassName,
        )}
      >
        <TabList aria-label={label} className="-mb-px flex min-w-0 overflow-x-auto">
          {tabs.map((tab) => (
            <Tab
              key={tab.id}
              id={tab.id}
              render={(props) => (
                <div
                  {...(props as ComponentProps<'div'>)}
                  aria-controls={tab.id === value ? panelId : undefined}
                />
              )}
              className="flex h-10 cursor-pointer items-center gap-1.5 border-b-2 border-transparent px-3 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink data-selected:border-accent data-selected:text-ink"
            >
              {tab.label}
              {tab.count !== undefined && (
                <span className="text-xs font-normal text-muted tabular-nums"> {tab.count}</span>
              )}
            </Tab>
          ))}
        </TabList>
        {actions && <div className="flex shrink-0 items-center gap-2">{actions}</div>}
      </div>
      {/* The library's panel forces a layout whenever its content changes, which live views and typing cannot afford. */}
      <div
        key={value}
        id={panelId}
        role="tabpanel"
        aria-label={tabs.find(({ id }) => id === value)?.label}
        className="flex min-h-0 flex-1 flex-col"
      >
        {children}
      </div>
    </AriaTabs>
  );
}
