import { FolderOpen, PencilLine, Play, ShieldCheck } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useKeeping } from '../keeping/state';
import { useOffline } from '../shell/offline';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { startEmpty, tryExample } from './new-schools';
import { chooseFile } from './opening';
import { SavedSchools } from './SavedSchools';
import { WayIn } from './WayIn';
import { WeekPicture } from './WeekPicture';

const ImportDialog = lazy(() => import('../import/ImportDialog'));

export function StartScreen(): ReactNode {
  const { start } = useMessages().shell;
  const isReturning = useKeeping((state) => state.schools.length > 0);
  const isOfflineReady = useOffline((state) => state.isReady);
  const [isPasting, setIsPasting] = useState(false);
  return (
    <div className="mx-auto flex w-full max-w-5xl flex-1 flex-col gap-8 px-5 py-10">
      {isReturning ? (
        <>
          <h1 className="sr-only">{start.headline}</h1>
          <SavedSchools />
        </>
      ) : (
        <div className="flex items-center justify-between gap-10 py-6">
          <div>
            <h1 className="text-4xl/tight font-semibold tracking-tight text-balance">{start.headline}</h1>
            <p className="mt-3 max-w-xl text-base text-pretty text-muted">{start.pitch}</p>
          </div>
          <WeekPicture />
        </div>
      )}
      <div className="grid gap-4 md:grid-cols-3">
        <WayIn
          icon={Play}
          title={start.exampleTitle}
          about={start.exampleAbout}
          button={
            <Button variant={isReturning ? 'secondary' : 'primary'} onPress={() => void tryExample('medium')}>
              {start.tryExample}
            </Button>
          }
        >
          {(['small', 'large'] as const).map((size) => (
            <Button key={size} variant="quiet" size="sm" onPress={() => void tryExample(size)}>
              {start.otherExamples[size]}
            </Button>
          ))}
        </WayIn>
        <WayIn
          icon={FolderOpen}
          title={start.fileTitle}
          about={start.fileAbout}
          button={<Button onPress={chooseFile}>{start.openFile}</Button>}
        >
          {start.orDrop}
        </WayIn>
        <WayIn
          icon={PencilLine}
          title={start.emptyTitle}
          about={start.emptyAbout}
          button={<Button onPress={() => void startEmpty()}>{start.startEmpty}</Button>}
        >
          <Button variant="quiet" size="sm" onPress={() => setIsPasting(true)}>
            {start.paste}
          </Button>
        </WayIn>
      </div>
      <p className="mt-auto flex items-center justify-center gap-2 text-muted">
        <ShieldCheck size={16} className="text-good" />
        {start.privacy} {isOfflineReady && start.offline}
      </p>
      <Suspense>
        {isPasting && <ImportDialog file={undefined} onClose={() => setIsPasting(false)} />}
      </Suspense>
    </div>
  );
}
