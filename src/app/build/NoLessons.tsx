import { BookOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';
import { LinkButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';

export function NoLessons(): ReactNode {
  const { empty } = useMessages().build;
  return (
    <EmptyState
      icon={BookOpen}
      title={empty.title}
      actions={
        <LinkButton variant="primary" href={href('school/lessons')}>
          {empty.action}
        </LinkButton>
      }
    >
      {empty.text}
    </EmptyState>
  );
}
