import { BookmarkPlus, History, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { Button, IconButton } from '../ui/Button';
import { askName, confirm } from '../ui/confirm';
import { Dialog } from '../ui/Dialog';
import { EmptyState } from '../ui/EmptyState';
import { erasePoint, readPoints } from './database';
import { showRestorePoints } from './points-dialog';
import { keepRestorePoint, restore } from './restore-points';
import { inTurn } from './state';
import type { RestorePoint } from './summary';

const close = (): void => showRestorePoints(undefined);

export default function RestorePointsDialog({ school }: { school: string }): ReactNode {
  const { shell, keeping } = useMessages();
  const words = keeping.points;
  const isOpenSchool = useSchoolId() === school;
  const [points, setPoints] = useState<RestorePoint[]>();
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    void inTurn(() => readPoints(school)).then((read) => setPoints(read ?? []));
  }, [school, changes]);

  async function add(): Promise<void> {
    const label = await askName({ title: words.add, label: words.name, value: '', action: words.keep });
    if (label === undefined) return;
    await keepRestorePoint('named', label);
    setChanges((count) => count + 1);
  }
  async function erase(point: RestorePoint): Promise<void> {
    if (
      !(await confirm({
        title: words.deleteTitle,
        body: keeping.when(point.at),
        action: shell.delete,
        danger: true,
      }))
    )
      return;
    await inTurn(() => erasePoint(point));
    setChanges((count) => count + 1);
  }
  async function goBack(point: RestorePoint, inPlace: boolean): Promise<void> {
    if (await restore(point, inPlace)) close();
  }

  return (
    <Dialog
      title={words.title}
      size="lg"
      onClose={close}
      footer={
        isOpenSchool && (
          <Button icon={BookmarkPlus} onPress={() => void add()}>
            {words.add}
          </Button>
        )
      }
    >
      {points?.length === 0 && (
        <EmptyState icon={History} title={words.none}>
          {words.about}
        </EmptyState>
      )}
      {points && points.length > 0 && (
        <>
          <p className="mb-3 text-muted">{words.about}</p>
          <ul className="card divide-y">
            {points.map((point) => (
              <li key={point.id} className="flex flex-wrap items-center gap-2 py-2 pr-2 pl-3">
                <div className="min-w-0 flex-1 basis-64">
                  <p className="truncate">
                    <span className="font-medium">{keeping.when(point.at)}</span> ·{' '}
                    {point.reason === 'named' ? point.label : words.reasons[point.reason]}
                  </p>
                  <p className="text-xs text-muted">{keeping.outline(point)}</p>
                </div>
                <Button
                  size="sm"
                  variant={isOpenSchool ? 'quiet' : 'secondary'}
                  onPress={() => void goBack(point, false)}
                >
                  {words.openAsCopy}
                </Button>
                {isOpenSchool && (
                  <Button size="sm" onPress={() => void goBack(point, true)}>
                    {words.restore}
                  </Button>
                )}
                <IconButton size="sm" icon={Trash2} label={shell.delete} onPress={() => void erase(point)} />
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
