import { History, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeSetup, entrantNames } from '../../messages/comparison-text';
import type { Comparison } from '../../school/comparison';
import { MOST_COMPARISONS, withoutComparison } from '../../school/comparisons';
import { useMessages } from '../store/preferences';
import { editProject, useProject } from '../store/project';
import { href, navigate } from '../store/route';
import { Button, IconButton, LinkButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { reuse } from './draft';

function Saved({ comparison }: { comparison: Comparison }): ReactNode {
  const messages = useMessages();
  const { compare, shell, list } = messages;
  const { id, kind, date, setup } = comparison;

  function prepare(): void {
    reuse(comparison);
    navigate(href('compare/methods'));
  }

  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-2.5">
      <div className="min-w-64 flex-1">
        <p className="font-medium">{`${compare.tabs[kind]}: ${list(entrantNames(setup.entrants, messages))}`}</p>
        <p className="text-xs text-muted">{`${compare.saved.date(date)} · ${describeSetup(setup, messages)}`}</p>
      </div>
      <Button variant="quiet" onPress={prepare}>
        {compare.saved.reuse}
      </Button>
      <LinkButton href={href(`compare/${kind}`, { id })}>{compare.saved.open}</LinkButton>
      <IconButton
        icon={Trash2}
        label={shell.delete}
        onPress={() => editProject((project) => withoutComparison(project, id))}
      />
    </li>
  );
}

export function SavedTab(): ReactNode {
  const { saved, toRace } = useMessages().compare;
  const comparisons = useProject((project) => project.comparisons);
  if (!comparisons?.length) {
    return (
      <EmptyState
        icon={History}
        title={saved.emptyTitle}
        actions={<LinkButton href={href('compare/race')}>{toRace}</LinkButton>}
      >
        {saved.emptyText}
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="card divide-y">
        {comparisons.toReversed().map((comparison) => (
          <Saved key={comparison.id} comparison={comparison} />
        ))}
      </ul>
      <p className="text-muted">{saved.note(MOST_COMPARISONS)}</p>
    </>
  );
}
