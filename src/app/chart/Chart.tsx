import { ChartLine, ImageDown, Table } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { useThrottled } from '../running/use-throttled';
import { useMessages } from '../store/preferences';
import { IconButton } from '../ui/Button';
import { cx } from '../ui/cx';
import { download } from '../ui/download';
import type { Drawing, Figures } from './drawing';
import { imageOf } from './image';
import { Plot } from './Plot';

interface Props {
  readonly title: string;
  readonly caption: string;
  /** Says in a saved image what it is of. */
  readonly subject: string;
  readonly drawing: Drawing;
  readonly figures: Figures;
  readonly controls?: ReactNode;
  readonly className?: string;
}

/** Nobody can read a table that changes ten times a second. */
const TABLE_MS = 1000;

const FigureTable = memo(function FigureTable({ title, figures }: Pick<Props, 'title' | 'figures'>) {
  return (
    <table aria-label={title} className="w-full text-left tabular-nums [&_td,&_th]:px-2 [&_td,&_th]:py-1">
      <thead className="sticky top-0 bg-sunken text-xs">
        <tr>
          {figures.head.map((name) => (
            <th key={name} scope="col" className="font-medium">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {figures.rows.map(([name, ...cells], row) => (
          <tr key={row} className="border-t">
            <th scope="row" className="font-normal">
              {name}
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
});

/** A screen reader always finds the table. Anybody else can swap the picture for it. */
export function Chart({ title, caption, subject, drawing, figures, controls, className }: Props): ReactNode {
  const words = useMessages().build.chart;
  const [asTable, setAsTable] = useState(false);
  const steadyFigures = useThrottled(figures, TABLE_MS);

  async function saveImage(): Promise<void> {
    const image = await imageOf(drawing, `${title} · ${subject}`);
    if (image) download(`${title}.png`, image);
  }

  return (
    <figure aria-label={title} className={cx('card flex min-w-0 flex-col gap-2 p-4 pt-3', className)}>
      <div className="flex flex-wrap items-center gap-1">
        <h2 className="mr-auto pr-2 font-semibold">{title}</h2>
        {controls}
        <IconButton
          icon={asTable ? ChartLine : Table}
          label={asTable ? words.showChart : words.showTable}
          onPress={() => setAsTable(!asTable)}
        />
        <IconButton icon={ImageDown} label={words.saveImage} onPress={() => void saveImage()} />
      </div>
      <div className="relative min-h-56 flex-1">
        {!asTable && <Plot drawing={drawing} label={title} />}
        <div
          tabIndex={asTable ? 0 : undefined}
          className={asTable ? 'absolute inset-0 overflow-auto' : 'sr-only'}
        >
          <FigureTable title={title} figures={steadyFigures} />
        </div>
      </div>
      <figcaption className="text-xs text-muted">{caption}</figcaption>
    </figure>
  );
}
