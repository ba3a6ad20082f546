import { FileUp } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Banner } from '../ui/Banner';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ProgressBar } from '../ui/ProgressBar';
import { chooseFile, openUserFile, stopOpening, useOpening, type Opening } from './opening';

const ImportDialog = lazy(() => import('../import/ImportDialog'));

/** Takes a file that is chosen, or dropped anywhere on the page, and shows what becomes of it. */
export function FileOpener(): ReactNode {
  const { start } = useMessages().shell;
  const { opening } = useOpening();
  const [isOver, setIsOver] = useState(false);
  useEffect(() => listenForDrops(setIsOver), []);
  return (
    <>
      <input
        id="school-file"
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again, once mended, would be no change.
          target.value = '';
          if (file) void openUserFile(file);
        }}
      />
      {isOver && (
        <div className="pointer-events-none fixed inset-3 z-50 flex flex-col items-center justify-center gap-3 rounded-2xl border-2 border-dashed border-accent bg-accent-soft/95 text-lg font-medium text-accent">
          <FileUp size={36} />
          {start.dropHere}
        </div>
      )}
      <Suspense>{opening && <OpeningDialog opening={opening} />}</Suspense>
    </>
  );
}

function OpeningDialog({ opening }: { opening: Opening }): ReactNode {
  const { shell, files } = useMessages();
  const { start } = shell;
  const { name } = opening.file;
  if (opening.state === 'sheet') return <ImportDialog file={opening.file} onClose={stopOpening} />;
  if (opening.state === 'reading') {
    return (
      <Dialog
        key="reading"
        title={start.reading(name)}
        size="sm"
        onClose={stopOpening}
        footer={<Button onPress={stopOpening}>{shell.cancel}</Button>}
      >
        <ProgressBar label={start.reading(name)} value={opening.share} className="mt-2" />
      </Dialog>
    );
  }
  return (
    <Dialog
      key="refused"
      title={start.cannotOpen(name)}
      role="alertdialog"
      onClose={stopOpening}
      footer={
        <Button variant="primary" onPress={chooseFile}>
          {start.chooseAnother}
        </Button>
      }
    >
      <Banner tone="must">
        {opening.state === 'refused' ? files.problem(opening.problem) : start.readerFailed(opening.detail)}
      </Banner>
      <p className="mt-3 text-muted">{start.nothingChanged}</p>
    </Dialog>
  );
}

function listenForDrops(setIsOver: (isOver: boolean) => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };

  /** A dialog at work keeps the page to itself, but the browser must never replace the app with the file. */
  function takes(event: DragEvent): boolean {
    if (!event.dataTransfer?.types.includes('Files') || event.defaultPrevented) return false;
    event.preventDefault();
    return !document.querySelector('[data-modal] [role=dialog]');
  }
  function onDrop(event: DragEvent): void {
    setIsOver(false);
    const file = takes(event) && event.dataTransfer?.files[0];
    if (file) void openUserFile(file);
  }

  addEventListener('dragover', (event) => setIsOver(takes(event)), options);
  addEventListener('dragleave', (event) => event.relatedTarget ?? setIsOver(false), options);
  addEventListener('drop', onDrop, options);
  return () => listening.abort();
}
