import { Download, LifeBuoy, RotateCw, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveAsFile } from '../keeping/save-as-file';
import { useMessages } from '../store/preferences';
import { undo, useCanUndo, useSchoolId } from '../store/project';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';

/** Stands in for what could not be drawn. The school lives in the store, which the error never touched. */
export function Crash({ error, retry }: { error: Error; retry: () => void }): ReactNode {
  const { shell, keeping } = useMessages();
  const hasSchool = useSchoolId() !== undefined;
  const canUndo = useCanUndo();
  function undoAndRetry(): void {
    undo();
    retry();
  }
  return (
    <div role="alert" className="flex flex-1">
      <EmptyState
        icon={LifeBuoy}
        title={shell.crash.title}
        className="max-w-2xl!"
        actions={
          <>
            {hasSchool && (
              <Button variant="primary" icon={Download} onPress={() => void saveAsFile()}>
                {keeping.saveAsFile}
              </Button>
            )}
            {canUndo && (
              <Button icon={Undo2} onPress={undoAndRetry}>
                {shell.crash.undo}
              </Button>
            )}
            <Button icon={RotateCw} onPress={() => location.reload()}>
              {shell.crash.reload}
            </Button>
          </>
        }
      >
        {hasSchool && <p>{shell.crash.body}</p>}
        <p className="mt-3 rounded-md bg-sunken px-3 py-2 font-mono text-xs wrap-anywhere">{error.message}</p>
      </EmptyState>
    </div>
  );
}
