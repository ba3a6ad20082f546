import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Loss, Remark } from '../../formats/sheet/doubt';
import type { Renaming } from '../../formats/sheet/names';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { DoubtIcon } from './DoubtIcon';

interface Props {
  readonly losses: readonly Loss[];
  readonly remarks: readonly Remark[];
  /** Whether there are lessons to import, without which "all is well" would mislead. */
  readonly isReady: boolean;
  readonly renamings: readonly Renaming[];
  readonly onRenamings: (renamings: readonly Renaming[]) => void;
}

const SHOWN_AT_A_TIME = 50;

const turnedRound = (name: string): string => name.split(/(\D)/).reverse().join('');

function Item({ icon, text, children }: { icon: ReactNode; text: string; children?: ReactNode }): ReactNode {
  return (
    <li className="flex gap-2">
      <span className="flex h-5 items-center">{icon}</span>
      <div className="min-w-0 wrap-anywhere">
        {text}
        {children && <div className="mt-1 flex flex-wrap gap-1.5">{children}</div>}
      </div>
    </li>
  );
}

/** Each row that was lost or guessed at, and the answers that the user can give. */
export function DoubtList({ losses, remarks, isReady, renamings, onRenamings }: Props): ReactNode {
  const { sheets, shell } = useMessages();
  const { preview, words } = sheets;
  const [most, setMost] = useState(SHOWN_AT_A_TIME);
  const open = remarks.filter(
    (remark) =>
      remark.code !== 'date' || !renamings.some(({ kind, from }) => kind === 'class' && from === remark.name),
  );
  const count = losses.length + open.length;
  const done = <CircleCheck size={14} className="text-good" />;

  function answers(remark: Remark): ReactNode {
    const answer = (label: string, added: Renaming[]): ReactNode => (
      <Button key={label} size="sm" onPress={() => onRenamings([...renamings, ...added])}>
        {label}
      </Button>
    );
    if (remark.code === 'date') {
      const to = turnedRound(remark.name);
      return to !== remark.name && answer(preview.readAs(to), [{ kind: 'class', from: remark.name, to }]);
    }
    if (remark.code !== 'lookAlikes') return undefined;
    const { kind, spellings } = remark;
    return spellings.map(({ name: to, uses }) =>
      answer(
        preview.mergeAs(to, uses),
        spellings.filter(({ name }) => name !== to).map(({ name: from }) => ({ kind, from, to })),
      ),
    );
  }

  return (
    <section aria-label={preview.toCheck} className="min-w-0">
      <h3 className="mb-2 font-semibold">
        {preview.toCheck} {count > 0 && <span className="font-normal text-muted">{count}</span>}
      </h3>
      <ul className="flex flex-col gap-2">
        {losses.slice(0, most).map((loss, at) => (
          <Item key={`loss ${at}`} icon={<DoubtIcon tone="must" />} text={`${words.loss(loss)}.`} />
        ))}
        {renamings.map((renaming, at) => (
          <Item key={`renaming ${at}`} icon={done} text={preview.renamed(renaming.from, renaming.to)}>
            <Button size="sm" onPress={() => onRenamings(renamings.toSpliced(at, 1))}>
              {shell.undo}
            </Button>
          </Item>
        ))}
        {open.slice(0, most).map((remark, at) => (
          <Item key={`remark ${at}`} icon={<DoubtIcon tone="wish" />} text={words.remark(remark)}>
            {answers(remark)}
          </Item>
        ))}
        {count === 0 && isReady && <Item icon={done} text={preview.noDoubts} />}
      </ul>
      {!isReady && count === 0 && <p className="text-muted">{preview.noLessons}</p>}
      {Math.max(losses.length, open.length) > most && (
        <Button size="sm" className="mt-2" onPress={() => setMost(most * 4)}>
          {preview.showMore}
        </Button>
      )}
    </section>
  );
}
