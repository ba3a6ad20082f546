import { Check, CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { School } from '../../school/school';
import { useMessages } from '../store/preferences';
import { Badge } from '../ui/Badge';

export function ValidityBadge({ school, hard }: { school: School; hard: number }): ReactNode {
  const { run } = useMessages().build;
  if (hard > 0)
    return (
      <Badge tone="must" icon={CircleAlert}>
        {run.broken(hard)}
      </Badge>
    );
  if (school.skipped.length > 0)
    return (
      <Badge tone="wish" icon={TriangleAlert}>
        {run.validInPart}
      </Badge>
    );
  return (
    <Badge tone="good" icon={Check}>
      {run.valid}
    </Badge>
  );
}
