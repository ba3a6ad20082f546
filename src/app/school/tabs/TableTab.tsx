import type { ComponentProps, ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { TableCard } from '../table/TableCard';
import { DetailsPanel } from './DetailsPanel';

type Props = ComponentProps<typeof TableCard> & {
  /** About the chosen rows; left out while there are none. */
  readonly children?: ReactNode;
  /** Says what the panel is for until a row is chosen. */
  readonly idle?: string;
  /** Shown above that, as while new rows are typed. */
  readonly whileIdle?: ReactNode;
};

/** A table, and beside it a panel about the rows that are chosen. */
export function TableTab({ children, idle, whileIdle, ...card }: Props): ReactNode {
  const words = useMessages().school;
  const { chosen, model } = card.table;
  return (
    <div className="flex min-h-0 flex-1 gap-4 max-lg:flex-col">
      <TableCard {...card} className="flex-1" />
      {idle && (
        <DetailsPanel>
          {chosen.length === 0 ? (
            <>
              {whileIdle}
              <p className="m-auto px-4 text-center text-pretty text-muted">{idle}</p>
            </>
          ) : (
            <>
              <h2 dir="auto" className="line-clamp-2 shrink-0 text-left font-semibold wrap-anywhere">
                {chosen.length === 1 ? model.nameOf(chosen[0]) : words.table.chosen(chosen.length)}
              </h2>
              {children}
            </>
          )}
        </DetailsPanel>
      )}
    </div>
  );
}
