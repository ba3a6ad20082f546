import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { useOpenSchool } from '../store/project';
import { href } from '../store/route';
import { PreferencesMenu } from './PreferencesMenu';
import { Steps } from './Steps';
import { UndoButtons } from './UndoButtons';

export function Header(): ReactNode {
  const { shell } = useMessages();
  const name = useOpenSchool((state) => state.project?.school.name);
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-3 border-b bg-surface px-3 print:hidden">
      <div className="flex h-12 min-w-0 flex-1 items-center gap-1">
        <a href={href('')} aria-label={shell.home} className="shrink-0 rounded-md p-1">
          <img src="icon.svg" alt="" className="size-6" />
        </a>
        <span className="truncate font-semibold">{name ?? shell.product}</span>
      </div>
      {name !== undefined && <Steps />}
      <div className="flex flex-1 items-center justify-end gap-2">
        {name !== undefined && <UndoButtons />}
        <PreferencesMenu />
      </div>
    </header>
  );
}
