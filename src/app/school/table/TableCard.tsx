import { Keyboard, Plus, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { Button, IconButton } from '../../ui/Button';
import { cx } from '../../ui/cx';
import { Popover } from '../../ui/Popover';
import { SearchField } from '../../ui/SearchField';
import { Grid } from './Grid';
import type { Table } from './useTable';

interface Props {
  readonly table: Table;
  /** Buttons that act on `table.chosen`. */
  readonly actions?: ReactNode;
  /** The table's totals, in a few words. */
  readonly summary?: string;
  readonly className?: string;
}

const KeysHelp = memo(function KeysHelp(): ReactNode {
  const { keys, keysTitle } = useMessages().school.table;
  return (
    <Popover
      label={keysTitle}
      placement="top end"
      trigger={<IconButton icon={Keyboard} size="sm" label={keysTitle} />}
    >
      <dl className="grid max-w-md grid-cols-[auto_1fr] gap-x-4 gap-y-1.5 text-xs">
        {keys.map(([key, meaning]) => (
          <div key={key} className="contents">
            <dt className="font-medium whitespace-nowrap">{key}</dt>
            <dd className="text-muted">{meaning}</dd>
          </div>
        ))}
      </dl>
    </Popover>
  );
});

/** A grid between its tools and its status line. */
export function TableCard({ table, actions, summary, className }: Props): ReactNode {
  const { shell, school } = useMessages();
  const { model, rows, cursor, chosen, ticked } = table;
  const isForAll = ticked.size > 1 && ticked.has(rows.ids[cursor.row]);
  const hint = isForAll ? school.table.changesTicked(ticked.size) : model.columns[cursor.column].hint;
  return (
    <section className={cx('card flex min-h-64 min-w-0 flex-col overflow-hidden', className)}>
      <div className="flex flex-wrap items-center gap-1 border-b p-2">
        {model.isOrdered ? (
          <h2 className="mr-auto pl-1 font-semibold">{model.label}</h2>
        ) : (
          <SearchField
            label={shell.search}
            value={rows.search}
            onChange={rows.setSearch}
            className="mr-auto max-w-52 flex-1 basis-28"
          />
        )}
        {model.adding && !model.isOrdered && (
          <Button variant="quiet" icon={Plus} onPress={table.startNewRow}>
            {school.table.add}
          </Button>
        )}
        {actions}
        <Button variant="quiet" icon={Trash2} isDisabled={chosen.length === 0} onPress={table.deleteChosen}>
          {school.table.deleteRows(chosen.length)}
        </Button>
      </div>
      <Grid table={table} />
      <div className="flex min-h-9 items-center gap-3 border-t py-0.5 pr-1 pl-3 text-xs text-muted">
        <p className="min-w-0 flex-1">{hint}</p>
        <p className="whitespace-nowrap tabular-nums">
          {rows.ids.length < model.ids.length
            ? school.table.found(rows.ids.length, model.ids.length)
            : summary}
        </p>
        {!model.isOrdered && <KeysHelp />}
      </div>
    </section>
  );
}
