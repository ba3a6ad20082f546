import { lazy, Suspense, type ReactNode } from 'react';
import { SaveState } from '../keeping/SaveState';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { href } from '../store/route';
import { ErrorBoundary } from './ErrorBoundary';
import { PreferencesMenu } from './PreferencesMenu';
import { SchoolMenu } from './SchoolMenu';
import { Steps } from './Steps';
import { UndoButtons } from './UndoButtons';
import { UpdateButton } from './UpdateButton';

const RunIndicator = lazy(() => import('../running/RunIndicator'));

export function Header(): ReactNode {
  const { shell } = useMessages();
  const id = useSchoolId();
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-3 border-b bg-surface px-4 print:hidden">
      <div className="flex h-12 min-w-0 flex-3 items-center gap-1">
        <a
          href={href('')}
          aria-label={shell.home}
          className="flex shrink-0 items-center gap-2 rounded-md p-1 text-base font-semibold tracking-tight"
        >
          <img src="icon.svg" alt="" className="size-6" />
          {!id && shell.product}
        </a>
        {id && <SchoolMenu id={id} />}
        {id && <SaveState />}
      </div>
      {id && <Steps />}
      <div className="flex items-center justify-end gap-2 lg:flex-2">
        <ErrorBoundary fallback={() => null}>
          <Suspense>{id && <RunIndicator />}</Suspense>
        </ErrorBoundary>
        <UpdateButton />
        {id && <UndoButtons />}
        <PreferencesMenu />
      </div>
    </header>
  );
}
